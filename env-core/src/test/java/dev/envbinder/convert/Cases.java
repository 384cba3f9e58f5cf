package dev.envbinder.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.envbinder.core.internal.text.Refusal;

/** Rows of a table of what one converter accepts, writes and refuses. */
record Cases<T>(Converter<T> converter) {
  static <T> Cases<T> of(Converter<T> converter) {
    return new Cases<>(converter);
  }

  static Refusal refusal(Converter<?> converter, String text) {
    return assertThrows(Refusal.class, () -> converter.parse(text), text);
  }

  /** The value is written as the first text, and all of them mean it. */
  Cases<T> spells(T value, String... texts) {
    assertThat(converter.format(value)).isEqualTo(texts[0]);
    for (String text : texts) {
      assertThat(converter.parse(text)).as(text).isEqualTo(value);
    }
    return this;
  }

  Cases<T> refuses(String complaint, String... texts) {
    for (String text : texts) {
      Refusal refusal = refusal(converter, text);
      assertThat(refusal).as(text).hasNoCause();
      assertThat(refusal.complaint()).as(text).contains(complaint);
    }
    return this;
  }

  Cases<T> cannotWrite(T value) {
    assertThrows(Refusal.class, () -> converter.format(value));
    return this;
  }
}
