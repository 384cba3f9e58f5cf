package dev.envbinder.dotenv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.fuzz.ParserTarget;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DotenvPropertiesTest {
  private static final Source NOTHING = Sources.of(Map.of());

  @Property(seed = "1", tries = 500)
  void aFileThatParsesPrintsBackIdentical(@ForAll("files") String text) throws IOException {
    assertThat(DotenvFile.parse(text).text()).isEqualTo(text);
    ParserTarget.fuzzerTestOneInput(text.getBytes(UTF_8));
  }

  @Property(seed = "2")
  void aValueThatIsWrittenReadsBackEqual(
      @ForAll("files") String text, @ForAll("values") String value) {
    String written = DotenvFile.parse(text).with("A", value).with("NEW", value).text();
    Source source = DotenvFile.parse(written).resolve(NOTHING);
    assertThat(source.get("A")).isEqualTo(value);
    assertThat(source.get("NEW")).isEqualTo(value);
  }

  @Property(seed = "3", tries = 500)
  void anEditChangesNoOtherText(
      @ForAll("files") String before,
      @ForAll("files") String after,
      @ForAll("values") String value) {
    DotenvFile file = DotenvFile.parse(before + "EDITED=old # note\n" + after);
    assertThat(file.with("EDITED", value).text())
        .startsWith(before + "EDITED=")
        .endsWith(" # note\n" + after);
    assertThat(file.with("EDITED", value).names()).isEqualTo(file.names());
    assertThat(file.without("EDITED").text()).isEqualTo(before + after);
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.of(
            "a", "n", " ", "\t", "#", "'", "\"", "\\", "$", "${", "}", "`", "\n", "\r", "=", "😀",
            "C:\\", "\uFFFD", "\uFEFF")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<String> files() {
    Arbitrary<String> line =
        Combinators.combine(
                Arbitraries.of("A=", "B= ", " export A = ", "C: ", "# "),
                Arbitraries.of("", "'", "\""),
                values(),
                Arbitraries.of("\n", " # c\r\n", "\r", "\n\n"))
            .as((start, quote, value, end) -> start + quote + value + quote + end)
            .filter(DotenvPropertiesTest::parses);
    return line.list().ofMaxSize(5).map(lines -> String.join("", lines));
  }

  private static boolean parses(String text) {
    try {
      DotenvFile.parse(text);
      return true;
    } catch (EnvException e) {
      return false;
    }
  }
}
