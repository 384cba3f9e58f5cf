package dev.envbinder.core.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.expand.Expander;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit just under and just over, in a JVM with a heap of 256 MB. */
class LimitsTest {
  private static final int MIB = 1 << 20;

  @Test
  void holdInASmallHeap(@TempDir Path directory) throws Exception {
    assertThat(
            ChildJvm.run(directory, List.of(), "-cp", ChildJvm.CLASS_PATH, Cases.class.getName()))
        .endsWith("done");
  }

  static final class Cases {
    public static void main(String[] args) throws IOException {
      files();
      values();
      totals();
      nesting();
      chains();
      tangles();
      crowds();
      listings();
      edits();
      work();
      documents();
      System.out.print("done");
    }
  }

  private static void files() throws IOException {
    String densest = "A=\n".repeat(16 * MIB / 3 - 1) + "B=12";
    assertThat(file("a.env", densest).get("B")).isEqualTo("12");
    refused("16 MiB", () -> file("a.env", densest + "3"));
    refused("16 MiB", () -> DotenvFile.parse(densest + "3"));
    assertThatThrownBy(() -> DotenvFile.parse("!\n".repeat(8 * MIB)))
        .isInstanceOfSatisfying(EnvException.class, e -> assertThat(e.problems()).hasSize(1000));
  }

  private static void values() throws IOException {
    String most = "x".repeat(4 * MIB);
    Map<String, String> forms =
        Map.of(
            "a.env",
            "K='%s'",
            "a.json",
            "{\"K\":\"%s\"}",
            "a.yml",
            "K: %s",
            "a.properties",
            "K=%s");
    for (Map.Entry<String, String> form : forms.entrySet()) {
      assertThat(file(form.getKey(), form.getValue().formatted(most)).get("K")).hasSize(4 * MIB);
      Source over = file(form.getKey(), form.getValue().formatted(most + "x"));
      refused("4 MiB", () -> over.get("K"));
    }
    Source source = parse("A=" + most + "\nB=${A}\nC=${A}x\nD=${A//x/$A}");
    assertThat(source.get("B")).hasSize(4 * MIB);
    refused("4 MiB", () -> source.get("C"));
    Source repeated =
        DotenvFile.parse("K=" + "$S".repeat(4 * MIB + 1)).resolve(Sources.of(Map.of("S", "s")));
    refused("4 MiB", () -> repeated.get("K"));
    refused("4 MiB", () -> source.get("D"));
    refused("4 MiB", () -> DotenvFile.empty().with("K", most + "x"));
    Expander expander = Expander.of(source).withBraces();
    assertThat(expander.expand("$A")).hasSize(4 * MIB);
    for (String text : List.of("$A.", "{1..999999999999}", "{a,b}".repeat(40))) {
      refused("4 MiB", () -> expander.expand(text));
    }
  }

  private static void totals() throws IOException {
    String most = "A=" + "ж".repeat(MIB) + "\nB=b\n" + lines(64, i -> "V" + i + "=$A");
    assertThat(parse(most).toMap()).hasSize(66);
    refused("64 MiB", () -> parse(most + "C=$B").toMap());
    refused("64 MiB", () -> parse(most + "C=${D:=d}").toMap());
    String aliases = "a: &a " + "x".repeat(MIB) + "\n" + lines(62, i -> "v" + i + ": *a");
    assertThat(file("a.yml", aliases).names()).hasSize(63);
    refused("64 MiB", () -> file("a.yml", aliases + "w: *a"));
  }

  private static void nesting() throws IOException {
    IntFunction<String> words = n -> "${U:-".repeat(n) + "x" + "}".repeat(n);
    IntFunction<String> braces = n -> "{,".repeat(n) + "x" + "}".repeat(n);
    IntFunction<String> tree = n -> "{\"a\": ".repeat(n) + "1" + "}".repeat(n);
    Expander expander = Expander.of(Sources.of(Map.of())).withBraces();
    assertThat(parse("K=" + words.apply(64)).get("K")).isEqualTo("x");
    assertThat(expander.expand(words.apply(64) + " " + braces.apply(64))).isEqualTo("x x");
    assertThat(file("a.json", tree.apply(64)).names()).hasSize(1);
    assertThat(file("a.yml", tree.apply(64)).names()).hasSize(1);
    for (int depth : new int[] {65, 200_000}) {
      refused("64 levels", () -> parse("K=" + words.apply(depth)).get("K"));
      refused("64 levels", () -> expander.expand(words.apply(depth)));
      refused("64 levels", () -> expander.expand(braces.apply(depth)));
      refused("64 levels", () -> file("a.json", tree.apply(depth)));
      refused("64 levels", () -> file("a.yml", tree.apply(depth)));
    }
  }

  private static void chains() {
    int n = 249_999;
    Source plain = parse("V0=x\n" + lines(n, i -> "V" + (i + 1) + "=$V" + i));
    assertThat(plain.get("V" + n)).isEqualTo("x");
    assertThat(plain.origin("V" + n).references()).hasSize(n);
  }

  /** Small values in great numbers, which the limits on text do not bound. */
  private static void crowds() {
    assertThat(parse("V=x\n" + lines(100_000, i -> "V=${V:-y}")).get("V")).isEqualTo("x");
    String chain = "V0=x\n" + lines(890_000, i -> "V" + (i + 1) + "=${V" + i + "}");
    refused("500,000 references", () -> parse(chain).get("V890000"));
    refused("500,000 references", () -> parse("K=${V=}\n".repeat(2 * MIB)).get("V"));
    refused(
        "500,000 references",
        () ->
            parse("K=${U-" + lines(2 * MIB, i -> "${" + name(i) + "-}").replace("\n", "") + "}")
                .get("K"));
  }

  /** Sizes are compared as numbers, so that a failure prints no collection. */
  private static void listings() throws IOException {
    int n = 2_700_000;
    Source tiny = file("a.env", lines(n, i -> name(i) + "=") + "L_=${!L_*}");
    assertThat(tiny.names().size()).isEqualTo(n + 1);
    assertThat(tiny.toMap().size()).isEqualTo(n + 1);
    refused("500,000 names", () -> Sources.layered(Sources.of(Map.of()), tiny).toMap());
  }

  private static void edits() throws IOException {
    Path path =
        Files.writeString(
            Path.of("a.env"), "\uFEFF" + "A=12\n".repeat(3_000_000) + "#".repeat(MIB));
    DotenvFile most = DotenvFile.read(path);
    DotenvFile over = most.with("B", "1".repeat(99));
    over.write(path);
    assertThat(over.names()).containsExactly("A", "B");
    assertThat(most.names()).containsExactly("A");
    refused("3 million", () -> DotenvFile.read(path).without("B").text());
  }

  /** Returns one of the shortest names. */
  private static String name(int number) {
    char letter = (char) ((number % 2 == 0 ? 'a' : 'A') + number / 2 % 26);
    return number < 52 ? "" + letter : letter + name(number / 52);
  }

  /** Shapes that would exhaust the stack or the steps if they were handled naively. */
  private static void tangles() {
    int n = 30_000;
    assertThat(parse("V=x\n" + lines(n, i -> "W" + i + "=${V:=y}")).toMap()).hasSize(n + 1);
    Source alternating =
        Sources.layered(
            parse(lines(n, i -> "A" + i + "=$B" + i)),
            parse("B0=x\n" + lines(n, i -> "B" + (i + 1) + "=${A" + i + "#z}")));
    assertThat(alternating.get("B" + n)).isEqualTo("x");
    String wide = "K=${U:-" + lines(n, i -> "$W" + i).replace("\n", "") + "}";
    assertThat(parse("V=x\n" + lines(n, i -> "W" + i + "=$V") + wide).get("K")).hasSize(n);

    DotenvFile file = DotenvFile.empty();
    for (int i = 0; i < n; i++) {
      file = file.withComment("c").with("V" + i, "1");
    }
    assertThat(file.names()).hasSize(n);
  }

  private static void work() {
    Expander expander =
        Expander.of(Sources.of(Map.of("V", "a".repeat(MIB), "P", "?".repeat(MIB / 2) + "b")));
    assertThat(expander.expand("${V//" + "*a".repeat(1000) + "b}")).hasSize(MIB);
    assertThat(expander.expand("${V/" + "?".repeat(470) + "b}")).hasSize(MIB);
    refused("steps", () -> expander.expand("${V/$P}"));
  }

  private static void documents() throws IOException {
    IntFunction<String> items = n -> "{\"k\":[" + "0,".repeat(n - 1) + "0]}";
    assertThat(file("a.json", items.apply(499_990)).get("K")).startsWith("[\"0\",");
    refused("500,000 keys", () -> file("a.json", items.apply(500_001)));
    refused("500,000 keys", () -> file("a.yml", items.apply(500_001)));
    assertThat(file("a.properties", lines(500_000, i -> "key" + i + "=" + i)).toMap())
        .hasSize(500_000);
    refused(
        "4 MiB", () -> file("a.yml", "k: [" + ("x".repeat(MIB) + ",").repeat(5) + "]").get("K"));
    String laughs = lines(40, i -> "a%d: &a%d {x: *a%d, y: *a%d}".formatted(i + 1, i + 1, i, i));
    refused("limit", () -> file("a.yml", "a0: &a0 1\n" + laughs));
    String large = lines(50_000, i -> "key" + i + ": " + "v".repeat(70));
    assertThat(file("a.yml", large).names()).hasSize(50_000);
    assertThat(file("a.json", "{\"" + "K".repeat(60_000) + "\":" + "9".repeat(5000) + "}").toMap())
        .containsValue("9".repeat(5000));
  }

  private static String lines(int count, IntFunction<String> line) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(line.apply(i)).append('\n');
    }
    return text.toString();
  }

  private static Source parse(String text) {
    return DotenvFile.parse(text).resolve(Sources.of(Map.of()));
  }

  private static Source file(String name, String text) throws IOException {
    return Sources.file(Files.writeString(Path.of(name), text));
  }

  private static void refused(String limit, ThrowingCallable action) {
    assertThatThrownBy(action)
        .hasMessageContainingAll("limit", limit)
        .isInstanceOfSatisfying(
            EnvException.class,
            e -> assertThat(e.problems().get(0).kind()).isEqualTo(Problem.Kind.LIMIT));
  }
}
