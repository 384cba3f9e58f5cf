package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.envbinder.EnvBinder;
import dev.envbinder.core.Source;
import dev.envbinder.definition.Definition;
import dev.envbinder.junit.WithEnv;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.redis.RedisStore;
import dev.envbinder.spring.EnableEnvConfig;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the published modules promise. */
class PublicSurfaceTest {
  // One type of each module.
  private static final List<Class<?>> LIBRARY = List.of(Source.class, EnvBinder.class);
  private static final List<Class<?>> OTHERS =
      List.of(
          ConfigModel.class,
          Definition.class,
          RedisStore.class,
          WithEnv.class,
          EnableEnvConfig.class);

  @Test
  void theLibraryExportsAtMostThirtyEightTypes() {
    assertThat(exportedBy(LIBRARY)).hasSizeBetween(1, 38);
  }

  @Test
  void theBomHasEveryPublishedModuleAtTheirVersion() throws IOException {
    String root = Files.readString(Project.ROOT.resolve("pom.xml"));
    String bom = Files.readString(Project.ROOT.resolve("env-bom/pom.xml"));
    List<String> published = new ArrayList<>();
    for (String module : elements("module", root)) {
      if (!Files.readString(Project.ROOT.resolve(module + "/pom.xml")).contains("deploy.skip")) {
        published.add(Path.of(module).getFileName().toString());
      }
    }
    assertThat(elements("artifactId", bom))
        .filteredOn(name -> name.startsWith("env-"))
        .containsExactlyInAnyOrderElementsOf(published);
    assertThat(elements("version", bom).get(0)).isEqualTo(elements("version", root).get(0));
  }

  /** A line of the list may be added, deliberately, but never changed or removed. */
  @Test
  void thePublicSurfaceIsTheOneListed() throws Exception {
    List<String> surface = new ArrayList<>();
    for (Class<?> type :
        Stream.concat(exportedBy(LIBRARY).stream(), exportedBy(OTHERS).stream()).toList()) {
      surface.add(type.toGenericString().replace("sealed ", ""));
      Stream.<Member[]>of(
              type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
          .flatMap(Stream::of)
          .filter(
              member ->
                  !member.isSynthetic()
                      && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
          .map(
              member ->
                  "  "
                      + signatureOf(member)
                          .replace(type.getName() + ".", "")
                          .replaceAll(" (synchronized|transient) ", " "))
          .sorted()
          .forEach(surface::add);
    }
    surface.replaceAll(line -> line.replaceAll("\\bjava\\.(lang|util)\\.(function\\.)?", ""));
    // The command's own tests hold it to the lines that list its flags.
    List<String> listed = Files.readAllLines(Path.of("api.txt"));
    listed.stream().filter(line -> line.startsWith("envbinder ")).forEach(surface::add);
    Files.write(Path.of("target", "api.txt"), surface);
    assertThat(surface).as("target/api.txt against api.txt").isEqualTo(listed);
  }

  private static String signatureOf(Member member) {
    return member instanceof Executable executable
        ? executable.toGenericString()
        : ((Field) member).toGenericString();
  }

  private static List<Class<?>> exportedBy(List<Class<?>> modules) {
    return modules.stream()
        .flatMap(PublicSurfaceTest::exportedBy)
        .sorted(Comparator.comparing(JavaClass::getName))
        .<Class<?>>map(JavaClass::reflect)
        .toList();
  }

  /** A module with no descriptor exports everything. */
  private static Stream<JavaClass> exportedBy(Class<?> member) {
    Predicate<String> exported =
        ModuleFinder.of(Project.locationOf(member)).findAll().stream()
            .map(module -> module.descriptor())
            .filter(module -> !module.isAutomatic())
            .map(PublicSurfaceTest::exportsOf)
            .findFirst()
            .orElse(name -> true);
    return new ClassFileImporter()
        .importUrl(member.getProtectionDomain().getCodeSource().getLocation()).stream()
            .filter(type -> exported.test(type.getPackageName()) && isPublic(type));
  }

  private static Predicate<String> exportsOf(ModuleDescriptor module) {
    return name ->
        module.exports().stream().anyMatch(e -> !e.isQualified() && e.source().equals(name));
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(PublicSurfaceTest::isPublic).orElse(true);
  }

  private static List<String> elements(String tag, String xml) {
    return Pattern.compile("<" + tag + ">([^<]+)<")
        .matcher(xml)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
