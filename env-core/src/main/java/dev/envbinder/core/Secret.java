package dev.envbinder.core;

import dev.envbinder.core.internal.text.Masking;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that never prints, so that a record which holds it can be logged. Two secrets are equal
 * if their contents are, arrays by their elements; the comparison does not take constant time.
 * Immutable if the content is.
 *
 * @param <T> the type of the content
 */
public final class Secret<T> {
  private final T value;

  private Secret(T value) {
    this.value = value;
  }

  /** Wraps a value, which must not be null. */
  public static <T> Secret<T> of(T value) {
    return new Secret<>(Objects.requireNonNull(value, "value"));
  }

  /** Returns the content. */
  public T reveal() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Secret<?> secret && Objects.deepEquals(value, secret.value);
  }

  /** Returns one of 16 codes: a full hash, which objects print, would give a short secret away. */
  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {value}) & 15;
  }

  /** Returns the same mask for every secret. */
  @Override
  public String toString() {
    return Masking.MASK;
  }
}
