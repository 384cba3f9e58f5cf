package dev.envbinder.core.internal.lookup;

import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import java.time.Duration;
import java.time.Period;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a text converted to, as far as that tells whether it can be a secret. */
public enum Converted {
  /** Anything else, or nothing: what does not convert may be a secret in the wrong place. */
  ANYTHING,
  /** A number, which may be a PIN or a count. */
  NUMBER,
  /** A boolean, a duration, an enum constant, a port or a size. */
  HARMLESS,
  /** No type is declared, so the text has to speak for itself. */
  UNTYPED;

  /** The value is null if the text did not convert. */
  public static Converted of(@Nullable Converter<?> converter, @Nullable Object value) {
    // A converter of the user's may make a boolean of any text, a secret included.
    boolean builtIn =
        converter != null
            && converter.getClass().getPackageName().equals(Converters.class.getPackageName());
    return builtIn ? ofBuiltIn(converter, value) : ANYTHING;
  }

  private static Converted ofBuiltIn(@Nullable Converter<?> converter, @Nullable Object value) {
    if (value instanceof Collection<?> items && !items.isEmpty()) {
      return items.stream().allMatch(item -> ofBuiltIn(null, item) == HARMLESS)
          ? HARMLESS
          : ANYTHING;
    }
    if (value instanceof Number) {
      boolean measure =
          Stream.of(Converters.port(), Converters.byteSize(), Converters.intByteSize())
              .anyMatch(known -> known.equals(converter));
      return measure ? HARMLESS : NUMBER;
    }
    boolean harmless =
        value instanceof Boolean
            || value instanceof Duration
            || value instanceof Period
            || value instanceof Enum;
    return harmless ? HARMLESS : ANYTHING;
  }
}
