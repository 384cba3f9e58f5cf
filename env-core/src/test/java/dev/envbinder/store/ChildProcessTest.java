package dev.envbinder.store;

import static dev.envbinder.store.Fixtures.env;
import static dev.envbinder.store.Fixtures.printenv;
import static dev.envbinder.store.Fixtures.received;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.internal.source.PosixJvm;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
@SuppressWarnings("try")
class ChildProcessTest {
  private final ProcessEnvironment process = ProcessEnvironment.instance();
  @AutoClose final ProcessEnvironment.Saved saved = process.save();

  @Test
  void aChildGetsExactlyTheEnvironment() throws IOException {
    Environment env = env("A= $x 'y'\n=", "EMPTY", "odd.name=1", "PATH=/nowhere");

    assertThat(received(env.applyTo(printenv())))
        .containsExactlyInAnyOrderElementsOf(env.toEntries());
    assertThat(received(new Environment().applyTo(printenv()))).isEmpty();
  }

  @Test
  void whatWouldNotArriveIsRefusedAllAtOnce() {
    ProcessBuilder builder = printenv();

    assertThatThrownBy(() -> env("OK=1", "A=tiger\0", "B=tiger\ud800").applyTo(builder))
        .isInstanceOf(EnvException.class)
        .hasMessageContainingAll("A (program): holds NUL", "B (program): holds half")
        .hasMessageNotContaining("tiger");
    assertThat(builder.environment()).containsKey("PATH").doesNotContainKey("OK");
  }

  @Test
  void anOverlaysChildGetsOnlyTheExportedStores() throws IOException {
    Environment shared = env("A=shared");
    Overlay inner = Overlay.of(env("A=local", "HIDDEN=1"), shared).exporting(shared);
    Overlay outer = Overlay.of(env("ALSO_HIDDEN=1"), inner, process).exporting(inner);
    outer.export("B", "exported");

    assertThat(received(outer.applyTo(printenv())))
        .containsExactlyInAnyOrder("A=shared", "B=exported");
  }

  @Test
  void runsACommandWithASourceLoaded(@TempDir Path directory) throws Exception {
    Path out = directory.resolve("out");
    ProcessBuilder command = printenv().redirectOutput(out.toFile());
    process.clear();
    process.set("A", "process");

    try (Scope scope = Scope.with(Map.of("S", "scope"))) {
      assertThat(process.run(command, env("A=file", "B=file"))).isZero();
    }
    assertThat(Fixtures.entries(Files.readAllBytes(out)))
        .containsExactlyInAnyOrder("A=process", "B=file", "S=scope");

    assertThat(process.runOverriding(command, env("A=file"))).isZero();
    assertThat(Fixtures.entries(Files.readAllBytes(out))).containsExactly("A=file");
    assertThat(process.run(new ProcessBuilder("/bin/sh", "-c", "exit $N"), env("N=7")))
        .isEqualTo(7);
    assertThat(process.toMap()).isEqualTo(Map.of("A", "process"));
  }

  @Test
  void aFilesReferencesSeeWhatTheCommandGets(@TempDir Path directory) throws Exception {
    Path file = Files.writeString(directory.resolve(".env"), "N=1\nCODE=${N}0\n");
    ProcessBuilder command = new ProcessBuilder("/bin/sh", "-c", "exit $CODE");
    process.set("N", "2");

    assertThat(process.run(command, Sources.file(file))).isEqualTo(20);
    assertThat(process.runOverriding(command, Sources.file(file))).isEqualTo(10);
  }

  @Test
  void anInterruptEndsTheCommand() {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> process.run(new ProcessBuilder("/bin/sleep", "300"), env()))
        .isInstanceOf(InterruptedException.class);
    assertThat(ProcessHandle.current().children().filter(child -> !before.contains(child)))
        .allSatisfy(child -> assertThat(child.onExit().get().isAlive()).isFalse());
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  void inheritedBytesPassThroughAnyLocale(String locale) throws Exception {
    assertThat(PosixJvm.run(locale, HandsOn.class)).isEqualTo("streams are inherited");
  }

  static final class HandsOn {
    private HandsOn() {}

    public static void main(String[] args) throws Exception {
      String locale = "LC_ALL=" + System.getenv("LC_ALL");
      String[] intended = {
        locale,
        "NEW=1",
        bytes("CITY=Zürich=€"),
        bytes("MARK=\uFFFD"),
        "LATIN=tigeré",
        bytes("NÉ=odd")
      };
      ProcessEnvironment process = ProcessEnvironment.instance();
      process.remove("PLAIN");
      process.remove("CITY_OLD");
      Environment copy = Environment.of(Sources.process());
      copy.set("NEW", "1");
      Overlay overlay = Overlay.of(env("LOCAL=1"), process).exporting(process);
      overlay.export("NEW", "1");

      assertThat(received(copy.applyTo(printenv()))).containsExactlyInAnyOrder(intended);
      assertThat(received(overlay.applyTo(printenv()))).containsExactlyInAnyOrder(intended);
      try (Scope scope = Scope.only(Sources.process())) {
        assertThat(received(process.applyTo(printenv()))).containsExactlyInAnyOrder(intended);
        assertThat(Sources.process().snapshot().get("CITY")).isEqualTo("Zürich=€");
        assertThatThrownBy(() -> Sources.process().get("LATIN")).hasMessageContaining("not UTF-8");
      }
      assertThat(copy.deltas()).containsOnlyKeys("NEW");
      assertThatThrownBy(() -> copy.applyTo(env().applyTo(printenv())))
          .hasMessageContaining("LATIN (environment): is not valid text");

      overlay.set("LATIN", "mended");
      assertThat(received(process.applyTo(printenv()))).contains("LATIN=mended");

      Environment changed = env("CITY=Köln");
      if (locale.equals("LC_ALL=C")) {
        assertThatThrownBy(() -> changed.applyTo(printenv()))
            .hasMessageContaining("LC_ALL=C.UTF-8");
      } else {
        assertThat(received(changed.applyTo(printenv()))).containsExactly(bytes("CITY=Köln"));
      }
      process.run(new ProcessBuilder("/bin/sh", "-c", "printf 'streams are inherited'"), env());
    }

    private static String bytes(String text) {
      return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
  }
}
