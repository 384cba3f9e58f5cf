package dev.envbinder.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dropwizard substitutes in the file's text and then parses it. We must end at the same values. */
class DropwizardTest {
  private static final List<String> DEFAULTS =
      List.of(
          "",
          "1",
          "-1",
          "a b",
          "\"\"",
          "''",
          "'a: b'",
          "\"x\\ty\"",
          "null",
          "~",
          "[]",
          "[a, b]",
          "[\"/*\"]",
          "http://h:1/p?a=b&c",
          "a #note",
          "${GIVEN_B:-inner}",
          "60 minutes");
  private static final List<String> IN_TEXT = List.of("", "1", "a b", "h:1", "${GIVEN_B:-inner}");

  @TempDir Path directory;

  @Test
  void generatedFilesGiveTheSameValues() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      Generator generator = new Generator(seed);
      String text =
          """
          whole: %s # a note
          quoted: "<%s>"
          single: '%s'
          joined: x://%s/%s$1
          escaped: a$${GIVEN_A}
          flow: {inner: %s, next: 1}
          list: [first, %s]
          block:
            - x%s
          """
              .formatted(
                  placeholder(generator, DEFAULTS),
                  placeholder(generator, IN_TEXT),
                  placeholder(generator, IN_TEXT),
                  placeholder(generator, IN_TEXT),
                  placeholder(generator, IN_TEXT),
                  placeholder(generator, List.of("1", "\"\"", "null", "[a, b]")),
                  placeholder(generator, List.of("a", "a, b", "", "'a,b'")),
                  placeholder(generator, IN_TEXT));
      Map<String, String> environment = generator.environment();
      StringSubstitutor substitutor = new StringSubstitutor(environment);
      substitutor.setEnableSubstitutionInVariables(true);
      Path typed = Files.writeString(directory.resolve("typed.yml"), text);
      Path replaced =
          Files.writeString(directory.resolve("replaced.yml"), substitutor.replace(text));

      assertThat(Generator.under(environment, Sources.expandedFile(typed)).toMap())
          .as("%s in%n%s", environment, text)
          .isEqualTo(Generator.under(environment, Sources.file(replaced)).toMap());
    }
  }

  private static String placeholder(Generator generator, List<String> defaults) {
    return "${"
        + generator.pick(List.of("GIVEN_A", "NEVER_SET"))
        + ":-"
        + generator.pick(defaults)
        + "}";
  }
}
