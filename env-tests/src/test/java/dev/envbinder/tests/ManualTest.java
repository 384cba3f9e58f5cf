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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles every Java block of the README and the docs, with the processor. A block is either
 * declarations, which the page's other blocks can use, or statements. One that says what a variable
 * "gives" is also run, and held to that.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");
  private static final Pattern COMMENT = Pattern.compile("(?ms)/\\*.*?\\*/|^\\s*//.*?$");
  private static final Pattern RESULT =
      Pattern.compile("(?m)^(String (\\w+) = .*;) +// gives (.*)$");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\s*(import |@|((public|final|sealed|abstract) )*(class|record|interface|enum) )");

  private static final String IMPORTS =
      Stream.of(
              "dev.envbinder dev.envbinder.core dev.envbinder.convert dev.envbinder.expand dev.envbinder.dotenv",
              "dev.envbinder.store dev.envbinder.source dev.envbinder.read dev.envbinder.spi dev.envbinder.definition",
              "dev.envbinder.redis dev.envbinder.junit jakarta.validation jakarta.validation.constraints",
              "org.junit.jupiter.api redis.clients.jedis java.lang.annotation java.math java.net java.nio.charset",
              "java.nio.file java.time java.time.temporal java.util java.util.concurrent java.util.function")
          .flatMap(line -> Stream.of(line.split(" ", -1)))
          .map(name -> "import " + name + ".*; ")
          .collect(
              Collectors.joining(
                  "",
                  "",
                  "import java.nio.file.Path; import java.io.File; import java.util.concurrent.Future; import java.io.InputStream;"
                      + " import jakarta.validation.Constraint; import static org.junit.jupiter.api.Assertions.*; "));

  @Test
  void everyJavaExampleCompilesAndGivesWhatItSays(@TempDir Path dir) throws Exception {
    List<String> runnable = new ArrayList<>();
    List<Path> sources = new ArrayList<>();
    for (Path page : pages()) {
      String name = "page_" + page.getFileName().toString().replaceAll("\\W", "_");
      for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
        String type = "Example" + sources.size();
        // Only in a file of its own name could a type be public.
        String code = block.group(1).replaceAll("(?m)^public ", "");
        // A block with imports is a whole file, and must compile with only those.
        String body = code.replaceFirst("^(import .*\\n+)*", "");
        String imports =
            code.startsWith("import ") ? code.substring(0, code.length() - body.length()) : IMPORTS;
        code = body;
        if (!DECLARATION.matcher(COMMENT.matcher(code).replaceAll("")).lookingAt()) {
          String checked =
              RESULT
                  .matcher(code)
                  .replaceAll("$1 org.junit.jupiter.api.Assertions.assertEquals($3, $2);");
          if (!checked.equals(code)) {
            runnable.add(name + "." + type);
          }
          code =
              "public class "
                  + type
                  + " { public static void run() throws Exception {"
                  + checked
                  + "}}";
        }
        Path file = Files.createDirectories(dir.resolve(name)).resolve(type + ".java");
        sources.add(Files.writeString(file, "package " + name + "; " + imports + code));
      }
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<String> options =
          List.of(
              "-d",
              dir.toString(),
              "-Werror",
              "-processor",
              "dev.envbinder.processor.EnvProcessor",
              "-cp",
              System.getProperty("java.class.path"));
      JavaCompiler.CompilationTask task =
          javac.getTask(
              output, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      assertThat(task.call()).as(() -> output.toString().replace(IMPORTS, "")).isTrue();
    }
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
  void everyLinkLeadsToAFileAndEveryPageIsListed() throws IOException {
    String readme = Files.readString(Project.ROOT.resolve("README.md"));
    for (Path page : pages()) {
      assertThat(
              Pattern.compile("]\\((?!https?:|#)([^)#]+)")
                  .matcher(Files.readString(page))
                  .results())
          .allSatisfy(
              link -> assertThat(page.resolveSibling(link.group(1))).as("in %s", page).exists());
      if (!page.endsWith("README.md")) {
        assertThat(readme).contains("(docs/" + page.getFileName() + ")");
      }
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), docs.sorted()).toList();
    }
  }
}
