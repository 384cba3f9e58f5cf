package dev.envbinder.expand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.EnvException;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated expressions give what bash gives, or are refused by both. */
class BashAgreementTest {
  private static final int COUNT = Integer.getInteger("expressions", 1000);
  private static final String REFUSED = "(refused)";
  private static final Map<String, String> VARIABLES =
      Map.of(
          "A", "ab/ba.c.ab",
          "B", "Éa b*😀]-\\1",
          "E", "",
          "G", "*[ab]",
          "N", "2",
          "P", "A",
          "X_1", "1",
          "X_2", "2");

  private final Random random = new Random(7);
  @TempDir Path directory;

  @Test
  void parameters() throws IOException {
    compare(() -> pick("", "x", "\\$", "\\a", "'") + reference(2) + pick("", "$U", "}"), false);
  }

  @Test
  void braces() throws IOException {
    compare(() -> "@" + braceWord(2) + ".", true);
  }

  private void compare(Supplier<String> generator, boolean braces) throws IOException {
    List<String> texts =
        Stream.generate(generator).limit(braces ? COUNT / 4 : COUNT).distinct().toList();
    StringBuilder script = new StringBuilder("shopt -u patsub_replacement; set -f -- ab 'c a'\n");
    VARIABLES.forEach((name, value) -> script.append(name + "=" + Bash.quote(value) + "\n"));
    for (String text : texts) {
      String command = braces ? "r=(" + text + "); r=${r[*]}" : "r=\"" + text + "\"";
      script.append("(eval " + Bash.quote(command) + " && printf '%s\\0' \"$r\")");
      script.append(" || printf '" + REFUSED + "\\0'\n");
    }
    List<String> expected = Bash.run(directory, script.toString());

    Map<String, String> variables = new HashMap<>(VARIABLES);
    variables.putAll(Map.of("1", "ab", "2", "c a", "#", "2"));
    Expander plain = Expander.of(Sources.of(variables));
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String actual;
      try {
        actual = (braces ? plain.withBraces() : plain).expand(texts.get(i));
      } catch (EnvException e) {
        actual = REFUSED;
      }
      if (!actual.equals(expected.get(i))) {
        differences.add(texts.get(i) + " gave «" + actual + "», bash «" + expected.get(i) + "»\n");
      }
    }
    assertThat(differences).isEmpty();
  }

  private String reference(int depth) {
    String name = pick("A", "A", "A", "B", "B", "E", "U", "!P", "1", "*");
    String operator =
        switch (random.nextInt(7)) {
          case 0 -> pick(":-", "-", ":+", "+", ":?", "?", ":=", "=") + word(depth);
          case 1 -> name.equals("*") ? ":1:1" : ":" + number() + pick("", ":" + number());
          case 2, 3 -> pick("#", "##", "%", "%%") + pattern(depth);
          case 4 -> pick("/", "//", "/#", "/%") + pattern(depth) + pick("", "/" + word(depth));
          case 5 -> pick("^", "^^", ",", ",,") + pick("", "a", "[aÉ]", "?", "*", "ab");
          default -> null;
        };
    return operator == null
        ? pick("$A", "${B}", "$U", "${#B}", "${#U}", "${!X_*}", "$#", "$2", "${!U}", "${#*}", "$*")
        : "${" + name + operator + "}";
  }

  private String number() {
    return pick("0", "1", "3", "99", " -1", " -4", " -99", "(-2)", "$N", "N+1", "010", " 2*2 ");
  }

  private String word(int depth) {
    return several(
        () ->
            depth > 0 && random.nextInt(4) == 0
                ? reference(depth - 1)
                : pick(
                    "w", " ", "\"q }\"", "'s'", "\\}", "\\\\", "\\z", "\\$", "\\\"", "&", "/",
                    "{"));
  }

  private String pattern(int depth) {
    return several(
        () ->
            depth > 0 && random.nextInt(10) == 0
                ? reference(depth - 1)
                : pick(
                    "a",
                    "b",
                    ".",
                    "*",
                    "*",
                    "*",
                    "?",
                    "\\/",
                    // Never last: bash 5.2 finds no match for *\* in a replacement.
                    "\\*?",
                    "'*'?",
                    "\"b\"",
                    "$G",
                    "\"$G\"",
                    "[a-c]",
                    "[!a]",
                    "[^b.]",
                    "[]-]",
                    "[[:alpha:]]",
                    "[[:punct:][:digit:]]",
                    "\\\\"));
  }

  private String braceWord(int depth) {
    return several(
        () ->
            depth > 0 && random.nextInt(3) == 0
                ? "{" + braceWord(depth - 1) + "," + pick("", "k", "{1..2}") + "}"
                : pick("a", "${N}", "{x}", "{3..1}", "{-01..4..3}", "{a..e..2}", "{1..b}", "\\,"));
  }

  private String several(Supplier<String> part) {
    return String.join("", Stream.generate(part).limit(random.nextInt(4)).toList());
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
