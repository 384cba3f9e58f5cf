package dev.envbinder.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.ChildJvm;
import dev.envbinder.core.internal.source.Outline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sizes are such that quadratic work would not finish. */
class DocumentLimitsTest {
  private static final int MANY = 50_000;

  @Test
  void holdInASmallHeap(@TempDir Path directory) throws Exception {
    assertThat(
            ChildJvm.run(directory, List.of(), "-cp", ChildJvm.CLASS_PATH, Cases.class.getName()))
        .endsWith("done");
  }

  static final class Cases {
    public static void main(String[] args) throws IOException {
      chains();
      brokenChains();
      breadth();
      nesting();
      growth();
      structure();
      System.out.print("done");
    }
  }

  private static void chains() throws IOException {
    String chain = joined(MANY, i -> "k" + i + "=${k" + (i + 1) + "}\n");
    Source source = application(chain + "k" + MANY + "=x");
    for (int i = 0; i < MANY; i++) {
      assertThat(source.get("K" + i)).isEqualTo("x");
    }
  }

  private static void brokenChains() {
    String chain = joined(MANY, i -> "k" + i + "=${k" + (i + 1) + "}\n");
    refused("cycle", () -> application(chain + "k" + MANY + "=${k0}").get("K0"));
    refused("NO_END", () -> application(chain + "k" + MANY + "=${NO_END}").get("K0"));
    refused(
        "500,000 references",
        () ->
            application(joined(130_000, i -> "k" + i + "=${k" + (i + 1) + "}\n") + "k130000=x")
                .get("K0"));
  }

  private static void breadth() throws IOException {
    String keys = joined(MANY / 2, i -> "k" + i + "=${NO_K:x}\n");
    String all = joined(MANY / 2, i -> "${k" + i + "}");
    assertThat(application(keys + "all=${NO_ALL:" + all + "}").get("ALL")).hasSize(MANY / 2);
    assertThat(application("k=" + "${".repeat(1_000_000)).get("K")).hasSize(2_000_000);
  }

  private static void nesting() throws IOException {
    IntFunction<String> defaults = n -> "k=" + "${N:".repeat(n) + "x" + "}".repeat(n);
    assertThat(application(defaults.apply(64)).get("K")).isEqualTo("x");
    for (int depth : new int[] {65, 200_000}) {
      refused("64 levels", () -> application(defaults.apply(depth)).get("K"));
      refused(
          "64 levels", () -> application("k=" + "${".repeat(depth) + "}".repeat(depth)).get("K"));
      refused(
          "64 levels",
          () -> application("spring.config.activate.on-profile=" + "!".repeat(depth) + "a"));
    }
    assertThat(application("k=1\n#---\n".repeat(1000)).get("K")).isEqualTo("1");
    refused("1,000 documents", () -> application("k=1\n#---\n".repeat(1001)));
  }

  private static void growth() throws IOException {
    String doubling = joined(40, i -> "k%d=${k%d}${k%<d}\n".formatted(i + 1, i));
    refused("4 MiB", () -> application("k0=x\n" + doubling).get("K40"));
    assertThat(application("k0=\n" + doubling).get("K40")).isEmpty();
    String copies = "k=" + "x".repeat(1 << 20) + joined(70, i -> "\nc" + i + "=${k}");
    refused("64 MiB", () -> application(copies).toMap());
  }

  private static void structure() throws IOException {
    Source file = application(joined(MANY, i -> "m.k" + i + ".l[0].a=1\n"));
    Outline outline = Outline.of(file.layers().get(0));
    for (int i = 0; i < MANY; i++) {
      assertThat(outline.keysUnder("M_K" + i)).hasSize(1);
      assertThat(outline.hides("M_K" + i + "_L_1_A") && outline.hasMapping("M_K" + i)).isTrue();
    }
  }

  private static Source application(String text) throws IOException {
    return Sources.applicationFile(Files.writeString(Path.of("a.properties"), text));
  }

  private static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static void refused(String cause, ThrowingCallable action) {
    assertThatThrownBy(action).isInstanceOf(EnvException.class).hasMessageContaining(cause);
  }
}
