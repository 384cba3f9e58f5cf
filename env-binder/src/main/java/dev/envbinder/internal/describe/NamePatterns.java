package dev.envbinder.internal.describe;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes the patterns for the names of items' variables. They use no lookahead, which Go's regular
 * expressions, and so Helm's, lack.
 */
final class NamePatterns {
  private NamePatterns() {}

  static boolean isOpen(String name) {
    return name.contains(Catalog.INDEX) || name.contains(Catalog.KEY);
  }

  /** Leaves out the names that a bind gives to a longer setting of the same item. */
  static String of(String name, Collection<String> others) {
    int key = name.lastIndexOf(Catalog.KEY);
    Set<String> endings = new TreeSet<>();
    for (String other : others) {
      if (lengthens(other, name)) {
        endings.add(
            other.substring(key + Catalog.KEY.length(), other.length() - tail(name).length()));
      }
    }
    return endings.isEmpty()
        ? "^" + regex(name) + "$"
        : "^" + regex(name.substring(0, key)) + endingInNone(endings) + regex(tail(name)) + "$";
  }

  /** Whether the pattern of an open name may still match a variable of the other setting. */
  static boolean mayCover(String name, String other) {
    if (!isOpen(other)) {
      return other.matches(regex(name));
    }
    boolean indexed = name.contains(Catalog.INDEX) && !name.contains(Catalog.KEY);
    if (indexed && !other.contains(Catalog.KEY)) {
      return false;
    }
    return !name.equals(other)
        && !lengthens(other, name)
        && !lengthens(name, other)
        && (head(name).startsWith(head(other)) || head(other).startsWith(head(name)))
        && (tail(name).endsWith(tail(other)) || tail(other).endsWith(tail(name)));
  }

  /** As {@code UP_<key>_READ_TIMEOUT} does {@code UP_<key>_TIMEOUT}. */
  private static boolean lengthens(String longer, String name) {
    String start = name.substring(0, name.length() - tail(name).length());
    return start.endsWith(Catalog.KEY)
        && longer.equals(start + tail(longer))
        && longer.length() > name.length()
        && longer.endsWith(tail(name));
  }

  private static String endingInNone(Set<String> endings) {
    Map<Character, Set<String>> byLast = new TreeMap<>();
    for (String ending : endings) {
      int last = ending.length() - 1;
      byLast
          .computeIfAbsent(ending.charAt(last), c -> new TreeSet<>())
          .add(ending.substring(0, last));
    }
    StringBuilder excluded = new StringBuilder();
    StringBuilder rest = new StringBuilder();
    byLast.forEach(
        (last, before) -> {
          excluded.append(last == '-' ? "\\-" : last);
          if (!before.contains("")) {
            rest.append('|')
                .append(endingInNone(before))
                .append('?')
                .append(regex(last.toString()));
          }
        });
    return "(.*[^" + excluded + "]" + rest + ")";
  }

  private static String head(String name) {
    return name.substring(0, name.indexOf('<'));
  }

  private static String tail(String name) {
    return name.substring(name.lastIndexOf('>') + 1);
  }

  private static String regex(String name) {
    return name.replace(".", "\\.").replace(Catalog.INDEX, "[0-9]+").replace(Catalog.KEY, ".+");
  }
}
