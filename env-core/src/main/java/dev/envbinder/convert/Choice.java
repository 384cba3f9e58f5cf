package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;

/** One of some named values: by its exact name, or else in any case with - for _. */
final class Choice<T> implements SingleValue<T> {
  private final String[] names;
  private final Object[] values;

  /** Takes over the arrays. A value with several names is written under the first. */
  Choice(String[] names, Object[] values) {
    this.names = names;
    this.values = values;
  }

  static <E extends Enum<E>> Choice<E> of(E[] constants) {
    String[] names = new String[constants.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = constants[i].name();
    }
    return new Choice<>(names, constants.clone());
  }

  @Override
  @SuppressWarnings("unchecked") // Converters supplies only values of T.
  public T parse(String text) {
    String name = text.strip();
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        return (T) values[i];
      }
    }
    String loose = name.replace('-', '_');
    Object match = null;
    for (int i = 0; i < names.length; i++) {
      if (names[i].replace('-', '_').equalsIgnoreCase(loose)) {
        if (match != null && !match.equals(values[i])) {
          throw refusal("is ambiguous; write exactly one of ");
        }
        match = values[i];
      }
    }
    if (match == null) {
      throw refusal("is not one of ");
    }
    return (T) match;
  }

  @Override
  public String spell(T value) {
    for (int i = 0; i < names.length; i++) {
      if (values[i].equals(value)) {
        return names[i];
      }
    }
    throw refusal("is not one of ");
  }

  private IllegalArgumentException refusal(String complaint) {
    return Refusal.of(complaint + String.join(", ", names));
  }
}
