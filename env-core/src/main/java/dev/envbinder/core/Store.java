package dev.envbinder.core;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A source that can be changed. Each implementation states its thread safety; the default methods
 * are not atomic.
 */
public interface Store extends Source {
  /**
   * Sets a variable.
   *
   * @throws EnvException if the store cannot hold the name or the value
   */
  void set(String name, String value);

  /** Sets a variable and, if this store keeps origins, where it came from. */
  default void set(String name, String value, Origin origin) {
    set(name, value);
  }

  /** Removes a variable, and returns whether it was set. */
  boolean remove(String name);

  /** Removes every variable. */
  default void clear() {
    removeIf(name -> true);
  }

  /** Removes the variables whose names match, and returns whether there were any. */
  default boolean removeIf(Predicate<? super String> nameMatches) {
    boolean removed = false;
    for (String name : List.copyOf(names())) {
      removed |= nameMatches.test(name) && remove(name);
    }
    return removed;
  }

  /**
   * Copies every variable of the source, with its origin, over those here. A blank name is skipped.
   *
   * @throws EnvException if the source has a faulty value, and then nothing has changed
   */
  default void setAll(Source source) {
    Source copy = Copy.of(source.snapshot());
    for (Map.Entry<String, String> variable : copy.toMap().entrySet()) {
      if (!variable.getKey().isBlank()) {
        set(variable.getKey(), variable.getValue(), copy.origin(variable.getKey()));
      }
    }
  }

  /** Like {@link #setAll}, but leaves the variables that are already set, even to empty text. */
  default void setAllIfAbsent(Source source) {
    Source copy = Copy.of(source.snapshot());
    Set<String> present = Set.copyOf(names()); // A faulty value is set, but cannot be got.
    for (String name : copy.names()) {
      String value = copy.get(name);
      if (value != null && !name.isBlank() && !present.contains(name) && get(name) == null) {
        set(name, value, copy.origin(name));
      }
    }
  }

  /** Returns a copy of the variables and their origins. A faulty value fails when it is read. */
  @Override
  default Source snapshot() {
    Map<String, Origin> origins = new LinkedHashMap<>();
    Map<String, String> values = new HashMap<>();
    Map<String, EnvException> faults = new HashMap<>();
    for (String name : names()) {
      try {
        String value = get(name);
        if (value == null) {
          continue;
        }
        values.put(name, value);
      } catch (EnvException e) {
        faults.put(name, e);
      }
      origins.put(name, origin(name));
    }
    return new Source() {
      @Override
      public @Nullable String get(String name) {
        EnvException fault = faults.get(name);
        if (fault != null) {
          throw fault;
        }
        return values.get(name);
      }

      @Override
      public Set<String> names() {
        return Collections.unmodifiableSet(origins.keySet());
      }

      @Override
      public Origin origin(String name) {
        return origins.getOrDefault(name, Origin.of("snapshot"));
      }
    };
  }
}
