package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.core.internal.text.Refusal;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the items of collections, and moves them in and out of arrays of any type. */
final class Items {
  private Items() {}

  static Object toArray(Class<?> arrayType, List<Object> values) {
    Object array = Array.newInstance(arrayType.getComponentType(), values.size());
    for (int i = 0; i < values.size(); i++) {
      Array.set(array, i, values.get(i));
    }
    return array;
  }

  static String format(Object values, Converter<?> element, String separator) {
    Object array = values instanceof Collection<?> collection ? collection.toArray() : values;
    List<String> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      items.add(formatPart(element, Array.get(array, i), "item ", i));
    }
    String plain = plain(items, separator, element);
    if (plain != null) {
      return plain;
    }
    StringJoiner json = new StringJoiner(",", "[", "]");
    for (String item : items) {
      json.add(Escapes.json(item));
    }
    return json.toString();
  }

  /** Returns the joined items, or null if that would not read back or might look quoted. */
  static @Nullable String plain(List<String> items, String separator, Converter<?> element) {
    String text = String.join(separator, items);
    boolean survives =
        !text.isBlank()
            && "[{\"'".indexOf(text.strip().charAt(0)) < 0
            && Sequence.split(text, separator, element).equals(items);
    return survives ? text : null;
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

  static IllegalArgumentException convertedToNull() {
    return Refusal.of("was converted to null; a converter must return a value or throw");
  }
}
