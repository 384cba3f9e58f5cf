package dev.envbinder.expand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpanderTest {
  private static final Map<String, String> VARIABLES =
      Map.of(
          "F", "src/app.test.js",
          "S", "a😀é",
          "E", "",
          "P", "F",
          "RAW", "$F*",
          "HOME", "/home/me",
          "PWD", "/now",
          "1", "one",
          "$2", "two",
          "$#", "2");
  private final Expander expander = Expander.of(Sources.of(VARIABLES));

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          <$U|${P}x|$RAW|$|$-> => <|Fx|$F*|$|$->
          {"a": '$P'} \\$P \\\\ \\q => {"a": 'F'} $P \\ \\q
          ${E:-a}${E-b}${U-c}${E:+d}${E+e}${P:?f} => aceF
          ${U:=a}$U${P:-${V:=b}}<$V> => aaF<>
          ${U:-"a }" 'b' \\}} => a } 'b' }
          ${#S} ${S:1:1} ${S: -1} ${F:4:-3} <${S:9}> => 3 😀 é app.test <>
          ${F:${#S}+1:(1+2)*1} => app
          ${F#*.} ${F##*.} ${F%.*} ${F%%.*} => test.js js src/app.test src/app
          ${F/./&} ${F//[.\\/]} ${F/#s*t/-} ${F/%s/x} => src/app&test.js srcapptestjs -.js src/app.test.jx
          ${RAW%"*"} ${RAW%\\*} <${RAW%%*}> ${S#??} => $F $F <> é
          ${F//[![:alpha:]]/_} ${F//[^a-p]} => src_app_test_js cappej
          ${S^} ${S^^} ${F^^[st]} ${P,} => A😀é A😀É Src/app.TeST.jS f
          ${!P%/*} ${!P*} => src P PWD
          $1 ${2} $# $* $@ $10 <${10}> ${!#} => one two 2 one two one two one0 <> two
          ${*^} ${@:2} ${#*} => One Two two 2
          ~ {a,b} => ~ {a,b}
          """)
  void expands(String text, String expected) {
    assertThat(expander.expand(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          ~ ~/a ~+/b x~ \\~ ${U:-~} => /home/me /home/me/a /now/b x~ ~ /home/me
          ~- ~no-such-user/a => ~- ~no-such-user/a
          cp f{,.bak}  {$P,~}/x => cp f f.bak  F/x /home/me/x
          {a,b{1,2}}c => ac b1c b2c
          {7..1..3} {08..10} {c..a} => 7 4 1 08 09 10 c b a
          {a} {} {a,b \\{a,b} {1..x} ${U:-a,b} => {a} {} {a,b {a,b} {1..x} a,b
          """)
  void expandsTildesAndBracesOnRequest(String text, String expected) {
    assertThat(expander.withTilde().withBraces().expand(text)).isEqualTo(expected);
  }

  @Test
  void findsAUsersHome() {
    assertThat(expander.withTilde().expand("~" + System.getProperty("user.name") + "/x"))
        .isEqualTo(System.getProperty("user.home") + "/x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${",
        "${}",
        "${F",
        "${F:}",
        "${F.x}",
        "${#F:-x}",
        "${F:1/0}",
        "${F:9:-9}",
        "${!U}",
        "${!F}",
        "${3:=x}",
        "${E:?$F}",
        "${P:F}",
        "$(id)",
        "`id`",
        "$$"
      })
  void refusesWithoutShowingAValue(String text) {
    assertThatThrownBy(() -> expander.expand(text))
        .isInstanceOf(EnvException.class)
        .hasMessageNotContaining("app");
  }

  @ParameterizedTest
  @ValueSource(strings = {"$NONE", "${#NONE}", "${NONE%x}", "${NONE:1}", "${E:-$NONE}"})
  void strictNamesAnUnsetVariable(String text) {
    assertThat(expander.strict().expand("$E${NONE:-}${NONE+x}")).isEmpty();
    assertThatThrownBy(() -> expander.strict().expand(text))
        .isInstanceOfSatisfying(
            EnvException.class, e -> assertThat(e.problems().get(0).name()).isEqualTo("NONE"));
  }

  @Test
  void assignsToAStoreOnlyOnSuccess() {
    Environment store = Environment.of(Sources.of(Map.of("TOKEN", "t")));
    assertThatThrownBy(() -> Expander.of(store).expand("${A:=1}${"))
        .isInstanceOf(EnvException.class);
    Expander.of(store).expand("${B:=<$TOKEN>}");
    assertThat(store.toMap()).isEqualTo(Map.of("TOKEN", "t", "B", "<t>"));
    assertThat(store.origin("B").references()).contains("TOKEN");
  }
}
