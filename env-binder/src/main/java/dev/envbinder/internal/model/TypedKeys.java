package dev.envbinder.internal.model;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Remembers which keys of a map came from a document, and how a variable spells each. The key
 * {@code eu-west} of a YAML file is written as {@code EU_WEST}, yet one that a variable or the
 * program spelt so must be written as it is, or it would not read back. Only the very string that a
 * bind handed out tells them apart, and that survives any copy of the map. Thread-safe.
 */
public final class TypedKeys {
  private record Mark(WeakReference<String> key, String inVariables) {}

  private static final Map<String, Mark> KNOWN = new WeakHashMap<>();

  private TypedKeys() {}

  /** Returns the string to put in the map for a document's key. */
  @SuppressWarnings("StringOperationCanBeSimplified") // Its identity is the mark.
  public static synchronized String mark(String typed, String inVariables) {
    Mark known = KNOWN.get(typed);
    String key = known == null ? null : known.key().get();
    if (key == null) {
      key = new String(typed);
      KNOWN.remove(key);
      KNOWN.put(key, new Mark(new WeakReference<>(key), inVariables));
    }
    return key;
  }

  /** Returns a map's key, or a list's index, as the names of variables spell it. */
  @SuppressWarnings("ReferenceEquality")
  public static synchronized String inVariables(Object key) {
    if (key instanceof Enum<?> constant) {
      return constant.name();
    }
    Mark known = KNOWN.get(key.toString());
    return known != null && known.key().get() == key ? known.inVariables() : key.toString();
  }
}
