package dev.envbinder.store;

import static dev.envbinder.store.Fixtures.env;
import static dev.envbinder.store.Fixtures.faulty;
import static dev.envbinder.store.Fixtures.inParallel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.source.PosixJvm;
import dev.envbinder.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("try")
class ScopeTest {
  private static final String NAME = "SCOPED";
  private static final Callable<String> READ = ScopeTest::read;

  @AutoClose("shutdownNow")
  final ExecutorService pool = Executors.newSingleThreadExecutor();

  @Test
  void nestsOverTheProcess() {
    Map<String, String> map = new HashMap<>(Map.of(NAME, "outer", "OUTER", "1"));

    try (Scope outer = Scope.with(map)) {
      map.clear();
      try (Scope inner = scope("inner")) {
        assertThat(Sources.process().snapshot().layers())
            .extracting(layer -> layer.get(NAME))
            .containsExactly("inner", "outer", null);
        assertThat(Sources.process().names()).contains(NAME, "OUTER", "PATH");
        assertThat(Sources.process().origin(NAME)).hasToString("scope");
        assertThat(ProcessEnvironment.instance().get(NAME)).isNull();
        assertThat(inner).hasToString("open scope");
      }
      assertThat(read()).isEqualTo("outer");
    }
    assertThat(read()).isNull();
  }

  @Test
  void aNullValueUnsets() {
    try (Scope unset = Scope.with(Collections.singletonMap("PATH", null))) {
      assertThat(Sources.process().get("PATH")).isNull();
      assertThat(Sources.process().names()).doesNotContain("PATH");
      try (Scope again = Scope.with(Map.of("PATH", "inner"))) {
        assertThat(Sources.process().get("PATH")).isEqualTo("inner");
      }
    }
  }

  @Test
  void onlyHidesEverythingOutsideIt() {
    try (Scope outer = scope("outer");
        Scope only = Scope.only(env("A=1"));
        Scope inner = Scope.with(Map.of("B", "2"))) {
      assertThat(Sources.standard().toMap()).isEqualTo(Map.of("A", "1", "B", "2"));
      assertThat(Hooks.isIsolated()).isTrue();
    }
    assertThat(Hooks.isIsolated()).isFalse();
  }

  @Test
  void aSourceIsLiveAndKeepsOriginsButASnapshotIsFixed() {
    Environment env = env();
    Source snapshot;
    try (Scope scope = Scope.with(env)) {
      env.set(NAME, "first", Origin.ofLine(".env", 5));
      snapshot = Sources.process().snapshot();
      env.set(NAME, "second");
      assertThat(read()).isEqualTo("second");
    }

    assertThat(snapshot.get(NAME)).isEqualTo("first");
    assertThat(snapshot.origin(NAME)).hasToString(".env:5");
  }

  @Test
  void aFaultyValueFailsAlone() {
    try (Scope scope = Scope.only(faulty())) {
      assertThat(Sources.process().get("GOOD")).isEqualTo("1");
      assertThatThrownBy(() -> Sources.process().get("BAD")).hasMessage("BAD: is broken");
      assertThat(Sources.process().names()).containsExactly("GOOD", "BAD", "WORSE");
    }
  }

  @Test
  void aSourceThatReadsTheProcessSeesItFromOutside() throws Exception {
    Source doubling = Sources.lookup(name -> name.equals(NAME) ? read() + read() : null);

    try (Scope outer = scope("x");
        Scope standard = Scope.only(Sources.standard());
        Scope once = Scope.with(doubling);
        Scope twice = Scope.only(doubling)) {
      assertThat(read()).isEqualTo("xxxx");
      assertThat(pool.submit(Scope.wrap(READ)).get()).isEqualTo("xxxx");
    }
  }

  @Test
  void aFileCanExtendTheVariableThatItOverrides(@TempDir Path directory) throws Exception {
    Path file = Files.writeString(directory.resolve(".env"), "SCOPED=${SCOPED}:file\n");

    try (Scope outer = scope("outer");
        Scope inner = Scope.with(Sources.file(file))) {
      assertThat(read()).isEqualTo("outer:file");
      assertThat(Sources.process().origin(NAME).references()).containsExactly(NAME);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void onlyHidesTheFilesOfTheWorkingDirectory(@TempDir Path directory) throws Exception {
    Files.writeString(directory.resolve(".env"), "SCOPED=dotenv\n");

    assertThat(PosixJvm.runIn(directory, "C", InDirectory.class)).isEqualTo("dotenv null null");
  }

  @Test
  void closesInAnyOrderAndMoreThanOnce() {
    Scope only = Scope.only(env("A=1"));
    Scope inner = scope("inner");

    only.close();
    only.close();
    assertThat(read()).isEqualTo("inner");
    assertThat(Sources.process().names()).contains("PATH").doesNotContain("A");

    inner.close();
    assertThat(read()).isNull();
  }

  @Test
  void closesOnAnotherThreadWithoutTouchingThatThreadsScopes() throws Exception {
    Scope pooled = pool.submit(() -> Scope.only(env(NAME + "=pooled"))).get();

    try (Scope mine = scope("mine")) {
      assertThat(pool.submit(READ).get()).isEqualTo("pooled");
      pooled.close();
      assertThat(read()).isEqualTo("mine");
      assertThat(pool.submit(READ).get()).isNull();
      assertThat(pool.submit(Hooks::isIsolated).get()).isFalse();
    }
  }

  @Test
  void aWrappedTaskOutlivesTheScopeAndLeavesNoTrace() throws Exception {
    Callable<String> carried;
    Runnable careless;
    try (Scope scope = scope("carried")) {
      carried = Scope.wrap(READ);
      careless =
          Scope.wrap(
              (Runnable)
                  () -> {
                    scope(read() + " and left open");
                    throw new IllegalStateException(read());
                  });
      assertThat(pool.submit(READ).get()).isNull();
    }

    assertThat(pool.submit(carried).get()).isEqualTo("carried");
    assertThatThrownBy(pool.submit(careless)::get).hasRootCauseMessage("carried and left open");
    assertThat(pool.submit(READ).get()).isNull();
  }

  @Test
  void aWrappedTaskDoesNotSeeTheScopesOfItsRunner() throws Exception {
    Callable<String> unscoped = Scope.wrap(READ);

    try (Scope scope = scope("runner")) {
      assertThat(unscoped.call()).isNull();
      assertThat(read()).isEqualTo("runner");
    }
  }

  @Test
  void aWrappedExecutorCarriesEachSubmittersScopes() throws Exception {
    Executor executor = Scope.wrap((Executor) pool);
    ExecutorService service = Scope.wrap(pool);

    inParallel(
        4,
        thread -> {
          for (int i = 0; i < 100; i++) {
            String own = thread + "_" + i;
            try (Scope scope = scope(own)) {
              assertThat(
                      CompletableFuture.supplyAsync(ScopeTest::read, executor)
                          .thenApplyAsync(first -> first + read(), service)
                          .join())
                  .isEqualTo(own + own);
              assertThat(read()).isEqualTo(own);
            }
          }
        });
    try (Scope scope = scope("all")) {
      assertThat(service.invokeAny(List.of(READ, READ))).isEqualTo("all");
    }
    assertThat(service.submit(READ).get()).isNull();

    service.shutdown();
    assertThat(service.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    assertThat(service.isShutdown() && service.isTerminated() && pool.isTerminated()).isTrue();
    assertThat(service.shutdownNow()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void isLoadedOnlyWhenUsed() throws Exception {
    String log = PosixJvm.run("C", FirstUse.class, "-verbose:class");

    assertThat(log.substring(0, log.indexOf("before=plain")).lines())
        .noneMatch(line -> line.matches(".* dev\\.envbinder\\.store\\.(?!ScopeTest).*"));
    assertThat(log).contains(" dev.envbinder.store.Scope ", "after=scoped");
  }

  private static Scope scope(String value) {
    return Scope.with(Map.of(NAME, value));
  }

  private static String read() {
    return Sources.process().get(NAME);
  }

  static final class InDirectory {
    private InDirectory() {}

    public static void main(String[] args) {
      try (Scope scope = Scope.only(Sources.standard())) {
        System.out.print(read());
      }
      try (Scope scope = Scope.only(env())) {
        System.out.print(" " + Sources.standard().get(NAME) + " " + Sources.profile("a").get(NAME));
      }
    }
  }

  static final class FirstUse {
    private FirstUse() {}

    public static void main(String[] args) {
      Source early = Sources.standard();
      System.out.println("before=" + early.snapshot().get("PLAIN"));
      Scope scope = Scope.with(Map.of("PLAIN", "scoped"));
      System.out.println("after=" + early.snapshot().get("PLAIN"));
      scope.close();
    }
  }
}
