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
          HOME=1¶V=${!HO*}¶HOT=2 => HOME HOST
          A=`x¶y z`¶V=1 => 1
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
          V="a¶b$zebra" => line 3, column 2
          V=zebra${UNSET} => UNSET
          V=${#UNSET} => UNSET
          V=${AFTER} => line 3 defines it too late
          V=${EMPTY:?fill it in} => EMPTY, which is empty: fill it in
          V=${U:?$BEFORE} => U, which is not set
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

  @Test
  void aConditionalDefinesItsNameOnlyIfItAssigns() {
    Source source = resolve("A=${NEW:=1}${HOST:=2}\n");
    assertThat(source.names()).containsExactly("NEW", "A");
    assertThat(source.toMap()).isEqualTo(Map.of("NEW", "1", "A", "1db.local"));
    assertThat(source.origin("NEW")).hasToString(".env:1");
  }

  @Test
  void anOriginKnowsAllThatItsValueReferredTo() {
    Source source = resolve("KEY=k\nP=KEY\nA=${!P}\nB=${U:-${HOST/x/$A}}\nC=$B\nD=${E:=$KEY}");
    assertThat(source.origin("C").references()).containsOnly("B", "U", "HOST", "A", "P", "KEY");
    assertThat(source.origin("E").references()).contains("KEY");
    assertThat(source.origin("KEY").references()).isEmpty();
  }

  @Test
  void aCharsetIsUsedUnlessTheFileHasAMark() {
    for (byte[] bytes : List.of("V=é".getBytes(ISO_8859_1), "\uFEFFV=é".getBytes(UTF_16LE))) {
      DotenvFile file = DotenvFile.read(new ByteArrayInputStream(bytes), ISO_8859_1);
      assertThat(file.resolve(CONTEXT).get("V")).isEqualTo("é");
    }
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
