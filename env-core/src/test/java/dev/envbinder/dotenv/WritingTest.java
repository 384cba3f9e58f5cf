package dev.envbinder.dotenv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.expand.Bash;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ is a line end. */
class WritingTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          pg://u@h:1/a,b=%+_.- => pg://u@h:1/a,b=%+_.-
          o'clock¶é # => "o'clock¶é #"
          $a "b" \\c => '$a "b" \\c'
          '$`" => "'\\$\\`\\""
          dir\\ => "dir\\\\"
          """)
  void theFirstRuleThatFitsSpellsAValue(String value, String spelling) {
    assertThat(DotenvFile.empty().with("V", value.replace('¶', '\n')).text())
        .isEqualTo("V=" + spelling.replace('¶', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          export  V = 'a¶b'   # c¶X=$(y) => export  V = new   # c¶X=$(y)
          V=1¶V=2¶W=${V:=3} => V=1¶V=new¶W=${V:=3}
          V="a"#c => V=new #c
          V=# c => V=new # c
          V=  old => V=new
          V = # c => V = new # c
          V:¶ => V: new¶
          V: old => V: new
          V="new" => V="new"
          export V¶W=1 => export V¶W=1¶V=new¶
          """)
  void anEditChangesOnlyTheValue(String before, String after) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThat(DotenvFile.parse(before.replace("¶", lineEnd)).with("V", "new").text())
          .isEqualTo(after.replace("¶", lineEnd));
    }
  }

  @Test
  void aValueBeforeACommentIsSpelledForCompose() {
    Map.of(
            "V=old # c", "V=\"\" # c",
            "V='old'#c", "V=\"\" #c",
            "V: old\t# c", "V: \"\"\t# c",
            "V=old  \n# c", "V=  \n# c")
        .forEach(
            (before, after) ->
                assertThat(DotenvFile.parse(before).with("V", "").text()).isEqualTo(after));
    assertThat(DotenvFile.parse("V=1\t# c").with("V", "2").text()).isEqualTo("V=\"2\"\t# c");
    assertThat(DotenvFile.parse("V=1\t # c").with("V", "2").text()).isEqualTo("V=2\t # c");
  }

  @Test
  void everyValueReadsBackOrIsRefusedWhateverTheLineEnd() {
    List<String> pieces = List.of("C:", ":-", "\n", "\r", "\\", " ", ",", "'", "$", "n", "#", "`");
    Random random = new Random(5);
    for (int i = 0; i < 5000; i++) {
      String value =
          random.ints(i % 6, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
      DotenvFile file = DotenvFile.parse("V=a, \\\t# c" + end);
      try {
        file = file.with("V", value).with("W", value);
      } catch (EnvException refused) {
        assertThat(value).contains("C:\r");
        continue;
      }
      assertThat(file.resolve(Sources.of(Map.of())).toMap())
          .isEqualTo(Map.of("V", value, "W", value));
    }
  }

  @Test
  void editsApplyInOrderAndLeaveTheOriginal() {
    DotenvFile file = DotenvFile.parse("\uFEFFA='1\n' # a\n# b\nB=2\nC=3\nA=4");
    assertThat(file.without(List.of("A", "C", "Z")).text()).isEqualTo("\uFEFF# b\nB=2\n");
    assertThat(file.with("N", "1").without("A").with("A", "5").without("N").with("B", "").text())
        .isEqualTo("\uFEFF# b\nB=\nC=3\nA=5\n");
    assertThat(file.withAll(Sources.of(Map.of("D", "1"))).names())
        .containsExactly("A", "B", "C", "D");
    assertThat(file.text()).endsWith("A=4");
  }

  @Test
  void aCommentStaysAComment() {
    DotenvFile file =
        DotenvFile.empty()
            .withComment("One\rX=1\n\nY=2\u2028Z=\0\uD800")
            .with("A", "1")
            .withComment(" ")
            .withComment("Two")
            .with("B", "2");
    assertThat(file.text())
        .isEqualTo("# One\n# X=1\n#\n# Y=2\n# Z=\\u0000\\ud800\nA=1\n\n# Two\nB=2\n");
  }

  @Test
  void aCommentFollowsOneBlankLine() {
    assertThat(DotenvFile.parse("A=1\r\n\r\n").withComment("c").text())
        .isEqualTo("A=1\r\n\r\n# c\r\n");
  }

  @Test
  void aConditionalIsNoLineToEdit() {
    assertThat(DotenvFile.parse("A=${V:=1}\n").with("V", "2").text()).isEqualTo("A=${V:=1}\nV=2\n");
  }

  @Test
  void whatCannotReadBackIsRefusedUnseen() {
    Map.of(
            "A",
            "zebra\0",
            "B",
            "zebra\uD83D",
            "C=zebra",
            "1",
            "",
            "1",
            "D\nzebra",
            "1",
            "E",
            "C:\r")
        .forEach(
            (name, value) ->
                assertThatThrownBy(() -> DotenvFile.empty().with(name, value))
                    .isInstanceOf(EnvException.class)
                    .hasMessageNotContaining("zebra"));
    assertThatThrownBy(() -> DotenvFile.empty().withAll(Sources.of(Map.of("a b", "", "C", "\0"))))
        .hasMessageContaining("2 problems");
    assertThatThrownBy(() -> DotenvFile.parse("#\uDC80").write(directory.resolve(".env")))
        .hasMessageContaining("would not read back");
  }

  @Test
  void theEncodingAndStrayBytesAreKept() throws IOException {
    Path path = directory.resolve(".env");
    Files.writeString(path, "# café\nA=ÿ\nV=1\n", ISO_8859_1);
    DotenvFile.read(path).with("V", "2").write(path);
    assertThat(Files.readString(path, ISO_8859_1)).isEqualTo("# café\nA=ÿ\nV=2\n");
    DotenvFile.read(path, ISO_8859_1).with("V", "ü").write(path);
    assertThat(Files.readString(path, ISO_8859_1)).endsWith("V=\"ü\"\n");
    assertThatThrownBy(() -> DotenvFile.read(path, ISO_8859_1).with("V", "ж"))
        .hasMessageContaining("ISO-8859-1");
    assertThat(DotenvFile.read(path, ISO_8859_1).withComment("ж").text()).endsWith("# ?\n");

    Files.writeString(path, "\uFEFFV=1\r\n", UTF_16BE);
    DotenvFile.read(path).with("W", "a\nb").write(path);
    assertThat(Files.readString(path, UTF_16BE)).isEqualTo("\uFEFFV=1\r\nW=\"a\\nb\"\r\n");
  }

  @Test
  void otherFilesAreNotOverwritten() throws IOException {
    Path notes = Files.writeString(directory.resolve("notes"), "my only copy");
    DotenvFile file = DotenvFile.empty().with("A", "1");
    assertThatThrownBy(() -> file.write(notes)).hasMessageContaining("Will not overwrite");
    assertThatThrownBy(() -> file.write(directory.resolve("a.YAML")))
        .hasMessageContaining("format");
    assertThat(notes).hasContent("my only copy");
    assertThat(directory.toFile().list()).containsExactly("notes");
  }

  @Test
  void bashReadsBackWhatWasWritten() throws IOException {
    List<String> pieces =
        List.of("$(>ran)", "`>ran`", "'", "\"", "\\", "\n", " #", ";", "~", "é", "!");
    Random random = new Random(3);
    List<String> values = new ArrayList<>();
    StringBuilder script = new StringBuilder(". ./.env; for v in");
    DotenvFile file = DotenvFile.empty();
    for (int i = 0; i < 500; i++) {
      values.add(
          random.ints(i % 6, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()));
      file = file.withComment(values.get(i)).with("V" + i, values.get(i));
      script.append(" \"$V").append(i).append('"');
    }
    file.write(directory.resolve(".env"));
    assertThat(Bash.run(directory, script + "; do printf '%s\\0' \"$v\"; done")).isEqualTo(values);
    assertThat(directory.resolve("ran")).doesNotExist();
  }
}
