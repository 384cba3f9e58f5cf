package dev.envbinder.store;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.Layers;
import dev.envbinder.core.internal.source.MapSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * Overrides the environment for one thread, until it is closed. Readers, binders, {@code
 * Sources.process()} and children started through {@link ProcessEnvironment} see it; {@link
 * System#getenv} does not.
 *
 * <pre>{@code
 * try (Scope scope = Scope.with(Map.of("PORT", "0"))) {
 *   Config config = EnvBinder.bind(Config.class);
 *   pool.submit(Scope.wrap(task));
 * }
 * }</pre>
 *
 * <p>Scopes nest, and each is a layer of its own over those opened before it. Other threads, new
 * ones included, see a scope only in a task that was {@linkplain #wrap(Runnable) wrapped}.
 *
 * <p>Thread-safe. Scopes may be closed in any order, on any thread, and more than once.
 */
public final class Scope implements AutoCloseable {
  private static final Origin ORIGIN = Origin.of("scope");

  /** Each thread's scopes, innermost first, in a list that never changes. Some may be closed. */
  private static final ThreadLocal<@Nullable List<Scope>> STACK = new ThreadLocal<>();

  private final Source source;
  private final List<String> unset;
  private final boolean isolating;
  private volatile boolean closed;

  private Scope(Source source, List<String> unset, boolean isolating) {
    this.source = Objects.requireNonNull(source, "source");
    this.unset = unset;
    this.isolating = isolating;
  }

  /**
   * Lays a copy of the map over what the thread sees. A null value unsets the variable in outer
   * scopes and the process environment, though not in {@code ./.env}.
   */
  public static Scope with(Map<String, ? extends @Nullable String> variables) {
    Map<String, String> set = new LinkedHashMap<>();
    List<String> unset = new ArrayList<>();
    for (Map.Entry<String, ? extends @Nullable String> entry : variables.entrySet()) {
      String name = Objects.requireNonNull(entry.getKey(), "name");
      String value = entry.getValue();
      if (value == null) {
        unset.add(name);
      } else {
        set.put(name, value);
      }
    }
    Table table =
        new Table(StoredVariable.readAll(new MapSource(set, ORIGIN)), Table.WINDOWS, ORIGIN);
    return new Scope(table, unset, false).open();
  }

  /**
   * Lays a source over what the thread sees. The source is not copied: its changes show, and a
   * faulty value fails only when it is read. If it reads the process environment itself, it sees
   * that as it is outside this scope.
   */
  public static Scope with(Source source) {
    return new Scope(source, List.of(), false).open();
  }

  /**
   * Like {@link #with(Source)}, but hides everything else: outer scopes, the process environment,
   * and the files of {@code Sources.standard()} and {@code Sources.profile(name)}.
   */
  public static Scope only(Source source) {
    return new Scope(source, List.of(), true).open();
  }

  /**
   * Returns a task that runs in the scopes that this thread is in now, even if they are closed by
   * then, and in no others. Afterwards the thread that ran it is as it was, even if the task left a
   * scope open.
   */
  public static Runnable wrap(Runnable task) {
    Objects.requireNonNull(task, "task");
    List<Scope> carried = capture();
    return () -> {
      List<Scope> own = swap(carried);
      try {
        task.run();
      } finally {
        swap(own);
      }
    };
  }

  /** Like {@link #wrap(Runnable)}, for a task with a result. */
  public static <T extends @Nullable Object> Callable<T> wrap(Callable<T> task) {
    Objects.requireNonNull(task, "task");
    List<Scope> carried = capture();
    return () -> {
      List<Scope> own = swap(carried);
      try {
        return task.call();
      } finally {
        swap(own);
      }
    };
  }

  /** Returns an executor that wraps each task in the scopes of the thread that submits it. */
  public static Executor wrap(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return task -> executor.execute(wrap(task));
  }

  /** Like {@link #wrap(Executor)}. Shutting the result down shuts the given service down. */
  public static ExecutorService wrap(ExecutorService executor) {
    return ScopedExecutor.around(Objects.requireNonNull(executor, "executor"));
  }

  /** Ends this scope alone, on the thread that opened it. Tasks already wrapped keep it. */
  @Override
  public void close() {
    closed = true;
    swap(stillOpen());
  }

  /** Shows no value. */
  @Override
  public String toString() {
    return closed ? "closed scope" : "open scope";
  }

  /** Returns a fixed view of the calling thread's scopes over the process's variables. */
  static Source over(Source process) {
    if (STACK.get() == null) {
      return process;
    }
    List<Scope> scopes = capture();
    List<Source> layers = new ArrayList<>();
    TreeSet<String> hidden = new TreeSet<>(Table.WINDOWS ? String.CASE_INSENSITIVE_ORDER : null);
    for (int i = 0; i < scopes.size(); i++) {
      Scope scope = scopes.get(i);
      layers.addAll(ScopedLayer.fix(scope.source, scopes.subList(i + 1, scopes.size()), hidden));
      if (scope.isolating) {
        return new Layers(layers);
      }
      hidden.addAll(scope.unset);
    }
    layers.addAll(ScopedLayer.fix(process, List.of(), hidden));
    return new Layers(layers);
  }

  static boolean isIsolated() {
    return stillOpen().stream().anyMatch(scope -> scope.isolating);
  }

  /** Gives the calling thread other scopes, and returns those that it had. */
  static List<Scope> swap(List<Scope> scopes) {
    List<Scope> previous = Objects.requireNonNullElse(STACK.get(), List.of());
    if (scopes.isEmpty()) {
      STACK.remove();
    } else {
      STACK.set(scopes);
    }
    return previous;
  }

  private Scope open() {
    ProcessEnvironment.instance(); // Which plugs scopes into the process source.
    List<Scope> scopes = stillOpen();
    scopes.add(0, this);
    swap(scopes);
    return this;
  }

  private static List<Scope> stillOpen() {
    List<Scope> scopes = new ArrayList<>(Objects.requireNonNullElse(STACK.get(), List.of()));
    if (scopes.removeIf(scope -> scope.closed)) {
      swap(List.copyOf(scopes)); // Lets go of those that another thread closed.
    }
    return scopes;
  }

  /** Copies the open scopes; nobody can close the copies. */
  private static List<Scope> capture() {
    List<Scope> scopes = stillOpen();
    scopes.replaceAll(scope -> new Scope(scope.source, scope.unset, scope.isolating));
    return scopes;
  }
}
