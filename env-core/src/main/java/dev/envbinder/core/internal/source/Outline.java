package dev.envbinder.core.internal.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a layer knows of how it was written, beyond its flat names and values. A layer with no
 * outline is just variables. All names here are flat ones, such as {@code DB_POOL_SIZE}.
 */
public interface Outline {
  /** One value, null or empty mapping of a document, as seen from a mapping above it. */
  interface Key {
    /**
     * Returns the keys that lead here from that mapping, as typed and split at their dots. One in
     * brackets is a single step without them, and a list's index stays on its key: {@code a[0]}.
     */
    List<String> steps();

    /**
     * Returns how many steps the mapping's own key spans if the document shows that, as it does by
     * nesting {@code host} under {@code example.com}; otherwise 0, as for a property.
     */
    int ownSteps();

    /** Returns the flat name of the place that so many steps lead to. */
    String nameAt(int steps);

    /**
     * Returns the text, or null for a null or an empty mapping.
     *
     * @throws dev.envbinder.core.EnvException if this value is faulty
     */
    @Nullable String text();

    Origin origin();
  }

  /** Returns the layer's outline, or null if it has none. */
  static @Nullable Outline of(Source layer) {
    return layer instanceof Outline outline ? outline : null;
  }

  /** Whether this layer keeps those below from supplying the name, as a list or a null can. */
  default boolean hides(String name) {
    return false;
  }

  /**
   * Like {@link #hides}, but in the flat view of a stack too, which a literal file leaves alone.
   */
  default boolean unsets(String name) {
    return false;
  }

  /** Whether a mapping is written under the name, even an empty one or an item of a list. */
  default boolean hasMapping(String name) {
    return false;
  }

  /** Returns all that is in the mapping with the name, in order. Empty text names the root. */
  default List<Key> keysUnder(String name) {
    return List.of();
  }

  /**
   * Whether this layer has keys and not variables, so that a placeholder must name a key's path.
   */
  default boolean hasPaths() {
    return false;
  }

  /** Returns the scalar or null at a path such as {@code db.hosts[0]}, as seen from the root. */
  default @Nullable Key keyAt(String path) {
    return null;
  }

  /** Returns the variable that answers for the name, if this layer accepts other spellings. */
  default String spellingOf(String name) {
    return name;
  }

  /** Returns what to tell whoever seeks the name here, whether or not this layer supplies it. */
  default List<Warning> warningsOf(String name) {
    return List.of();
  }

  /** Like {@link #warningsOf}, for what would add to the mapping but is not among its keys. */
  default List<Warning> warningsUnder(String name) {
    return List.of();
  }

  /** Returns what to tell every bind from this layer. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** Whether a framework reads this layer too, so that names outside a config's are no mistake. */
  default boolean servesFramework() {
    return false;
  }

  /** Returns the words on the lines after the name's that look like the rest of its value. */
  default List<String> restOf(String name) {
    return List.of();
  }
}
