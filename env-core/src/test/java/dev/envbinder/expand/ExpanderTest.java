package dev.envbinder.expand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.util.List;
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
          ${F:2*2:1} ${F:${#F}-2} ${!P@} <${E#a}${F:4:0}> ${#1} => a js P PWD <> 3
          ${F////-} ${F///} ${F/#/-} ${F/%/-} ${F#src} => src-app.test.js srcapp.test.js -src/app.test.js src/app.test.js- /app.test.js
          ${F/[s][r]/-} ${RAW%'*'} ${RAW#''} ${RAW/[F-]/-} ${F/app/\\\\} => -c/app.test.js $F $F* $-* src/\\.test.js
          ${U:-"a"\\b"\\c"} ${U:-x}${U:-~} ${AZ_az09-n} => a\\bc x~ n
          ${F:7-3:7/2} ${F: 1 + 3 :7%4} ${F:(+4):1} ${F: +4:- -3} ${F:0x4:$#} => app app a app ap
          ${F#${U:-*/}} ${F#${U:-"*"}} ${F/app/${U:-'*'}} => app.test.js src/app.test.js src/*.test.js
          ${F#${W:="*"/}} $W => app.test.js */
          ${U:-"\\b"} ${U:-"a"\\b} ${P,""} ${P,''} ${P,$E} => b a\\b F F f
          ${RAW/[[:x]/-} ${RAW/[*/-} ${RAW/[\\]*]/-} ${RAW/[a\\-z$]/-} => $F* $F* $F- -F*
          <${F:15}${F:16}${F: -16}${F:3:0}${F:3:-12}> ${F: -15:1} => <> s
          <${U#a}${U^}${U:1}> ${*:1:1} <${*:0:1}> => <> one <>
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
          ${P} ~ {00..1} {-01..-2} {0..0} => F /home/me 00 01 -01 -02 0
          {9..010} {-1..01} {1..2..0} {2..2} {,a} => 009 010 -1 00 01 1 2 2 a
          {Z..a..2} {Z..a..6} => Z \\ ^ ` Z `
          ${U:-a ~} ~root~ => a ~ ~root~
          {7..1..3} {08..10} {c..a} => 7 4 1 08 09 10 c b a
          {a} {} {a,b \\{a,b} {1..x} ${U:-a,b} => {a} {} {a,b {a,b} {1..x} a,b
          """)
  void expandsTildesAndBracesOnRequest(String text, String expected) {
    assertThat(expander.withTilde().withBraces().expand(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "alnum, fgZ7é", "alpha, fgZé", "ascii, 'fgZ7_- \t\n\1'", "blank, ' \t'", "cntrl, '\t\n\1'",
    "digit, 7", "graph, fgZ7é_-", "lower, fgé", "print, 'fgZ7é_- '", "punct, _-",
    "space, ' \t\n'", "upper, Z", "word, fgZ7é_", "xdigit, f7", "other, ''"
  })
  void characterClasses(String name, String members) {
    Expander sample = Expander.of(Sources.of(Map.of("V", "fgZ7é_- \t\n\1")));
    assertThat(sample.expand("${V//[![:" + name + ":]]}")).isEqualTo(members);
  }

  @Test
  void argumentsRunToTheirCountOrElseToTheFirstGap() {
    Map<String, String> gapped = Map.of("0", "app", "1", "a", "2", "b", "4", "d");
    assertThat(Expander.of(Sources.of(gapped)).expand("$# ${*:0}")).isEqualTo("2 app a b");
    assertThat(Expander.of(Sources.of(Map.of("#", "2", "2", "b"))).expand("<$*>"))
        .isEqualTo("< b>");
    assertThat(Expander.of(Sources.of(Map.of())).strict().expand("$*${*:-none}")).isEqualTo("none");
    assertThatThrownBy(() -> Expander.of(Sources.of(Map.of("#", "x"))).expand("$*"))
        .hasMessageContaining("count");
  }

  @Test
  void arithmeticHasTheLimitOnNesting() {
    assertThat(expander.expand("${P:" + "(".repeat(63) + "0" + ")".repeat(63) + "}"))
        .isEqualTo("F");
    assertThat(Expander.of(Sources.of(Map.of("V", "abcd", "N", "1+1"))).expand("${V:N}"))
        .isEqualTo("cd");
    Expander circular = Expander.of(Sources.of(Map.of("V", "V")));
    for (String offset :
        List.of(
            "(".repeat(64) + "0" + ")".repeat(64),
            " " + "-".repeat(64) + "0",
            " " + "+".repeat(64) + "0",
            "V")) {
      assertThatThrownBy(() -> circular.expand("${V:" + offset + "}"))
          .hasMessageContaining("64 levels");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a,b}%s{,}",
        "{%s{a,b},x{a,b}}",
        "%s{1..4}",
        "$1$2$1$2.",
        "$* $*",
        "${P/$1$2$1$2.}"
      })
  void everyWayOfRepeatingTextHasTheLimitOnAValue(String form) {
    String quarter = "x".repeat(1 << 20);
    Expander large =
        Expander.of(Sources.of(Map.of("P", "p", "1", quarter, "2", quarter))).withBraces();
    assertThat(large.expand("$1$2$1$2").length()).isEqualTo(4 << 20);
    String text = form.replace("x", quarter).replace("%s", quarter);
    assertThatThrownBy(() -> large.expand(text)).hasMessageContaining("4 MiB");
  }

  @Test
  void aBackslashJoinsLines() {
    assertThat(expander.expand("a\\\nb")).isEqualTo("ab");
  }

  @Test
  void aTildeStaysIfTheUserHasNoHome() {
    String home = System.setProperty("user.home", "?");
    try {
      assertThat(Expander.of(Sources.of(Map.of())).withTilde().expand("~/x")).isEqualTo("~/x");
    } finally {
      System.setProperty("user.home", home);
    }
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
        "${!E}",
        "${F:1 2}",
        "${F:(1}",
        "${F:09}",
        "${F:1%0}",
        "${F#'}",
        "${*:1:-1}",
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
