package dev.envbinder.convert;

/**
 * Converts between a variable's text and a value. What {@link #format} gives must {@link #parse}
 * back to the same value. One instance serves every bind, so it must be thread-safe.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface Converter<T> {
  /**
   * Returns the value that the text means, never null.
   *
   * @throws IllegalArgumentException if it means none; the message is shown to the operator, less
   *     any part of a secret
   */
  T parse(String text);

  /**
   * Returns the text for a value, by default its {@code toString()}.
   *
   * @throws IllegalArgumentException if no text means this value
   */
  default String format(T value) {
    return value.toString();
  }

  /** Returns whether the text is a secret, which readers then mask. By default it is not. */
  default boolean isSecret() {
    return false;
  }
}
