package dev.envbinder.core.internal.text;

import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Spliterator;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * Whether a collection has an order of its own. {@code Set.of}, {@code HashMap} and views of them
 * have none: theirs may differ in the next run, so it means nothing and must not reach a file.
 */
public final class Ordering {
  private Ordering() {}

  public static boolean hasOwnOrder(Collection<?> items) {
    // A view passes on its collection's spliterator. These two have an order and do not report it.
    return items.spliterator().hasCharacteristics(Spliterator.ORDERED)
        || items instanceof EnumSet
        || items instanceof CopyOnWriteArraySet;
  }

  public static boolean hasOwnOrder(Map<?, ?> map) {
    return map instanceof EnumMap || hasOwnOrder(map.keySet());
  }
}
