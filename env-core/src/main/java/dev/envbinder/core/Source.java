package dev.envbinder.core;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Named text values, each with an origin. {@code Sources} makes the usual ones; implement {@link
 * #get} and {@link #names} for your own.
 *
 * <p>The library's sources are thread-safe unless they say otherwise, and their {@code toString}
 * shows no value.
 */
public interface Source {
  /**
   * Returns the variable's text, which may be empty, or null if it is unset.
   *
   * @throws EnvException if this one value is faulty, or the source cannot be reached
   */
  @Nullable String get(String name);

  /** Returns the names that are set, faulty ones included; none if they cannot be listed. */
  Set<String> names();

  /** Returns where the variable comes from or, if it is unset, a name for this source. */
  default Origin origin(String name) {
    return Origin.of(getClass().getName());
  }

  /**
   * Returns the sources that this one consists of, highest first and none of them layered. Readers
   * and binders try all the names of a setting in one layer of a {@link #snapshot} before the next.
   */
  default List<Source> layers() {
    return List.of(this);
  }

  /**
   * Returns a view that no later change affects. A bind takes one and reads only from it. The
   * default suits a source that never changes.
   *
   * @throws EnvException if the source cannot be reached
   */
  default Source snapshot() {
    return this;
  }

  /**
   * Returns an unmodifiable copy of every variable, in the order of {@link #names}.
   *
   * @throws EnvException with a problem for each faulty value
   */
  default Map<String, String> toMap() {
    return Copy.of(snapshot()).toMap();
  }
}
