package dev.envbinder.store;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.Store;
import dev.envbinder.core.internal.source.MapSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A store in memory, in insertion order. It remembers what it was created with, its {@link #base},
 * and can tell what has changed since.
 *
 * <pre>{@code
 * Environment child = Environment.of(Sources.process()).select(List.of("PATH", "HOME"));
 * child.set("MODE", "batch");
 * child.applyTo(new ProcessBuilder("make")).start();
 * }</pre>
 *
 * <p>Names ignore case on Windows and after {@link #ignoringCase}. A name cannot hold {@code =} or
 * NUL. A blank name is skipped by whatever imports many variables, and refused by {@link #set}. An
 * inherited variable that is not valid text is imported all the same: reading it fails, and child
 * processes get its bytes.
 *
 * <p>Thread-safe: each method is atomic, and one that fails has changed nothing. Two environments
 * are equal only if they are the same; compare their {@link #toMap} instead.
 */
public final class Environment implements Store {
  static final Origin PROGRAM = Origin.of("program");

  private final Object lock = new Object();
  private final Table base;
  private Table table;

  /** Whether the table has been handed out, and so must be copied before it is changed. */
  private boolean shared = true;

  /** Creates an empty environment. */
  public Environment() {
    this(List.of());
  }

  private Environment(List<StoredVariable> variables) {
    this(new Table(variables, Table.WINDOWS, PROGRAM));
  }

  Environment(Table base) {
    this.base = base;
    this.table = base;
  }

  /**
   * Copies a source, with its origins.
   *
   * @throws EnvException with a problem for each faulty value or name
   */
  public static Environment of(Source source) {
    return new Environment(StoredVariable.readAll(source));
  }

  /** Copies a map, in its order. A null value counts as unset. */
  public static Environment of(Map<String, String> variables) {
    return of(new MapSource(variables));
  }

  /**
   * Reads {@code KEY=VALUE} entries, each split at its first {@code =}. A bare {@code KEY} is
   * empty, and the last entry for a name wins.
   */
  public static Environment ofEntries(List<String> entries) {
    List<StoredVariable> variables = new ArrayList<>();
    for (String entry : entries) {
      String[] parts = entry.split("=", 2);
      if (!parts[0].isBlank()) {
        variables.add(StoredVariable.of(parts[0], parts.length == 2 ? parts[1] : "", PROGRAM));
      }
    }
    return new Environment(variables);
  }

  /** Returns an unmodifiable list of {@code KEY=VALUE} entries, in order. */
  public List<String> toEntries() {
    List<String> entries = new ArrayList<>();
    toMap().forEach((name, value) -> entries.add(name + "=" + value));
    return Collections.unmodifiableList(entries);
  }

  /** Returns an independent copy. Like every copy here, it has no deltas yet. */
  public Environment copy() {
    return new Environment(share());
  }

  /** Returns a copy in the order of {@link String#compareTo} by name, ignoring case if it does. */
  public Environment sorted() {
    List<StoredVariable> variables = new ArrayList<>(share().variables());
    variables.sort(Comparator.comparing(variable -> base.key(variable.name)));
    return new Environment(base.holding(variables));
  }

  /**
   * Returns a copy whose names ignore case. Of two that differ only by case, the first gives the
   * spelling and the last the value.
   */
  public Environment ignoringCase() {
    return new Environment(new Table(share().variables(), true, PROGRAM));
  }

  /** Returns a copy with only the variables whose names match. */
  public Environment filter(Predicate<? super String> nameMatches) {
    List<StoredVariable> variables = new ArrayList<>(share().variables());
    variables.removeIf(variable -> !nameMatches.test(variable.name));
    return new Environment(base.holding(variables));
  }

  /** Returns a copy with only those of the named variables that are set. */
  public Environment select(Collection<String> names) {
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      keys.add(base.key(name));
    }
    return filter(name -> keys.contains(base.key(name)));
  }

  /** Returns a copy with only the variables under the prefix, which stays in their names. */
  public Environment selectPrefix(String prefix) {
    String key = base.key(prefix);
    return filter(name -> base.key(name).startsWith(key));
  }

  /** Returns the variables that this environment was created with. */
  public Source base() {
    return base;
  }

  /**
   * Returns what differs from the {@link #base}: the value of each variable that is new or changed,
   * and an empty {@code Optional} for each that is gone. The map is an unmodifiable copy.
   */
  public Map<String, Optional<String>> deltas() {
    Table now = share();
    Map<String, Optional<String>> deltas = new LinkedHashMap<>();
    for (StoredVariable variable : now.variables()) {
      StoredVariable before = base.find(variable.name);
      if (before == null || !Objects.equals(before.text, variable.text)) {
        deltas.put(variable.name, Optional.ofNullable(variable.read()));
      }
    }
    for (String name : base.names()) {
      if (now.find(name) == null) {
        deltas.put(name, Optional.empty());
      }
    }
    return Collections.unmodifiableMap(deltas);
  }

  /** Sets and removes variables as the {@link #deltas} of any environment say. */
  public void applyDeltas(Map<String, Optional<String>> deltas) {
    List<StoredVariable> changed = new ArrayList<>();
    List<String> gone = new ArrayList<>();
    for (Map.Entry<String, Optional<String>> delta : deltas.entrySet()) {
      if (delta.getValue().isPresent()) {
        changed.add(StoredVariable.of(delta.getKey(), delta.getValue().get(), PROGRAM));
      } else {
        gone.add(Objects.requireNonNull(delta.getKey(), "name"));
      }
    }
    synchronized (lock) {
      own().removeAll(gone);
      own().putAll(changed);
    }
  }

  /**
   * Makes these variables the whole environment of the builder's processes, and returns the
   * builder.
   *
   * @throws EnvException if a variable would not arrive intact, as with NUL, or new non-ASCII text
   *     in a POSIX locale; the builder is then unchanged
   */
  public ProcessBuilder applyTo(ProcessBuilder builder) {
    ChildProcesses.setEnvironment(builder, share().variables());
    return builder;
  }

  @Override
  public @Nullable String get(String name) {
    synchronized (lock) {
      return table.get(name);
    }
  }

  /** Returns an unmodifiable copy of the names, in order. */
  @Override
  public Set<String> names() {
    return share().names();
  }

  @Override
  public Origin origin(String name) {
    synchronized (lock) {
      return table.origin(name);
    }
  }

  @Override
  public Source snapshot() {
    return share();
  }

  /** Sets a variable, with the origin {@code program}. One that exists keeps its position. */
  @Override
  public void set(String name, String value) {
    set(name, value, PROGRAM);
  }

  @Override
  public void set(String name, String value, Origin origin) {
    StoredVariable variable = StoredVariable.of(name, value, origin);
    synchronized (lock) {
      own().putAll(List.of(variable));
    }
  }

  @Override
  public void setAll(Source source) {
    // Read outside the lock, so that two environments can load each other.
    List<StoredVariable> variables = StoredVariable.readAll(source);
    synchronized (lock) {
      own().putAll(variables);
    }
  }

  @Override
  public void setAllIfAbsent(Source source) {
    List<StoredVariable> variables = StoredVariable.readAll(source);
    synchronized (lock) {
      variables.removeIf(variable -> table.find(variable.name) != null);
      own().putAll(variables);
    }
  }

  @Override
  public boolean remove(String name) {
    synchronized (lock) {
      return own().removeAll(List.of(name));
    }
  }

  /** Removes the variables whose names match. Other threads wait while the predicate runs. */
  @Override
  public boolean removeIf(Predicate<? super String> nameMatches) {
    synchronized (lock) {
      Set<String> doomed = filter(nameMatches).names();
      return own().removeAll(doomed);
    }
  }

  /** Returns the number of variables, and no value. */
  @Override
  public String toString() {
    return "Environment of " + share();
  }

  Table share() {
    synchronized (lock) {
      shared = true;
      return table;
    }
  }

  void restore(Table saved) {
    synchronized (lock) {
      table = saved;
      shared = true;
    }
  }

  private Table own() {
    if (shared) {
      table = table.holding(table.variables());
      shared = false;
    }
    return table;
  }
}
