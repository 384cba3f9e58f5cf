package dev.envbinder.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugins.shade.DefaultShader;
import org.apache.maven.plugins.shade.ShadeRequest;
import org.apache.maven.plugins.shade.relocation.SimpleRelocator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds small applications from the packaged jars with the JDK's commands, and runs them. */
class ConsumersIT {
  private static final List<Path> RUNTIME = jars("env-core", "env-binder");
  private static final List<Path> PROCESSOR =
      jars("env-processor", "javapoet", "env-core", "env-binder");
  private static final List<Path> JAKARTA = jars("jakarta.validation-api");
  private static final List<Path> OPTIONAL =
      jars(
          "jakarta.validation-api",
          "hibernate-validator",
          "hibernate-accessor",
          "jboss-logging",
          "classmate",
          "snakeyaml");
  private static final String MAIN = "app.internal.Main";
  private static final String BOUND = "{WORKERS=2, DB_HOST=local}";

  private record Exit(int status, String output) {}

  @TempDir static Path scratch;
  private static Path plain;
  private static Path shrinkable;
  private static List<Path> validated;

  @BeforeAll
  static void build() throws Exception {
    plain = compile("plain", JAKARTA, "-processorpath", Build.joined(PROCESSOR));
    Path library = compile("library", JAKARTA, "-proc:none");
    List<Path> modules = plus(OPTIONAL, List.of(library));
    validated =
        List.of(library, compile("validated", modules, "-processorpath", Build.joined(PROCESSOR)));
  }

  @Test
  void aModuleNeedsNoExportsAndNoOptionalLibrary() throws Exception {
    String modules = path(List.of(plain));

    assertThat(java("2", "-p", modules, "-m", "app/" + MAIN)).isEqualTo(new Exit(0, BOUND));
    assertThat(java("0", "-p", modules, "-m", "app/" + MAIN).output())
        .contains("WORKERS", "at least 1");
  }

  @Test
  void anExportedBinderPassesDoclintFromTheProcessorModulePath() throws Exception {
    Path jar =
        compile(
            "documented",
            List.of(),
            "--processor-module-path",
            Build.joined(PROCESSOR),
            "-Xdoclint:all/protected");

    assertThat(jar.resolveSibling("classes/api/Limits_Binder.class")).exists();
  }

  @Test
  void aModuleUsesHibernateValidatorAndYaml() throws Exception {
    List<Path> modules = plus(validated, OPTIONAL);

    assertThat(checked(modules, "a.yaml", "sender: a@b\nrelay:\n  ports: 25\n"))
        .isEqualTo("{SENDER=a@b, RELAY_PORTS=25}");
    assertThat(checked(modules, "b.yaml", "sender: nobody\nrelay:\n  ports: 0\n"))
        .contains("2 problems", "well-formed", "RELAY_PORTS", "more than 0");
  }

  @Test
  void aModuleIsToldWhichLibraryItLacks() throws Exception {
    assertThat(checked(validated, "c.yaml", "sender: a@b\n")).contains("org.yaml:snakeyaml");
    assertThat(checked(validated, "d.env", "SENDER=nobody\nRELAY_PORTS=25\n"))
        .contains("SENDER", "org.hibernate.validator:hibernate-validator");
  }

  @Test
  void aShadedAndRelocatedJarNeedsNoSetUp() throws Exception {
    Set<File> inputs = new LinkedHashSet<>();
    plus(RUNTIME, List.of(plain)).forEach(jar -> inputs.add(jar.toFile()));
    Path shaded = scratch.resolve("shaded.jar");
    ShadeRequest request = new ShadeRequest();
    request.setJars(inputs);
    request.setUberJar(shaded.toFile());
    request.setFilters(List.of());
    request.setResourceTransformers(List.of());
    request.setRelocators(
        List.of(
            new SimpleRelocator("dev.envbinder", "moved.binding", null, null),
            new SimpleRelocator("app.internal", "moved.app", null, null)));
    new DefaultShader().shade(request);

    assertThat(java("2", "-cp", shaded.toString(), "moved.app.Main")).isEqualTo(new Exit(0, BOUND));
    assertThat(java("x", "-cp", shaded.toString(), "moved.app.Main").output())
        .contains("moved.app.Settings", "WORKERS (environment)");
  }

  @Test
  void aBuildWithoutTheProcessorIsToldHowToAddIt() throws Exception {
    Path jar = compile("plain", JAKARTA, "-proc:none");

    Exit exit = java("2", "-cp", path(List.of(jar)), MAIN);

    assertThat(exit.status()).isEqualTo(1);
    assertThat(exit.output())
        .contains(
            "No binder was generated for app.internal.Settings",
            "annotationProcessorPaths",
            "Gradle",
            "java Main.java",
            "META-INF/proguard",
            "IDE");
  }

  @Test
  void aProgramRunFromItsSourceIsToldToCompileIt() throws Exception {
    Path source =
        Files.writeString(
            scratch.resolve("Single.java"),
            """
            import dev.envbinder.*;
            public class Single {
              record Config(@Env int workers) {}
              public static void main(String[] arguments) { EnvBinder.bind(Config.class); }
            }
            """);

    assertThat(java("2", "-cp", path(List.of()), source.toString()).output())
        .contains("No binder was generated for Single$Config", "runs no annotation processor");
  }

  @Test
  void proGuardKeepsWhatTheRulesName() throws Exception {
    Path app = compileShrinkable();
    String expected = java("2", "-cp", path(List.of(app)), "small.Main").output();

    assertThat(expected)
        .contains(
            "WORKERS=2", "MODES=FAST", "RETRIES=3", "STORE_TYPE=disk", "SIZE=7", "at least 3");
    assertThat(java("2", "-cp", shrink(app, true).toString(), "small.Main"))
        .isEqualTo(new Exit(0, expected));
  }

  @Test
  void aJarShrunkWithoutTheRulesIsToldOfThem() throws Exception {
    assertThat(
            java("2", "-cp", shrink(compileShrinkable(), false).toString(), "small.Main").output())
        .contains("No binder was generated", "META-INF/proguard");
  }

  @Test
  void aClosedModuleReachesLomboksDefaults() throws Exception {
    assertThat(
            java("2", "-p", path(List.of(compileShrinkable())), "-m", "small/small.Main").output())
        .contains("SIZE=7");
  }

  private static Path compileShrinkable() throws Exception {
    if (shrinkable == null) {
      List<Path> lombok = jars("lombok");
      shrinkable =
          compile(
              "small",
              plus(JAKARTA, lombok),
              "-processorpath",
              Build.joined(plus(PROCESSOR, lombok)));
    }
    return shrinkable;
  }

  /**
   * Shrinks, optimizes and renames, with nothing kept but the entry point and what the rules say.
   */
  private static Path shrink(Path app, boolean withGeneratedRules) throws Exception {
    Path work = Files.createTempDirectory(scratch, "shrunk");
    StringBuilder rules = new StringBuilder();
    for (Path jar : plus(RUNTIME, List.of(app))) {
      rules.append("-injars '").append(jar).append("'(**.class)\n");
      if (withGeneratedRules || !jar.equals(app)) {
        try (FileSystem content = FileSystems.newFileSystem(jar)) {
          for (Path file : Build.files(content.getPath("META-INF/proguard"), ".pro")) {
            rules.append(Files.readString(file));
          }
        }
      }
    }
    rules.append("-outjars shrunk.jar\n-libraryjars '").append(javaBase()).append("'\n");
    rules.append("-dontnote\n-dontwarn jakarta.validation.**,lombok.**\n");
    rules.append(withGeneratedRules ? "" : "-ignorewarnings\n-dontoptimize\n");
    rules.append("-keep class small.Main { public static void main(java.lang.String[]); }\n");
    Path file = Files.writeString(work.resolve("rules.pro"), rules);
    String classPath = Build.joined(Build.testClassPath());

    Exit exit = java("", "-cp", classPath, "proguard.ProGuard", "@" + file);

    assertThat(exit.status()).as(exit.output()).isZero();
    return work.resolve("shrunk.jar");
  }

  /** Taken from the running image, since a JDK need not come with its jmods. */
  private static Path javaBase() throws Exception {
    Path jar = scratch.resolve("java.base.jar");
    return Files.exists(jar) ? jar : Compiled.jar(Path.of(URI.create("jrt:/java.base")), jar);
  }

  private static String checked(List<Path> modules, String file, String text) throws Exception {
    Files.writeString(scratch.resolve(file), text);
    return java(
            "",
            "-p",
            path(modules),
            "--add-modules",
            "ALL-MODULE-PATH",
            "-m",
            "checked/checked.Main",
            file)
        .output();
  }

  private static Path compile(String project, List<Path> modules, String... options)
      throws Exception {
    Path classes = Files.createTempDirectory(scratch, project).resolve("classes");
    List<String> command =
        new ArrayList<>(List.of("-J-XX:TieredStopAtLevel=1", "-Xlint:all,-processing", "-Werror"));
    command.addAll(List.of("-p", path(modules), "-d", classes.toString()));
    command.addAll(List.of(options));
    Build.files(Build.fixture("consumers/" + project), ".java")
        .forEach(source -> command.add(source.toString()));
    Exit exit = run("javac", command, Map.of());
    // From JDK 24 on, the JVM itself warns of Lombok's use of Unsafe.
    assertThat(exit.output().lines()).allMatch(line -> line.startsWith("WARNING: "));
    assertThat(exit.status()).isZero();
    return Compiled.jar(classes, classes.resolveSibling(project + ".jar"));
  }

  private static Exit java(String workers, String... arguments) throws Exception {
    return run(
        "java",
        plus(List.of("-XX:TieredStopAtLevel=1"), List.of(arguments)),
        Map.of("WORKERS", workers));
  }

  private static Exit run(String tool, List<String> arguments, Map<String, String> variables)
      throws Exception {
    String executable = Path.of(System.getProperty("java.home"), "bin", tool).toString();
    ProcessBuilder builder = new ProcessBuilder(plus(List.of(executable), arguments));
    builder.directory(scratch.toFile()).redirectErrorStream(true);
    builder.environment().keySet().retainAll(Set.of("SystemRoot", "LANG", "LC_ALL"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Exit(process.waitFor(), output);
  }

  private static String path(List<Path> more) {
    return Build.joined(plus(RUNTIME, more));
  }

  private static List<Path> jars(String... artifacts) {
    return Stream.of(artifacts)
        .map(
            artifact ->
                Build.testClassPath().stream()
                    .filter(
                        entry -> entry.getFileName().toString().matches(artifact + "-\\d.*\\.jar"))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("No jar of " + artifact)))
        .toList();
  }

  private static <T> List<T> plus(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
