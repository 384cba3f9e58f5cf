package dev.envbinder.dotenv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables ¶ is a line end, tried in each style, and · is a space. */
class ReadingTest {
  private static final Source CONTEXT = Sources.of(Map.of("HOST", "db.local", "EMPTY", ""));

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          V=two  words·· => two  words
          ·# x¶¶·export  V = 1  # y => 1
          V: a: b => a: b
          V:¶W=1 => §§
          V=old¶V=new¶V¶export V # y => new
          export=1¶V=$export => 1
          v=1¶a.b-c=2¶größe=3¶V=4 => 4
          V=x#y => x#y
          V=#0af # blue => #0af
          V=# => §#§
          V=# later => §§
          V= #later => §§
          V="x"#y => x
          V=${U:-a #b} # c => a #b
          V=~\\temp\\ => ~\\temp\\
          V=say "a" or `b` => say "a" or `b`
          V='a¶¶#b $c\\n' => a¶¶#b $c\\n
          V='o\\'clock' # 'x' => o'clock
          V='D:\\' # drive => D:\\
          V='o'\\''clock' => o'clock
          V='o'"'"'clock' => o'clock
          V='dogs'\\' => dogs'
          V=''\\'''\\''' => ''
          V="a\\nb¶c" => a¶b¶c
          V="\\$HOST \\`\\" \\\\n" => $HOST `" \\n
          V="\\w+\\.\\d" => \\w+\\.\\d
          V="E:\\\\new" => E:\\new
          V=5$ $1 $* $é $ => 5$ $1 $* $é $
          V=$HOST:${HOST}_ => db.local:db.local_
          HOST=mine¶V=$HOST¶HOST=late => mine
          V=a¶V=${V}b¶W=$V¶V=${W}c => abc
          A='$HOST'¶V=$A => $HOST
          V=${U:-}${U:+x}${EMPTY-x}${HOST:-$(x)} => db.local
          V=${HOST:0:2}${HOST: -2}${HOST:(-1)} => dball
          V="${U:-"a b"} ${U:-it's} ${U:-\\"\\n}" => a b it's "¶
          V=${U:-"a b"}${U:-["x"]}${U:-\\\\pc\\d} => a b["x"]\\\\pc\\d
          V="${HOST//\\./\\n}" => db¶local
          A=${V:=made} => made
          A=${W=made}¶V=$W => made
          V=${V:=a}${V}b => aab
          V=kept¶A=${V:=made} => kept
          V=kept¶A=${HOST:-${V:=made}}$(x) => kept
          P=HOST¶V=${!P^^} => DB.LOCAL
          P=U¶V=${!P:-it's} => it's
          V=${U:-"a}b"}${U:-a"b} => a}ba"b
          HOME=1¶V=${!HO*}¶HOT=2 => HOME HOST
          A=`x¶y z`¶V=1 => 1
          V=a #b#c => a
          V=a# b => a# b
          V=$HOST¶A=${HOST:-${V:=made}} => db.local
          V="¶$HOST" => ¶db.local
          A=1¶A=2¶A=3¶V=$A¶A=4¶A=5 => 3
          V="}\\n${HOST/\\./}" => }¶dblocal
          V·#x¶V=1 => 1
          a0=1¶Z9z_A=2¶V=$a0${Z9z_A}$a0/ => 121/
          V=${A:=1}${B:=2}$A$B => 1212
          V=$HOST¶A=${V:=made} => db.local
          A=${V=1}${V=2} => 1
          A=${P1:=1}¶B=${HOST:-${P2:=2}}¶P3=$A¶V=${P4:=4} ${!P*} => 4 P1 P3 P4
          V=${HOST/\\./\\$}${U:-\\}`} => db$local}`
          V="${U:-"\\z"}" => \\z
          V="${HOST%\\.*}\\n" => db¶
          V="a\\tb" => a\tb
          V="1:\\n" => 1:¶
          V="a C:\\n" => a C:¶
          """)
  void reads(String input, String expected) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = input.replace("¶", lineEnd).replace('·', ' ');
      assertThat(DotenvFile.parse(text).text()).isEqualTo(text);
      assertThat(resolve(text).get("V")).isEqualTo(expected.replace('¶', '\n'));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          V=a$zebra => column 4
          V="¶$zebra" => line 3, column 1
          V="a¶b$zebra" => line 3, column 2
          V=zebra${UNSET} => UNSET
          V=${#UNSET} => UNSET
          V=${UNSET%x} => UNSET
          V=${!BEFORE%x} => a variable that is not set
          V=${AFTER} => line 3 defines it too late
          V=${EMPTY:?fill it in} => with the message: fill it in
          V=${U:?$BEFORE} => ${U}, which is not set
          V=${!BEFORE} => a variable that is not set
          V=${!BEFORE:=x} => assigns
          V=ze$$zebra => $$
          V="$(zebra)" => no command
          V=`zebra`/x => backticks
          V=\\$zebra => unquoted \\$
          V="zebra\\¶" => ends a line
          V=${zebra => malformed
          V="${zebra" => malformed
          V=${1} => malformed
          V=${HOST:5432} => ${HOST:-
          V=${U:zebra:5432} => ${U:-
          V=${U:10.0.0.1:80} => ${U:-
          V=${U:} => ${U:-
          V="D:\\temp" => single quotes
          V="\\zebra\\name" => single quotes
          V="${U:-D:\\temp}" => single quotes
          V=#zebra stripes => comment
          V=#zebra\tstripes => comment
          V=${U:-\\$zebra} => unquoted \\$
          V="${U:-\\zebra}\\n" => single quotes
          V="${U:-x}\\.zebra\\n" => single quotes
          V=${U:?} => ${U}, which is not set
          V=${HOST:1:zebra} => ${HOST:-
          V=${HOST:5:-9} => ends before it starts
          V="a$zebra" => column 5
          """)
  void aValueFaultStaysWithItsVariable(String line, String cause) {
    Source source = resolve("BEFORE=zebra\n" + line.replace('¶', '\n') + "\nAFTER=1\nUSER=<$V>");
    assertThat(source.get("AFTER")).isEqualTo("1");
    for (String name : List.of("V", "USER")) {
      EnvException refusal = catchThrowableOfType(EnvException.class, () -> source.get(name));
      assertThat(refusal).hasMessageContainingAll(cause, ".env:2").hasNoCause();
      assertThat(refusal.getMessage() + source.origin(name).references()).doesNotContain("zebra");
      Problem problem = refusal.problems().get(0);
      assertThat(problem.name()).isEqualTo(name);
      assertThat(problem.origin()).isEqualTo(source.origin(name));
      assertThat(problem.kind()).isNotEqualTo(Problem.Kind.MISSING);
    }
    assertThat(catchThrowableOfType(EnvException.class, source::toMap).problems()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zebra crossing",
        "=zebra",
        "https://zebra",
        "set zebra=1",
        "[zebra]",
        "V+=zebra",
        "V#zebra",
        "V/zebra=1",
        "V[zebra=1",
        "V\u00A0=zebra",
        "V='zebra",
        "V=\"zebra",
        "V=`zebra",
        "V='zebra\nW='#fff'",
        "V=\"a\"zebra",
        "V='a' 'zebra'",
        "V=\"C:\\zebra\\\"",
        "V=\"${zebra\nW=\"1\""
      })
  void aFileFaultListsEachBadLineUnseen(String line) {
    EnvException refusal =
        catchThrowableOfType(
            EnvException.class, () -> DotenvFile.parse("A='1\r\n2'\r?\n" + line + "\nB=2"));
    assertThat(refusal.problems())
        .map(p -> p.origin().toString())
        .containsExactly(".env:3", ".env:4");
    assertThat(refusal).hasMessageNotContaining("zebra");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          A=1¶KEY··x => :2: is not NAME=value, from column 6
          ··=1 => is not NAME=value, from column 3
          \uFEFFK? => from column 2
          K\u00A0=1 => column 2 has an invisible character
          A=1¶K= 'x => :2: the quote at column 4 is unclosed; close it
          K="C:\\" => does not close it
          K='a'b => has text after its closing quote
          A=1¶K='a¶¶b'c => :2: the quote at column 3 is unclosed, or the one on line 4 has text
          """)
  void aFileFaultNamesItsPlaceAndFix(String text, String message) {
    assertThatThrownBy(() -> DotenvFile.parse(text.replace('¶', '\n').replace('·', ' ')))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          V=$$ => SYNTAX => if it is literal (single quotes keep a $ literal)
          V=${V} => INVALID => ${NAME:-} (single quotes keep a $ literal)
          V=${W}¶W=1 => INVALID => (line 2 defines it too late; move that line up)
          V=${HOST:5:-9} => INVALID => ends before it starts
          """)
  void aValueFaultHasAKindAndEndsInItsFix(String text, Problem.Kind kind, String ending) {
    Source source = resolve(text.replace('¶', '\n'));
    Problem problem =
        catchThrowableOfType(EnvException.class, () -> source.get("V")).problems().get(0);
    assertThat(problem.kind()).isEqualTo(kind);
    assertThat(problem.message()).endsWith(ending).doesNotContain("faulty value");
  }

  @Test
  void listingStopsAtAThousandFaults() {
    StringBuilder faulty = new StringBuilder();
    for (int i = 0; i < 1001; i++) {
      faulty.append("V").append(i).append("=$$\n");
    }
    assertThatThrownBy(() -> resolve(faulty.toString()).toMap())
        .hasMessageContaining("limit of 1000 faults: 1000 problems");
    assertThatThrownBy(() -> DotenvFile.parse("!\n".repeat(1001)))
        .hasMessageContainingAll("1000 problems", "limit of 1000 faults");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "B=${HOST:-${C:=unused}}\n"})
  void aListingHasEachNameOnceWhereItWasFirstSet(String conditional) {
    Source source = resolve("B=0\n" + conditional + "A=1\nC=2\nB=$A\nA=3");
    assertThat(source.names()).containsExactly("B", "A", "C").isUnmodifiable();
    assertThat(List.of("A", "HOST", 1))
        .map(source.names()::contains)
        .containsExactly(true, false, false);
    Map<String, String> map = source.toMap();
    assertThat(map).hasToString("{B=1, A=3, C=2}").isUnmodifiable();
    assertThat(Map.of("A", "3", "B", "1", "C", "2")).isEqualTo(map);
    assertThat(List.of("A", "HOST")).map(map::containsKey).containsExactly(true, false);
  }

  @Test
  void aConditionalDefinesItsNameOnlyIfItAssigns() {
    Source source = resolve("A=${NEW:=1}${HOST:=2}\n");
    assertThat(source.names()).containsExactly("NEW", "A");
    assertThat(source.toMap()).isEqualTo(Map.of("NEW", "1", "A", "1db.local"));
    assertThat(source.origin("NEW")).hasToString(".env:1");
    assertThat(source.names().contains("HOST")).isFalse();
    assertThat(DotenvFile.parse("A=${NEW:=1}").names()).containsExactly("A");
  }

  @Test
  void anOriginKnowsAllThatItsValueReferredTo() {
    Source source = resolve("KEY=k\nP=KEY\nA=${!P}\nB=${U:-${HOST/x/$A}}\nC=$B\nD=${E:=$KEY}");
    assertThat(source.origin("C").references()).containsOnly("B", "U", "HOST", "A", "P", "KEY");
    assertThat(source.origin("E").references()).contains("KEY");
    assertThat(source.origin("KEY").references()).isEmpty();
    assertThat(resolve("KEY=k\nD=${E:=$KEY}").origin("E").references())
        .containsOnly("D", "E", "KEY");
  }

  @Test
  void aCharsetIsUsedUnlessTheFileHasAMark() {
    for (byte[] bytes : List.of("V=é".getBytes(ISO_8859_1), "\uFEFFV=é".getBytes(UTF_16LE))) {
      DotenvFile file = DotenvFile.read(new ByteArrayInputStream(bytes), ISO_8859_1);
      assertThat(file.resolve(CONTEXT).get("V")).isEqualTo("é");
    }
  }

  @Test
  void aStreamThatFailsIsUnreadable() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertThatThrownBy(() -> DotenvFile.read(closed)).hasMessageContaining("cannot be read");
  }

  @Test
  void aStrayByteInANameIsBlamedOnTheEncoding() {
    assertThatThrownBy(() -> DotenvFile.read(new ByteArrayInputStream("É=1".getBytes(ISO_8859_1))))
        .hasMessageContaining("not UTF-8");
  }

  private static Source resolve(String text) {
    return DotenvFile.parse(text).resolve(CONTEXT);
  }
}
