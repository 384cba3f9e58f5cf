package dev.envbinder.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.text.Names;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ is a line end. */
class FormatsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          .env.local => # né¶A="é¶😀"¶B=2¶
          a.JSON => {¶"a": "é\\n😀",¶¶"b": 2}¶
          a.yaml => a: |- # né¶  é¶  😀¶b: 2¶
          a.properties => # né¶a=é\\n\\¶  😀¶b: 2¶
          """)
  void everyFormatIsDecodedAlike(String name, String template) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = template.replace("¶", lineEnd);
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        Source source = read(name, ("\uFEFF" + text).getBytes(charset));
        assertThat(source.toMap()).isEqualTo(Map.of("A", "é\n😀", "B", "2"));
        assertThat(source.origin("B")).hasToString(directory.resolve(name) + ":4");
      }
      Source legacy = read(name, text.getBytes(ISO_8859_1));
      assertThat(legacy.get("B")).isEqualTo("2");
      assertThatThrownBy(() -> legacy.get("A")).hasMessageContaining("not UTF-8");
      assertThatThrownBy(() -> read(name, text.getBytes(UTF_16LE))).hasMessageContaining("UTF-16");
    }
    assertThat(read(name, "").names()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          json => {"a-b": 1, "a.b": 2, "env": {"x.y": 1e3, "Z": null, "L": [1]}} => {x.y=1e3, L=["1"]}
          json => {"env": "prod", "db": {"maxIdle": -0.50, "on": true}} => {ENV=prod, DB_MAX_IDLE=-0.50, DB_ON=true}
          json => {"l": ["a,\\"", 2], "e": [], "m": {}, "r": "${HOME}"} => {L=["a,\\"","2"], E=[], R=${HOME}}
          json => {"l": [{"a": 1}, [2], 3]} => {L_0_A=1, L_1=["2"], L_2=3}
          yml => a: off¶b: 0x1F¶c: ~¶d: "null"¶e: 1:30¶null: 1 => {A=off, B=0x1F, D=null, E=1:30, NULL=1}
          yml => a: !!java.io.File x¶b: !!str null¶c: !!null y => {A=x, B=null}
          yml => x: &x {a: 1, b: 1}¶y: &y {b: 2, c: 2}¶env:¶  <<: [*x, *y]¶  a: 0 => {a=0, b=1, c=2}
          yml => ---¶a: &v 1¶b: [*v]¶---¶ => {A=1, B=["1"]}
          yml => x: &x {a: 1}¶env: {<<: *x, "<<": 2} => {<<=2, a=1}
          yml => l: [[1], 2] => {L_0=["1"], L_1=2}
          properties => a=1¶\\¶# b¶ \\¶! c¶\\¶d=2 => {A=1, D=2}
          yml => a: n:\u00A0x¶b:¶  "c:\u00A0d"¶e:¶  Note:\u00A0f => {A=n:\u00A0x, B=c:\u00A0d, E=Note:\u00A0f}
          properties => m[a.b].c=1¶m[d]=2¶q."r.s".t=3 => {M[A_B]_C=1, M[D]=2, Q_"R_S"_T=3}
          properties => !a=1¶#b=2¶¶c=3 => {C=3}
          properties => a.b=1¶a.b=2¶nodes[0].hostName x¶p=C:\\\\a => {A_B=2, NODES_0_HOST_NAME=x, P=C:\\a}
          properties => t[1]=b¶x=1¶t[0]=a,¶t[3]=d => {X=1, T=["a,","b"], T_3=d}
          """)
  void flattens(String ending, String text, String expected) throws IOException {
    assertThat(read("a." + ending, text).toMap()).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          json => {¶"a": zebra} => double quotes
          json => {¶"a": "zebra",} => comma
          json => {¶// zebra¶} => comment
          json => {¶"a": "C:\\zebra"} => backslash
          json => {¶"a": "zebra => ends too soon
          json => {}¶{"a": "zebra"} => more after
          json => ¶["zebra"] => mapping
          json => {"a": {"b": 1},¶"aB": "zebra"} => line 1
          json => {¶"a": ["zebra", null]} => null
          yml => a:¶\tb: zebra => tabs
          yml => a: 1¶b: "zebra¶c: 2 => close the quote
          yml => a: 1¶b: "C:\\Users\\zebra" => single quotes
          yml => a: 1¶b: "\\UFFFFFFFF zebra" => not YAML
          yml => a: 1¶b: zebra: c => indentation
          yml => a: 1¶b:\u00A0zebra => invisible
          yml => a:¶\u00A0 b: zebra => invisible
          yml => ¶a:\u00A0zebra¶b: 1 => invisible
          yml => a:¶  b:\u00A0zebra¶  c: 1 => invisible
          yml => a:¶  b:\u00A0zebra¶c: 1 => invisible
          yml => ¶a:\u00A0¶  b: zebra => invisible
          yml => a: 1¶b:\u00A0¶  c: zebra => invisible
          yml => ¶a\u00A0: zebra¶b: 1 => invisible
          yml => a:¶  - b:\u00A0zebra => invisible
          yml => m: {a-b: 1,¶  a.b: zebra} => line 1
          properties => ¶a\u00A0=zebra => invisible
          yml => a: 1¶b: *zebra => alias
          yml => a: &zebra¶  b: *zebra => alias
          yml => a: 1¶b: !zebra => tag
          yml => a: 1¶b: {{zebra}} => key
          yml => a: 1¶a: zebra => line 1
          yml => a: 1¶<<: zebra => not a mapping
          yml => a: 1¶? !zebra¶: 1 => has a key that
          yml => a: 1¶[zebra]: 1 => not text
          yml => ¶a: [!zebra , 1] => tag
          properties => ¶\\uzebra=1 => hex digits
          properties => ¶a=zebra\\u00 => hex digits
          yml => a: 1¶--- {b: zebra} => second document
          yml => ¶A=zebra => .env
          properties => a.b=1¶A_B=zebra => line 1
          properties => ¶a=\\uzebra => hex digits
          properties => ¶a=C:\\zebra => double them
          """)
  void namesTheLineAndTheCauseButNotTheText(String ending, String text, String cause) {
    assertThatThrownBy(() -> read("a." + ending, text).toMap())
        .isInstanceOf(EnvException.class)
        .hasMessageContainingAll(ending + ":2", cause)
        .hasMessageNotContaining("zebra")
        .hasNoCause();
  }

  @Test
  void propertiesReadAsTheJdkReadsThem() throws IOException {
    List<String> pieces = List.of("k", "t", " ", "=", "\\:", "\\", "\\u00e9", "#", "\\\n x", "\f");
    Random random = new Random(5);
    for (int i = 0; i < 500; i++) {
      String text =
          random.ints(i % 9, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      Properties properties = new Properties();
      properties.load(new StringReader("p" + text));
      Map<String, String> expected = new HashMap<>();
      properties.forEach(
          (key, value) -> expected.put(Names.upperSnake((String) key), (String) value));
      assertThat(read("a.properties", "p" + text).toMap()).as(text).isEqualTo(expected);
    }
  }

  private Source read(String name, String text) throws IOException {
    return read(name, text.replace('¶', '\n').getBytes(UTF_8));
  }

  private Source read(String name, byte[] bytes) throws IOException {
    return Sources.file(Files.write(directory.resolve(name), bytes));
  }
}
