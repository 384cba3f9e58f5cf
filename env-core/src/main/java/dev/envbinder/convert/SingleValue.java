package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.util.Objects;

/** A converter of one value, and never of a collection. What it writes is first read back. */
interface SingleValue<T> extends Converter<T> {
  default String spell(T value) {
    return value.toString();
  }

  @Override
  default String format(T value) {
    String text = spell(value);
    if (!Objects.deepEquals(parse(text), value)) {
      throw Refusal.of("cannot be written so that it reads back the same");
    }
    return text;
  }
}
