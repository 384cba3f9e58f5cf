package dev.envbinder.core.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.dotenv.DotenvFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class EditLockTest {
  private static final Duration SHORT = Duration.ofMillis(50);

  @TempDir Path directory;
  private Path file;
  private Path lockFile;
  private final List<Process> started = new ArrayList<>();

  /** Holds the lock until its input ends. */
  static final class Holder {
    public static void main(String[] args) {
      EditLock.holding(
          Path.of(".env"),
          () -> {
            System.out.println("ready");
            return awaitInput();
          });
    }
  }

  /** Adds a hundred names once its input ends. */
  static final class Adder {
    public static void main(String[] args) {
      System.out.println("ready");
      awaitInput();
      for (int i = 0; i < 100; i++) {
        add(Path.of(".env"), args[0] + i);
      }
    }
  }

  @BeforeEach
  void makeTheFile() throws IOException {
    file = Files.writeString(directory.resolve(".env"), "");
    lockFile = directory.resolve(".env.envbinder-lock");
  }

  @AfterEach
  void endWhatWasStarted() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void processesLoseNoEditThoughTheHolderIsKilled() throws Exception {
    Process holder = start(Holder.class, "");
    List<Process> adders = List.of(start(Adder.class, "A"), start(Adder.class, "B"));
    for (Process adder : adders) {
      adder.getOutputStream().close();
    }
    assertThatThrownBy(() -> EditLock.holding(file, SHORT, () -> "entered"))
        .isInstanceOf(EnvException.class)
        .hasMessageContainingAll("Cannot write", "another process", ".env.envbinder-lock");
    assertThat(file).isEmptyFile();

    holder.toHandle().destroyForcibly();

    for (Process adder : adders) {
      assertThat(adder.waitFor()).isZero();
    }
    assertThat(DotenvFile.read(file).names()).hasSize(200);
    assertThat(directory.toFile().list()).containsExactly(".env");
  }

  @Test
  void aLockFileThatIsGoneLocksNothing() throws Exception {
    Process first = start(Holder.class, "");
    FutureTask<String> waiting =
        new FutureTask<>(() -> EditLock.holding(file, Duration.ofSeconds(100), () -> "entered"));
    Thread waiter = new Thread(waiting);
    waiter.start();
    while (waiter.getState() != Thread.State.TIMED_WAITING) {
      waiter.join(1);
    }
    // As if the first were killed between deleting its lock file and marking it.
    Files.delete(lockFile);
    Process second = start(Holder.class, "");
    first.toHandle().destroyForcibly();
    first.waitFor();

    waiter.join(200);
    assertThat(waiting).isNotDone();
    second.getOutputStream().close();
    assertThat(waiting.get()).isEqualTo("entered");
  }

  @Test
  void aWaitForAThreadIsBoundedToo() {
    CompletableFuture<String> other =
        EditLock.holding(
            file,
            () -> {
              CompletableFuture<String> attempt =
                  CompletableFuture.supplyAsync(() -> EditLock.holding(file, SHORT, () -> "in"));
              attempt.exceptionally(Throwable::toString).join();
              return attempt;
            });
    assertThatThrownBy(other::join).hasMessageContaining("another thread");
  }

  @Test
  void aLockThatOtherCodeInThisJvmHoldsIsWaitedFor() throws IOException {
    try (FileChannel other =
        FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      other.lock();
      assertThatThrownBy(() -> EditLock.holding(file, SHORT, () -> "entered"))
          .hasMessageContaining("still locked");
    }
  }

  @Test
  void aFailedOrInterruptedEditLeavesNoFile() {
    assertThatThrownBy(() -> EditLock.holding(file, () -> List.of().iterator().next()))
        .isInstanceOf(RuntimeException.class);
    Thread.currentThread().interrupt();
    assertThat(EditLock.holding(file, () -> "entered")).isEqualTo("entered");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(directory.toFile().list()).containsExactly(".env");
  }

  @Test
  void aWriteGoesOnWhereNoLockFileFits() throws IOException {
    Files.writeString(lockFile, "someone's notes");
    add(file, "A");
    assertThat(lockFile).hasContent("someone's notes");

    Files.delete(lockFile);
    Files.createSymbolicLink(lockFile, directory.resolve("nowhere"));
    add(file, "B");
    assertThat(directory.resolve("nowhere")).doesNotExist();
    assertThat(DotenvFile.read(file).names()).containsExactly("A", "B");

    Path longest = Files.writeString(directory.resolve("n".repeat(250)), "");
    add(longest, "C");
    assertThat(longest).hasContent("C=1");
  }

  private Process start(Class<?> main, String argument) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                ChildJvm.CLASS_PATH,
                main.getName(),
                argument)
            .directory(directory.toFile())
            .start();
    started.add(process);
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("ready");
    return process;
  }

  private static void add(Path path, String name) {
    EditLock.holding(
        path,
        () -> {
          DotenvFile.read(path).with(name, "1").write(path);
          return name;
        });
  }

  private static int awaitInput() {
    try {
      return System.in.read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
