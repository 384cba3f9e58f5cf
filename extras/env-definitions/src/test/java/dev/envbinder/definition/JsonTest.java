package dev.envbinder.definition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.definition.Variable.Join;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @TempDir Path dir;

  @Test
  void absentAndNullFieldsHaveDefaultsAndAllAreWritten() {
    assertThat(Definition.parse("{\"env\": null, \"later\": [1]}")).isEqualTo(Definition.of());
    Definition definition =
        Definition.parse(
            """
            {"file_transforms": [{"const_transforms": [{}], "pattern": "p", "pad_with": null}],
             "env": [{"inherit": null, "env_name": "A", "join": null, "separator": null}]}
            """);
    assertThat(definition.toJson())
        .isEqualTo(
            """
            {
              "env": [
                {
                  "env_name": "A",
                  "values": [],
                  "join": "prepend",
                  "inherit": true,
                  "separator": ":"
                }
              ],
              "file_transforms": [
                {
                  "pattern": "p",
                  "in": [],
                  "with": "",
                  "const_transforms": [
                    {
                      "in": [],
                      "pattern": "",
                      "with": ""
                    }
                  ],
                  "pad_with": null
                }
              ],
              "installdir": ""
            }
            """);
  }

  @Property(seed = "731", tries = 200)
  void whatIsWrittenReadsBack(
      @ForAll @StringLength(max = 8) @CharRange(from = 0, to = '\uFFFF') String text,
      @ForAll Join join,
      @ForAll boolean inherit,
      @ForAll @CharRange(from = 0, to = 127) char pad) {
    Variable variable = new Variable("A" + text, List.of(text, "", text), join, inherit, text);
    FileTransform transform =
        FileTransform.of("p" + text, text, text)
            .withPadding(pad)
            .withConstantTransforms(new ConstantTransform("c" + text, text, List.of(text)));
    Definition definition = new Definition(List.of(variable), List.of(transform), text);
    assertThat(Definition.parse(new String(definition.toJson().getBytes(UTF_8), UTF_8)))
        .isEqualTo(definition);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | one JSON object
          [] | one JSON object
          {} {} | malformed JSON
          {'env': swordfish} | :1: malformed JSON at column
          {'env': [], 'env': []} | given twice
          {'env': {}} | env must be an array
          {'env': [null]} | env[0] must be an object
          {'env': [{'env_name': ' '}]} | env[0].env_name is missing or blank
          {'env': [{'env_name': 'A', 'values': 'swordfish'}]} | env[0].values must be an array
          {'env': [{'env_name': 'A', 'values': ['a', 1]}]} | env[0].values[1] must be a string
          {'env': [{'env_name': 'A', 'join': 'swordfish'}]} | env[0].join must be
          {'env': [{'env_name': 'A', 'inherit': 'false'}]} | env[0].inherit must be true or false
          {'env': [{'env_name': 'A'}, {'env_name': 'A', 'inherit': false}]} | cannot be merged
          {'installdir': 1} | installdir must be a string
          {'file_transforms': [{}]} | file_transforms[0].pattern is missing
          {'file_transforms': [{'pattern': 'p', 'pad_with': ''}]} | [0].pad_with must be exactly
          {'file_transforms': [{'pattern': 'p', 'pad_with': 'é'}]} | [0].pad_with must be exactly
          {'file_transforms': [{'const_transforms': [{'in': 1}]}]} | [0].const_transforms[0].in must
          """)
  void aFaultNamesTheFileAndTheField(String json, String message) throws IOException {
    Path file = Files.writeString(dir.resolve("bad.json"), json.replace('\'', '"'));
    assertThat(assertThrows(EnvException.class, () -> Definition.read(file)))
        .hasMessageContainingAll("bad.json", message)
        .hasMessageNotContaining("swordfish")
        .hasNoCause();
  }

  @Test
  void everyFaultyObjectIsReported() {
    String json = "{\"env\": [{}, {}], \"file_transforms\": [{}], \"installdir\": []}";
    assertThat(assertThrows(EnvException.class, () -> Definition.parse(json)).problems())
        .hasSize(4);
  }

  @Test
  void files() throws IOException {
    Path file = dir.resolve("runtime.json");
    assertThat(kindOfFault(file)).isEqualTo(Problem.Kind.NOT_FOUND);
    String json = "{\r\n\"installdir\": \"café\"}";
    for (var charset : List.of(UTF_8, UTF_16LE)) {
      Files.writeString(file, "\uFEFF" + json, charset);
      assertThat(Definition.read(file).installDir()).isEqualTo("café");
    }
    Files.writeString(file, json, ISO_8859_1);
    assertThat(assertThrows(EnvException.class, () -> Definition.read(file)))
        .hasMessageContainingAll("runtime.json:2", "UTF-8");
    Files.writeString(file, "{\"a\":" + "[".repeat(100_000));
    assertThat(kindOfFault(file)).isEqualTo(Problem.Kind.LIMIT);
  }

  private static Problem.Kind kindOfFault(Path file) {
    return assertThrows(EnvException.class, () -> Definition.read(file)).problems().get(0).kind();
  }
}
