package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.EnvBinder;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.definition.Definition;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every version of a user's library gives the results of the newest, or names one that does. */
class LibraryVersionsTest {
  private static final String VALIDATOR_7 =
      " hibernate-validator-7.0.0.Final jakarta.validation-api-3.0.0 jboss-logging-3.4.1.Final classmate-1.5.1";
  private static final String VALIDATOR_8 =
      " hibernate-validator-8.0.0.Final jakarta.validation-api-3.0.2 jboss-logging-3.4.1.Final classmate-1.5.1";
  private static final String VALIDATOR_9 =
      " hibernate-validator-9.2.0.Final jakarta.validation-api-3.1.1 jboss-logging-3.6.3.Final"
          + " classmate-1.8.0 hibernate-accessor-0.1.0";
  private static final String JACKSON_3 = " jackson-core-3.3.0 jackson-databind-3.3.0";
  private static final String NEWEST = jackson("2.23.0", "2.23") + " snakeyaml-2.7" + VALIDATOR_9;

  @TempDir static Path dir;
  private static List<String> expected;

  @BeforeAll
  static void runTheNewest() throws Exception {
    expected = results(NEWEST, false);
  }

  @Test
  void theNewestGiveTheRightResults() {
    assertThat(String.join("\n", expected))
        .contains(
            "DB_PORT=1.10:2",
            "long.json gives [60000 characters=2000 characters:1]",
            "DB_URL=pg://h:1/x:5",
            "long.yaml gives [A=3200000 characters:1]",
            "gives {\"route\":\"a\",\"rate\":1,\"tags\":[\"b\",\"z\"],\"mode\":\"FAST\"}",
            "{\"rate\":1.5} gives refused",
            "constraint @ gives Checked[",
            "must be a well-formed email address",
            "has a bad rate")
        .doesNotContain("needs the dependency");
  }

  static Stream<Object[]> supported() {
    return Stream.concat(
        Stream.<Object[]>of(new Object[] {NEWEST, true}),
        Stream.of(
                jackson("2.12.0", "2.12.0") + " snakeyaml-1.30" + VALIDATOR_7,
                jackson("2.15.0", "2.15.0") + " snakeyaml-2.0" + VALIDATOR_8,
                jackson("3.0.0", "2.20") + " snakeyaml-2.7" + VALIDATOR_9,
                JACKSON_3 + " jackson-annotations-2.23 snakeyaml-2.7" + VALIDATOR_9)
            .flatMap(jars -> Stream.of(new Object[] {jars, false}, new Object[] {jars, true})));
  }

  @ParameterizedTest
  @MethodSource("supported")
  void aSupportedVersionGivesTheSameResults(String jars, boolean modules) throws Exception {
    assertThat(results(jars, modules)).containsExactlyElementsOf(expected);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOlderVersionIsToldTheOldestThatWorks(boolean modules) throws Exception {
    String jars =
        jackson("2.11.4", "2.11.4")
            + " snakeyaml-1.27 hibernate-validator-6.2.5.Final jakarta.validation-api-2.0.2";
    List<String> results = results(jars, modules);
    assertThat(results).hasSameSizeAs(expected);
    for (String line : results) {
      assertThat(line)
          .contains(
              line.matches("> constraint . .*")
                  ? "hibernate-validator 7.0 or later"
                  : line.contains(".yaml")
                      ? "snakeyaml 1.30 or later"
                      : "jackson-databind 2.12 or later");
    }
  }

  @Test
  void jarsThatDoNotMatchAreNamed() throws Exception {
    List<String> results =
        results(
            JACKSON_3
                + " jackson-annotations-2.12.0 hibernate-validator-9.2.0.Final jakarta.validation-api-3.1.1",
            false);
    assertThat(results)
        .filteredOn(line -> line.matches("> (value|constraint) .*"))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(line).contains("its own dependencies"));
  }

  /** Prints a definition as it is written, and the kind of each fault in some bad ones. */
  static final class DefinitionProbe {
    public static void main(String[] args) {
      for (String json :
          List.of(
              "{'env': [{'env_name': 'A', 'values': ['\u00e9\\n']}, {'env_name': 'B'}]}",
              "{'env': [], 'env': []}",
              "{} {}",
              "{'a': " + "[".repeat(100_000),
              "{'a': " + "9".repeat(100_000) + "}")) {
        try {
          System.out.println(Definition.parse(json.replace('\'', '"')).toJson());
        } catch (EnvException e) {
          boolean limit = e.problems().get(0).kind() == Problem.Kind.LIMIT;
          System.out.println(limit ? "past a limit" : e.getMessage().replaceAll("column .*", ""));
        }
      }
    }
  }

  @Test
  void definitionsAreTheSameUnderEveryJackson2() throws Exception {
    String newest = definitions(jackson("2.23.0", "2.23"));
    assertThat(newest)
        .contains("\"values\": [],", "\\u00E9\\n", "given twice", "malformed", "past a limit");
    assertThat(definitions(jackson("2.12.0", "2.12.0"))).isEqualTo(newest);
    assertThat(definitions(jackson("2.15.0", "2.15.0"))).isEqualTo(newest);
    assertThat(definitions("").lines())
        .hasSize(5)
        .allSatisfy(line -> assertThat(line).contains("jackson-databind 2.12 or later"));
  }

  private static String definitions(String jars) throws Exception {
    String path = Libraries.path(jars, DefinitionProbe.class, Source.class, Definition.class);
    return Libraries.run(dir, "-cp", path, DefinitionProbe.class.getName());
  }

  private static String jackson(String version, String annotations) {
    return "jackson-core-%s jackson-databind-%s jackson-annotations-%s"
        .formatted(version, version, annotations);
  }

  private static List<String> results(String jars, boolean modules) throws Exception {
    String libraries = Libraries.path(jars, Source.class, EnvBinder.class);
    String main = LibraryProbe.class.getName();
    String output =
        modules
            ? Libraries.run(
                dir,
                "-p",
                libraries,
                "--add-modules=ALL-MODULE-PATH",
                "-cp",
                Libraries.path("", LibraryProbe.class),
                main)
            : Libraries.run(
                dir,
                "-cp",
                Libraries.path(jars, LibraryProbe.class, Source.class, EnvBinder.class),
                main);
    assertThat(output).contains("> constraint inside").doesNotContain("\tat ");
    // Versions place a syntax error a column apart, and only newer ones limit nesting themselves.
    return output
        .lines()
        .filter(line -> line.startsWith("> "))
        .map(
            line ->
                line.replaceAll("column \\d+", "column")
                    .replaceAll(
                        "(characters gives refused: The value is) (not well-formed|JSON that is nested).*",
                        "$1 too deep"))
        .toList();
  }
}
