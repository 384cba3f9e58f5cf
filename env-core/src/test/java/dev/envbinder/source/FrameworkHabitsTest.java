package dev.envbinder.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Outline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms that the users of one framework write, and that the others do not know. */
class FrameworkHabitsTest extends DocumentFiles {
  @Test
  void quarkusGivesAMappingItsOwnValueUnderATilde() throws IOException {
    Source source = application("http:¶  cors:¶    ~: true¶    origins: a¶copy: ${http.cors}");

    assertThat(source.toMap())
        .isEqualTo(Map.of("HTTP_CORS", "true", "HTTP_CORS_ORIGINS", "a", "COPY", "true"));
    assertThat(source.origin("HTTP_CORS").line()).isEqualTo(3);
  }

  @Test
  void springTakesIndexedKeysInYamlForAList() throws IOException {
    Source source = application("a:¶  tags[0]: x¶  tags[1]: y¶  nodes[0]: {host: h}");

    assertThat(source.toMap()).isEqualTo(Map.of("A_TAGS", "[\"x\",\"y\"]", "A_NODES_0_HOST", "h"));
  }

  @Test
  void aWideSpaceIsFineWithinAKeyButNotAtItsEnds() throws IOException {
    assertThat(application("a: 1¶words: {'x\u3000y': 2}").get("A")).isEqualTo("1");
    for (String text : List.of("a:¶\u00a0\u00a0b: 1", "a\u00a0: {b: 1}")) {
      assertThatThrownBy(() -> application(text)).hasMessageContaining("invisible");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "${sm://projects/zebra}|Secret Manager",
        "{cipher}zebra|encrypted",
        "ENC(zebra)|encrypted",
        "${NEVER_SET:#{null}}|Leave the default empty"
      })
  void whatOnlyALibraryWouldReplaceWarns(String value, String words) throws IOException {
    Source source = application("a: '" + value + "'").snapshot();
    LayerWalk walk = new LayerWalk(source.layers(), List.of("A"), false);
    walk.next();

    assertThat(walk.warnings()).singleElement().asString().contains(words).doesNotContain("zebra");
  }

  @Test
  void oneFileDoesNotChooseItsDefaultProfileInSilence() throws IOException {
    Source source =
        application("spring.profiles.default: dev¶---¶spring.config.activate.on-profile: dev¶a: 1");

    assertThat(Outline.of(source.layers().get(0)).warnings())
        .singleElement()
        .asString()
        .contains("SPRING_PROFILES_DEFAULT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[ann, bob]|[\"ann\",\"bob\"]",
        "\"\"|``",
        "'a: b'|a: b",
        "null|",
        "\"a\"b\"|\"a\"b\"",
        "[{a: 1}]|[{a: 1}]",
        "[::1]:80|[::1]:80",
        "[&a x, *a]|[&a x, *a]",
        "{a: 1}|{a: 1}"
      })
  void dropwizardReadsAWholeVariableThatIsPlainlyYaml(String variable, String expected)
      throws IOException {
    Path file = write("d.yml", "a: ${V}¶b: '${V}'¶c: x${V}");
    Source stack = Sources.layered(vars("V=" + variable), Sources.expandedFile(file));

    assertThat(stack.get("A")).isEqualTo(expected);
    assertThat(stack.get("B")).isEqualTo(variable);
    assertThat(stack.get("C")).isEqualTo("x" + variable);
  }

  @Test
  void onlyTheJvmsOwnSeparatorsAndEncodingsAreNotFlattened() {
    System.setProperty("habits.csv.separator", ";");
    try {
      assertThat(Sources.systemProperties().names())
          .contains("HABITS_CSV_SEPARATOR")
          .doesNotContain("FILE_SEPARATOR", "FILE_ENCODING");
    } finally {
      System.clearProperty("habits.csv.separator");
    }
  }

  @Test
  void aFileWithPlaceholdersHasHalfTheKeys() throws IOException {
    Path file = write("a.properties", "a=${B:1}¶".repeat(250_001));

    assertThatThrownBy(() -> Sources.applicationFile(file))
        .hasMessageContainingAll("a.properties:250001", "250,000 keys");
    assertThat(Sources.file(file).names()).containsExactly("A");
  }
}
