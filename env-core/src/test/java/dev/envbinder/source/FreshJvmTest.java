package dev.envbinder.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.ChildJvm;
import dev.envbinder.store.Scope;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** What depends on the working directory, or on which classes are present and loaded. */
class FreshJvmTest {
  @TempDir Path directory;

  /** Prints {@code V} from each source that is named, as a reader would find it. */
  static final class Print {
    @SuppressWarnings("try") // A scope acts by being open.
    public static void main(String[] args) {
      for (String arg : args) {
        if (arg.equals("isolated")) {
          try (Scope scope = Scope.only(Sources.of(Map.of("V", "scoped")))) {
            System.out.println(Sources.layered(Sources.standard(), Sources.profile("ci")).toMap());
          }
        } else {
          print(arg);
        }
      }
    }

    private static void print(String arg) {
      try {
        Source source =
            arg.equals("standard")
                ? Sources.standard()
                : arg.equals("ci") ? Sources.profile(arg) : Sources.file(Path.of(arg));
        for (Source layer : source.snapshot().layers()) {
          if (layer.names().contains("V")) {
            System.out.println(layer.get("V").concat(" at ").concat(layer.origin("V").toString()));
          }
        }
      } catch (EnvException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void withNoFileStandardLoadsOnlyTheProcess() throws Exception {
    Files.createDirectory(directory.resolve(".env"));
    assertThat(loaded()).containsOnly("Sources", "ProcessSource", "Hooks");
  }

  @Test
  void aPlainFileNeedsNoExpansionEngine() throws Exception {
    Files.writeString(directory.resolve(".env"), "# c\r\nexport A='a b'\r\nV=\"${A}/$A\" # d\r\n");
    assertThat(onClassPath("standard")).isEqualTo("a b/a b at .env:3");
    assertThat(loaded()).contains("Parser").doesNotContain("Expansion");
  }

  @Test
  void aProfileStacksItsFilesAndReportsAllTheirFaults() throws Exception {
    for (String name : List.of(".env.ci.local", ".env.ci", ".env.local", ".env")) {
      Files.writeString(directory.resolve(name), "V=${V:-}x");
    }
    assertThat(onClassPath("ci").lines())
        .containsExactly(
            "xxxx at .env.ci.local:1", "xxx at .env.ci:1", "xx at .env.local:1", "x at .env:1");
    Files.writeString(directory.resolve(".env.ci"), "?");
    Files.writeString(directory.resolve(".env"), "\n?");
    assertThat(onClassPath("ci", "isolated"))
        .contains(".env.ci:1", ".env:2")
        .endsWith("{V=scoped}");
  }

  @Test
  void anAbsentLibraryIsNamedOnEitherPath() throws Exception {
    Files.writeString(directory.resolve("a.json"), "{\"v\": 1}");
    Files.writeString(directory.resolve("a.yml"), "v: 2");
    Files.writeString(directory.resolve("a.properties"), "v=3");
    String[] files = {"a.json", "a.yml", "a.properties"};
    String jackson = "com.fasterxml.jackson.core:jackson-databind";
    assertThat(onClassPath(files)).contains(jackson, "org.yaml:snakeyaml", "3 at");
    assertThat(onModulePath("dev.envbinder.core", files))
        .contains(jackson, "requires org.yaml.snakeyaml", "3 at");
    assertThat(onModulePath("dev.envbinder.core,org.yaml.snakeyaml", files)).contains("2 at");
  }

  /**
   * Returns the library's classes, beyond its vocabulary, that reading the standard source loads.
   */
  private List<String> loaded() throws Exception {
    String log = run(List.of("-verbose:class", "-cp", classPath()), "standard");
    assertThat(log).doesNotContain("$$Lambda", "java.util.regex");
    return log.lines()
        .filter(line -> line.matches(".*] dev\\.envbinder\\.(?!core\\.[A-Z]|.*Test).*"))
        .map(line -> line.replaceAll(".*\\.(\\S+) source:.*", "$1"))
        .toList();
  }

  private String onClassPath(String... sources) throws Exception {
    return run(List.of("-cp", classPath()), sources);
  }

  private String onModulePath(String roots, String... sources) throws Exception {
    String modules = location(Sources.class) + File.pathSeparator + location(Yaml.class);
    String tests = "--patch-module=dev.envbinder.core=" + location(Print.class);
    return run(List.of("-p", modules, tests, "--add-modules", roots), sources);
  }

  private String run(List<String> options, String... sources) throws Exception {
    List<String> arguments = new ArrayList<>(options);
    arguments.add(Print.class.getName());
    arguments.addAll(List.of(sources));
    return ChildJvm.run(directory, List.of(), arguments.toArray(String[]::new));
  }

  private static String classPath() throws Exception {
    return location(Sources.class) + File.pathSeparator + location(Print.class);
  }

  private static String location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
