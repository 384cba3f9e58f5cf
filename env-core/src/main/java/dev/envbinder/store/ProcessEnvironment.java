package dev.envbinder.store;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.Store;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.source.ProcessSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The JVM-wide environment: what the process inherited, and the program's changes to it. Readers,
 * binders, {@code Sources.process()} and children started through this class see the changes.
 * <b>{@link System#getenv} and a plain {@link ProcessBuilder} do not</b>, since a JVM cannot change
 * its own environment.
 *
 * <p>The {@link Store} methods ignore any {@link Scope}. Those that start a process or find a home
 * directory see the calling thread's scopes, as readers do. Names follow the rules of {@link
 * Environment}.
 *
 * <p>Thread-safe: each change is atomic, and one that fails has changed nothing. Changes reach all
 * threads, so tests that run in parallel should use a scope instead.
 */
public final class ProcessEnvironment implements Store {
  private static final ProcessEnvironment INSTANCE = new ProcessEnvironment();

  static {
    Hooks.plugIn(
        new Hooks.Overrides() {
          @Override
          public Source snapshot() {
            return Scope.over(INSTANCE.snapshot());
          }

          @Override
          public boolean isIsolated() {
            return Scope.isIsolated();
          }
        });
  }

  private final Environment variables =
      new Environment(
          new Table(
              StoredVariable.readAll(ProcessSource.INHERITED),
              Table.WINDOWS,
              ProcessSource.ORIGIN));

  private ProcessEnvironment() {}

  /** Returns the one instance. */
  public static ProcessEnvironment instance() {
    return INSTANCE;
  }

  /** Remembers every variable, for a try-with-resources statement to put back. */
  public Saved save() {
    return new Saved(variables.share());
  }

  /** Sets and removes variables as the {@link Environment#deltas} of an environment say. */
  public void applyDeltas(Map<String, Optional<String>> deltas) {
    variables.applyDeltas(deltas);
  }

  /** Like {@link Environment#applyTo}, with the calling thread's scopes over these variables. */
  public ProcessBuilder applyTo(ProcessBuilder builder) {
    return Environment.of(ProcessSource.CURRENT).applyTo(builder);
  }

  /**
   * Runs a command to its end and returns its exit code. It gets what {@link #applyTo} gives, and
   * those variables of the source that are not set there. This environment does not change.
   *
   * <p>The builder's environment is replaced, and streams that it does not redirect become this
   * JVM's. If the thread is interrupted, the process is asked to end.
   *
   * @throws EnvException if the source has a faulty value, or a variable would not arrive intact
   */
  public int run(ProcessBuilder command, Source source) throws IOException, InterruptedException {
    return runWith(command, List.of(ProcessSource.CURRENT, source));
  }

  /** Like {@link #run}, but the source's variables win. */
  public int runOverriding(ProcessBuilder command, Source source)
      throws IOException, InterruptedException {
    return runWith(command, List.of(source, ProcessSource.CURRENT));
  }

  /**
   * Returns the current user's home directory: {@code HOME} ({@code USERPROFILE} on Windows), or
   * the {@code user.home} property if that is unset or empty.
   */
  public Optional<Path> homeDirectory() {
    return Homes.current();
  }

  /**
   * Returns the home directory that the system has for a user, or nothing if it knows no such user.
   * It asks {@code /bin/sh}; on Windows it knows only the current user.
   *
   * @throws EnvException if the system cannot be asked
   */
  public Optional<Path> homeDirectory(String user) {
    return Homes.of(user);
  }

  @Override
  public @Nullable String get(String name) {
    return variables.get(name);
  }

  @Override
  public Set<String> names() {
    return variables.names();
  }

  @Override
  public Origin origin(String name) {
    return variables.origin(name);
  }

  @Override
  public Source snapshot() {
    return variables.snapshot();
  }

  @Override
  public void set(String name, String value) {
    variables.set(name, value);
  }

  @Override
  public void set(String name, String value, Origin origin) {
    variables.set(name, value, origin);
  }

  @Override
  public void setAll(Source source) {
    variables.setAll(source);
  }

  @Override
  public void setAllIfAbsent(Source source) {
    variables.setAllIfAbsent(source);
  }

  @Override
  public boolean remove(String name) {
    return variables.remove(name);
  }

  @Override
  public boolean removeIf(Predicate<? super String> nameMatches) {
    return variables.removeIf(nameMatches);
  }

  @Override
  public String toString() {
    return ProcessSource.ORIGIN.toString();
  }

  private static int runWith(ProcessBuilder command, List<Source> layers)
      throws IOException, InterruptedException {
    return ChildProcesses.run(Environment.of(Resolver.layered(layers)).applyTo(command));
  }

  /** The process environment as it once was. Thread-safe. */
  public static final class Saved implements AutoCloseable {
    private final Table table;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Saved(Table table) {
      this.table = table;
    }

    /** Undoes every change since the save, by any thread. A second call does nothing. */
    @Override
    public void close() {
      if (!closed.getAndSet(true)) {
        INSTANCE.variables.restore(table);
      }
    }
  }
}
