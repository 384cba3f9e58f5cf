package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.core.internal.text.Ordering;
import dev.envbinder.core.internal.text.Refusal;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A list, a set or an array, as {@code a,b} or as a JSON array. */
final class Sequence<C> implements Converter<C> {
  private static final String ITEM = "item ";

  private final Class<?> type;
  private final Converter<?> element;
  private final String separator;

  /** The type is {@code List}, {@code Set} or that of an array. */
  Sequence(Class<?> type, Converter<?> element, String separator) {
    if (separator.isEmpty()) {
      throw new IllegalArgumentException("The separator must not be empty");
    }
    this.type = type;
    this.element = element;
    this.separator = separator;
  }

  @Override
  @SuppressWarnings("unchecked") // Converters pairs the type with C.
  public C parse(String text) {
    List<Object> values = new ArrayList<>();
    for (String item : split(text, separator, element)) {
      values.add(parsePart(element, item, ITEM, values.size()));
    }
    if (type == List.class) {
      return (C) List.copyOf(values);
    } else if (type == Set.class) {
      return (C) Sets.inOrder(values);
    }
    Object array = Array.newInstance(type.getComponentType(), values.size());
    for (int i = 0; i < values.size(); i++) {
      Array.set(array, i, values.get(i));
    }
    return (C) array;
  }

  @Override
  public String format(C values) {
    Object array = values;
    if (values instanceof Collection<?> collection) {
      boolean ordered = Ordering.hasOwnOrder(collection);
      array = (ordered ? collection : SteadyOrder.sort(collection, element, ITEM)).toArray();
    }
    List<String> items = new ArrayList<>();
    StringJoiner json = new StringJoiner(",", "[", "]");
    for (int i = 0; i < Array.getLength(array); i++) {
      items.add(formatPart(element, Array.get(array, i), ITEM, i));
      json.add(Escapes.json(items.get(i)));
    }
    return canJoin(items, separator) ? String.join(separator, items) : json.toString();
  }

  @Override
  public boolean isSecret() {
    return element.isSecret();
  }

  static List<String> split(String text, String separator, Converter<?> element) {
    String whole = text.strip();
    if (whole.startsWith("[") && (whole.endsWith("]") || whole.startsWith("[\""))) {
      return JsonItems.read(whole, element);
    }
    List<String> items = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int found = text.indexOf(separator, start);
      int end = found < 0 ? text.length() : found;
      String item = text.substring(start, end).strip();
      if (!item.isEmpty()) {
        items.add(item);
      }
      start = end + separator.length();
    }
    return items;
  }

  /** Whether the joined items would read back, and would not look quoted. */
  static boolean canJoin(List<String> items, String separator) {
    String text = String.join(separator, items);
    return !text.isBlank()
        && "[{\"'".indexOf(text.strip().charAt(0)) < 0
        && split(text, separator, Converters.string()).equals(items);
  }

  static <T> T parsePart(Converter<T> converter, String text, String part, int index) {
    try {
      return present(converter.parse(text));
    } catch (RuntimeException e) {
      throw Refusal.ofPart(part + (index + 1), e);
    }
  }

  @SuppressWarnings("unchecked") // Converters pairs each collection with its element's converter.
  static String formatPart(Converter<?> converter, @Nullable Object value, String part, int index) {
    try {
      String text = value == null ? null : ((Converter<Object>) converter).format(value);
      if (text == null) {
        throw Refusal.of("is null, and no text means that");
      }
      return text;
    } catch (RuntimeException e) {
      throw Refusal.ofPart(part + (index + 1), e);
    }
  }

  /** Holds a user's converter to its contract. */
  static <T> T present(@Nullable T converted) {
    if (converted == null) {
      throw Refusal.of("was converted to null; a converter must return a value or throw");
    }
    return converted;
  }
}
