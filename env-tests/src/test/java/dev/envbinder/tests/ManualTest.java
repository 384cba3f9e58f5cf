package dev.envbinder.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the README and the docs to the code.
 *
 * <p>Each Java block is compiled with the processor, and with only the imports at the top of its
 * page's first block. A block is either declarations, which the page's other blocks can use, or
 * statements. One that says what a variable "gives" is also run, and held to that. A block with a
 * title is a whole file, which the test of its own page builds.
 */
class ManualTest {
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");
  private static final Pattern ANY_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern IMPORTS = Pattern.compile("\\A((?:import .*\\n+)*)");
  private static final Pattern COMMENT = Pattern.compile("(?ms)/\\*.*?\\*/|^\\s*//.*?$");
  private static final Pattern RESULT =
      Pattern.compile("(?m)^(String (\\w+) = .*;) +// gives (.*)$");
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*(@|((public|final|sealed|abstract) )*(class|record|interface|enum) )");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern OUR_VERSION =
      Pattern.compile(
          "(?:dev\\.envbinder:[\\w-]+:|<artifactId>env-[\\w-]+</artifactId>\\s*<version>)([\\w.-]+)");

  @Test
  void everyJavaExampleCompilesAndGivesWhatItSays(@TempDir Path dir) throws Exception {
    List<String> runnable = new ArrayList<>();
    List<Path> sources = new ArrayList<>();
    for (Path page : pages()) {
      String name = Project.ROOT.relativize(page).toString().replaceAll("\\W", "_");
      List<String> blocks = all(JAVA_BLOCK, Files.readString(page));
      String imports = blocks.isEmpty() ? "" : all(IMPORTS, blocks.get(0)).get(0);
      for (int i = 0; i < blocks.size(); i++) {
        String type = "Example" + i;
        // Only in a file of its own name could a type be public.
        String code =
            blocks.get(i).substring(i == 0 ? imports.length() : 0).replaceAll("(?m)^public ", "");
        assertThat(code).as("only the first block of %s imports", page).doesNotStartWith("import ");
        if (!DECLARATION.matcher(COMMENT.matcher(code).replaceAll("")).lookingAt()) {
          if (RESULT.matcher(code).find()) {
            runnable.add(name + "." + type);
          }
          code = asClass(type, code);
        }
        Path file = Files.createDirectories(dir.resolve(name)).resolve(type + ".java");
        sources.add(Files.writeString(file, "package " + name + "; " + imports + code));
      }
    }
    compile(sources, dir);
    assertThat(sources).hasSizeGreaterThan(20);
    assertThat(runnable).hasSizeGreaterThan(3);
    try (URLClassLoader examples =
        new URLClassLoader(new URL[] {dir.toUri().toURL()}, getClass().getClassLoader())) {
      for (String example : runnable) {
        examples.loadClass(example).getMethod("run").invoke(null);
      }
    }
  }

  @Test
  void theDialectIsAsItsComparisonSays() throws IOException {
    String page = Files.readString(Project.ROOT.resolve("docs/dotenv.md"));
    String table = page.substring(page.indexOf("## Beside Compose"), page.indexOf("## Writing"));
    assertThat(
            Pattern.compile("(?m)^\\| `([^`]+)` \\| (?:`([^`]+)`|value fault) \\|")
                .matcher(table)
                .results())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            row -> {
              Source values = Fixtures.dotenv(row.group(1));
              if (row.group(2) == null) {
                Fixtures.refused(() -> values.get("A"));
              } else {
                assertThat(values.get("A")).isEqualTo(row.group(2));
              }
            });
  }

  @Test
  void everyLinkLeadsToAFileAndToItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : all(LINK, prose(page))) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
          broken.add(link + " in " + Project.ROOT.relativize(page));
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    Path readme = Project.ROOT.resolve("README.md");
    String text = Files.readString(readme);
    List<Path> listed =
        all(LINK, text.substring(text.indexOf("## Manual"))).stream()
            .map(link -> readme.resolveSibling(link))
            .toList();
    assertThat(pages()).filteredOn(page -> !page.equals(readme)).isSubsetOf(listed);
  }

  @Test
  void everySetUpNamesTheVersionOfThisBuild() throws IOException {
    String pom = Files.readString(Project.ROOT.resolve("pom.xml"));
    String built = all(Pattern.compile("<version>([^<]+)"), pom).get(0);
    List<String> versions = new ArrayList<>();
    for (Path page : pages()) {
      versions.addAll(all(OUR_VERSION, Files.readString(page)));
    }
    assertThat(versions).hasSizeGreaterThan(5).containsOnly(built);
  }

  private static String asClass(String type, String statements) {
    String checked =
        RESULT
            .matcher(statements)
            .replaceAll("$1 org.junit.jupiter.api.Assertions.assertEquals($3, $2);");
    return "public class %s { public static void run() throws Exception {%s}}"
        .formatted(type, checked);
  }

  private static void compile(List<Path> sources, Path classes) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<String> options =
          List.of(
              "-d",
              classes.toString(),
              "-Werror",
              "-processor",
              "dev.envbinder.processor.EnvProcessor",
              "-cp",
              System.getProperty("java.class.path"));
      JavaCompiler.CompilationTask task =
          javac.getTask(
              output, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      assertThat(task.call()).as(output::toString).isTrue();
    }
  }

  /** Returns the anchors that GitHub gives the page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return all(HEADING, prose(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
        .map(words -> words.replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return ANY_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      Stream<Path> readmes =
          Stream.of("README.md", "env-samples/README.md").map(Project.ROOT::resolve);
      return Stream.concat(readmes, docs.sorted()).toList();
    }
  }
}
