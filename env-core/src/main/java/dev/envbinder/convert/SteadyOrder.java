package dev.envbinder.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Gives values that have no order one that is the same in every run: their natural order if they
 * have one, so that a view of an {@code EnumSet} keeps its own, and then that of their text.
 */
final class SteadyOrder implements Comparator<Object> {
  private final IdentityHashMap<Object, String> texts = new IdentityHashMap<>();
  private final boolean natural;

  private SteadyOrder(List<?> values, Converter<?> converter, String part) {
    Set<Class<?>> types = new HashSet<>();
    for (Object value : values) {
      texts.put(value, Sequence.formatPart(converter, value, part, texts.size()));
      types.add(
          value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
    }
    natural = types.size() == 1 && values.get(0) instanceof Comparable;
  }

  static <T> List<T> sort(Collection<T> values, Converter<?> converter, String part) {
    List<T> sorted = new ArrayList<>(values);
    sorted.sort(new SteadyOrder(sorted, converter, part));
    return sorted;
  }

  @Override
  @SuppressWarnings("unchecked") // Values of one Comparable class compare with each other.
  public int compare(Object a, Object b) {
    int order = natural ? ((Comparable<Object>) a).compareTo(b) : 0;
    return order != 0 ? order : String.valueOf(texts.get(a)).compareTo(texts.get(b));
  }
}
