package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.envbinder.EnvBinder;
import dev.envbinder.core.Source;
import dev.envbinder.processor.model.ConfigModel;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package uses only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              "core.internal.text core core.internal.io core.internal.source convert",
              "core.internal.lookup core.internal.expansion expand core.internal.dotenv dotenv",
              "core.internal.document store source read",
              "spi internal.model internal.resolve internal.bind internal.marshal internal.describe ",
              "processor.model processor.analysis processor.writer processor")
          .flatMap(module -> Stream.of(module.split(" ", -1)))
          .map(name -> name.isEmpty() ? "dev.envbinder" : "dev.envbinder." + name)
          .toList();

  private static final List<Path> LIBRARY =
      List.of(Project.locationOf(Source.class), Project.locationOf(EnvBinder.class));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrls(
              Stream.of(Source.class, EnvBinder.class, ConfigModel.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  @Test
  void packagesKeepTheirOrder() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
    assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(
            use ->
                ORDER.indexOf(use.getTargetClass().getPackageName())
                    > ORDER.indexOf(use.getOriginClass().getPackageName()))
        .isEmpty();
  }

  @Test
  void theLibraryRequiresNothingButItself() {
    assertThat(descriptors().flatMap(module -> module.requires().stream()))
        .filteredOn(
            requires -> !requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .map(ModuleDescriptor.Requires::name)
        .containsOnly("java.base", "dev.envbinder.core");
  }

  private static Stream<ModuleDescriptor> descriptors() {
    return ModuleFinder.of(LIBRARY.toArray(Path[]::new)).findAll().stream()
        .map(ModuleReference::descriptor);
  }
}
