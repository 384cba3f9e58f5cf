package dev.envbinder.internal.model;

import dev.envbinder.core.Secret;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Takes the wrappers off a member's value. */
public final class Unwrap {
  private Unwrap() {}

  /** Returns what any kind of {@code Optional} holds, or null; any other value as it is. */
  public static @Nullable Object optional(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  /** Returns what a {@code Secret} holds; any other value as it is. */
  public static @Nullable Object secret(@Nullable Object value) {
    return value instanceof Secret<?> secret ? secret.reveal() : value;
  }
}
