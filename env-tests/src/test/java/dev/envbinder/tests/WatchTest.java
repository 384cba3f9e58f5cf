package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.Watch;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import dev.envbinder.store.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class WatchTest {
  private static final Duration INTERVAL = Duration.ofMillis(5);

  record Pair(
      int left,
      @Env(defaultValue = "0") int right,
      Optional<Secret<String>> phrase,
      @Env(as = As.FILE_CONTENTS) Optional<String> cert) {}

  @TempDir Path dir;
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final AtomicReference<Supplier<Source>> script =
      new AtomicReference<>(() -> vars("LEFT=1"));

  @Test
  void publishesOnlyWhatIsValidAndReadTheSameTwice() throws InterruptedException {
    Source broken = vars("LEFT=x");
    Iterator<Source> polls =
        List.of(
                vars("LEFT=1", "RIGHT=1"),
                vars("LEFT=2"),
                vars("LEFT=y"),
                broken,
                broken,
                broken,
                vars("LEFT=1", "RIGHT=1"),
                vars("LEFT=1", "RIGHT=1"))
            .iterator();
    CountDownLatch listening = new CountDownLatch(1);
    Thread test = Thread.currentThread();
    Supplier<Source> sources =
        () -> {
          while (!Thread.currentThread().equals(test) && listening.getCount() > 0) {
            Thread.onSpinWait();
          }
          return polls.hasNext() ? polls.next() : vars("LEFT=1", "RIGHT=3");
        };
    try (Watch<Pair> watch = watch(sources)) {
      listening.countDown();
      assertThat(events.take()).isEqualTo("problem [LEFT]");
      assertThat(events.take()).isEqualTo("1,3 [RIGHT]");
      assertThat(watch.problems()).isEmpty();
    }
  }

  @Test
  void keepsTheLastGoodConfigThroughAnEditorsSave() throws Exception {
    Path file = Files.writeString(dir.resolve(".env"), "LEFT=1\nRIGHT=1\n");
    try (Watch<Pair> watch = watch(() -> Sources.file(file))) {
      Files.move(file, dir.resolve(".env~"));
      assertThat(events.take()).startsWith("problem");
      assertThat(watch.current().left()).isOne();
      assertThat(watch.problems())
          .extracting(Problem::kind)
          .containsExactly(Problem.Kind.NOT_FOUND);
      replace(file, "LEFT=2\nRIGHT=1\n");
      assertThat(events.take()).isEqualTo("2,1 [LEFT]");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void seesAKubernetesSwapWhole() throws Exception {
    mount(0);
    for (String name : List.of("left", "right")) {
      Files.createSymbolicLink(dir.resolve(name), Path.of("..data", name));
    }
    try (Watch<Pair> watch = watch(() -> Sources.directory(dir))) {
      for (int generation = 1; generation <= 10; generation++) {
        mount(generation);
        assertThat(events.take()).isEqualTo(generation + "," + generation + " [LEFT, RIGHT]");
        assertThat(watch.current().left()).isEqualTo(generation);
      }
    }
  }

  @Test
  void noticesAChangeInAFileThatAVariableNames() throws Exception {
    Path phrase = Files.writeString(dir.resolve("phrase"), "a");
    Path cert = Files.writeString(dir.resolve("cert"), "a");
    try (Watch<Pair> watch = watch(() -> vars("LEFT=1", "PHRASE_FILE=" + phrase, "CERT=" + cert))) {
      replace(phrase, "b");
      assertThat(events.take()).isEqualTo("1,0 [PHRASE]");
      replace(cert, "b");
      assertThat(events.take()).isEqualTo("1,0 [CERT]");
      assertThat(watch.current().cert()).contains("b");
    }
  }

  @Test
  void survivesThrowingListenersAndSourcesInItsScope() throws InterruptedException {
    Environment store = Environment.ofEntries(List.of("LEFT=1"));
    Supplier<Source> sources =
        () -> {
          if (store.get("BREAK") != null) {
            throw new IllegalStateException("private text");
          }
          return Sources.standard();
        };
    try (Scope scope = Scope.only(store);
        Watch<Pair> watch =
            EnvBinder.of(Pair.class)
                .onWarning(w -> events.add(w.message()))
                .watch(sources, INTERVAL)) {
      watch.onChange(
          (config, names) -> {
            Thread.currentThread().interrupt();
            throw new AssertionError("private text");
          });
      watch.onChange((config, names) -> events.add("told " + config.left()));
      store.set("BREAK", "1");
      assertThat(events.take())
          .as("in %s", scope)
          .isEqualTo("the source threw java.lang.IllegalStateException");
      store.set("LEFT", "2");
      store.remove("BREAK");
      assertThat(events.take())
          .startsWith("a listener of the watch threw java.lang.AssertionError")
          .doesNotContain("private");
      assertThat(events.take()).isEqualTo("told 2");
    }
  }

  @Test
  void closesFromAListenerAndEndsItsDaemonThread() throws InterruptedException {
    AtomicReference<Source> source = new AtomicReference<>(vars("LEFT=1"));
    BlockingQueue<Thread> threads = new LinkedBlockingQueue<>();
    Watch<Pair> watch = EnvBinder.of(Pair.class).watch(source::get, INTERVAL);
    watch.onChange(
        (config, names) -> {
          watch.close();
          threads.add(Thread.currentThread());
        });
    watch.onChange((config, names) -> events.add("too late"));
    source.set(vars("LEFT=2"));
    Thread thread = threads.take();
    thread.join();
    assertThat(thread.isDaemon()).isTrue();
    assertThat(events).isEmpty();
    assertThat(watch.current().left()).isEqualTo(2);
  }

  @Test
  void outlivesAnErrorInOnePollAndInItsHandler() throws InterruptedException {
    AtomicBoolean crash = new AtomicBoolean();
    Supplier<Source> sources =
        () -> {
          if (crash.getAndSet(false)) {
            script.set(() -> vars("LEFT=2"));
            throw new StackOverflowError("private text");
          }
          return script.get().get();
        };
    Consumer<Problem> handler =
        problem -> {
          events.add(problem.message());
          throw new AssertionError();
        };
    try (Watch<Pair> watch = EnvBinder.of(Pair.class).onWarning(handler).watch(sources, INTERVAL)) {
      watch.onChange((config, names) -> events.add(config.left() + " " + watch.problems()));
      crash.set(true);
      assertThat(events.take()).isEqualTo("the source threw java.lang.StackOverflowError");
      assertThat(events.take()).isEqualTo("2 []");
    }
  }

  @Test
  void aFailureWhoseTextVariesIsOneState() throws InterruptedException {
    AtomicInteger polls = new AtomicInteger();
    assertBrokenOnce(() -> vars("LEFT=x" + polls.incrementAndGet()), "[LEFT]", "whole number");
  }

  @Test
  void aSourceThatFailsEveryOtherPollIsNotHealthy() throws InterruptedException {
    AtomicInteger polls = new AtomicInteger();
    assertBrokenOnce(
        () -> polls.incrementAndGet() % 2 == 0 ? vars("LEFT=1") : vars(), "[LEFT]", "not set");
  }

  @Test
  void aValueThatNeverRestsIsNotHealthy() throws InterruptedException {
    AtomicInteger polls = new AtomicInteger();
    assertBrokenOnce(
        () -> vars("LEFT=1", "RIGHT=" + polls.incrementAndGet()), "[RIGHT]", "at every poll");
  }

  @Test
  void aPollThatHangsForGoodIsReportedAndLeftBehind() throws InterruptedException {
    Semaphore never = new Semaphore(0);
    try (Watch<Pair> watch = watch(() -> script.get().get())) {
      watch.onProblem(failure -> events.add(watch.problems().toString()));
      script.set(
          () -> {
            script.set(() -> vars("LEFT=2"));
            never.acquireUninterruptibly();
            return vars("LEFT=3");
          });
      assertThat(events.take()).isEqualTo("problem []");
      assertThat(events.take()).contains("the sources hang");
      assertThat(events.take()).isEqualTo("2,0 [LEFT]");
      assertThat(watch.problems()).isEmpty();
    } finally {
      never.release();
    }
  }

  @Test
  void aNewWarningIsToldOnceThoughNoValueChanged() throws InterruptedException {
    try (Watch<Pair> watch =
        EnvBinder.of(Pair.class)
            .onWarning(warning -> events.add(warning.name()))
            .watch(() -> script.get().get(), INTERVAL)) {
      watch.onProblem(failure -> events.add("broken"));
      script.set(() -> Fixtures.dotenv("LEFT=1\nRIGTH=2"));
      assertThat(events.take()).isEqualTo("RIGTH");
      awaitPolls(() -> Fixtures.dotenv("# moved\nLEFT=1\nRIGTH=2"));
      assertThat(events).isEmpty();
    }
  }

  private void assertBrokenOnce(Supplier<Source> trouble, String names, String message)
      throws InterruptedException {
    try (Watch<Pair> watch = watch(() -> script.get().get())) {
      script.set(trouble);
      assertThat(events.take()).isEqualTo("problem " + names);
      awaitPolls(trouble);
      assertThat(watch.problems()).singleElement().asString().contains(message);
      script.set(() -> vars("LEFT=2"));
      assertThat(events.take()).isEqualTo("2,0 [LEFT]");
      assertThat(watch.problems()).isEmpty();
    }
  }

  private void awaitPolls(Supplier<Source> source) throws InterruptedException {
    CountDownLatch polls = new CountDownLatch(8);
    script.set(
        () -> {
          polls.countDown();
          return source.get();
        });
    polls.await();
  }

  @Test
  void doesNotStartOnABadConfig() {
    assertThat(refused(() -> watch(Fixtures::vars))).hasMessageContaining("LEFT");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EnvBinder.of(Pair.class).watch(Fixtures::vars, Duration.ZERO));
  }

  private Watch<Pair> watch(Supplier<Source> sources) {
    return EnvBinder.of(Pair.class)
        .watch(sources, INTERVAL)
        .onChange((config, names) -> events.add(config.left() + "," + config.right() + " " + names))
        .onProblem(e -> events.add("problem " + e.problems().stream().map(Problem::name).toList()));
  }

  private void replace(Path file, String text) throws IOException {
    Files.move(Files.writeString(dir.resolve("next"), text), file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Publishes a generation as the kubelet does: a new directory, and one rename of a link. */
  private void mount(int generation) throws IOException {
    Path data = Files.createDirectory(dir.resolve("..generation" + generation));
    Files.writeString(data.resolve("left"), generation + "\n");
    Files.writeString(data.resolve("right"), generation + "\n");
    Path link = Files.createSymbolicLink(dir.resolve("..data_tmp"), data.getFileName());
    Files.move(link, dir.resolve("..data"), StandardCopyOption.ATOMIC_MOVE);
  }
}
