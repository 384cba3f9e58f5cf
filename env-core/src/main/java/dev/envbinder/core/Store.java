package dev.envbinder.core;

import java.util.List;
import java.util.function.Predicate;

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
   * Copies every variable of the source, with its origin, over those here.
   *
   * @throws EnvException if the source has a faulty value, and then nothing has changed
   */
  default void setAll(Source source) {
    Source copy = Copy.of(source.snapshot());
    copy.toMap().forEach((name, value) -> set(name, value, copy.origin(name)));
  }

  /** Like {@link #setAll}, but leaves the variables that are already set, even to empty text. */
  default void setAllIfAbsent(Source source) {
    Source copy = Copy.of(source.snapshot());
    copy.toMap()
        .forEach(
            (name, value) -> {
              if (get(name) == null) {
                set(name, value, copy.origin(name));
              }
            });
  }

  /** Returns a copy of the variables and their origins. */
  @Override
  default Source snapshot() {
    return Copy.of(this);
  }
}
