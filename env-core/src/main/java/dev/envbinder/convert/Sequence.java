package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;

/** A list, a set or an array. Only what a plain list needs is here; {@link Items} has the rest. */
final class Sequence<C> implements Converter<C> {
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
    List<String> items = split(text, separator, element);
    List<Object> values = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      values.add(parsePart(element, items.get(i), "item ", i));
    }
    if (type == List.class) {
      return (C) List.copyOf(values);
    } else if (type.isArray()) {
      return (C) Items.toArray(type, values);
    } else if (element instanceof Scalar<?> scalar && scalar.kind == Kind.JAVA_URL) {
      return (C) UrlSet.of(values);
    }
    return (C) Collections.unmodifiableSet(new LinkedHashSet<>(values));
  }

  @Override
  public String format(C values) {
    return Items.format(values, element, separator);
  }

  @Override
  public boolean isSecret() {
    return element.isSecret();
  }

  static List<String> split(String text, String separator, Converter<?> element) {
    String whole = text.strip();
    if (whole.startsWith("[") && (whole.endsWith("]") || whole.startsWith("[\""))) {
      return Brackets.read(whole, element);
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

  static <T> T parsePart(Converter<T> converter, String text, String part, int index) {
    try {
      T value = converter.parse(text);
      if (value == null) {
        throw Items.convertedToNull();
      }
      return value;
    } catch (RuntimeException e) {
      throw Refusal.ofPart(part + (index + 1), e);
    }
  }
}
