package dev.envbinder.internal.marshal;

import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.Unwrap;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A setting that is not written, so that its line stays as the file has it.
 *
 * @param print the {@link #printOf} its value, or null if it has none
 */
record LeftAlone(SettingModel setting, @Nullable Object print) {
  /** Returns what is equal for equal values, whether or not they have a text. */
  static Object printOf(SettingModel setting, Object value) {
    try {
      return setting.fileContents
          ? contentOf(value)
          : Objects.requireNonNull(setting.converter.format(value));
    } catch (RuntimeException hasNoText) {
      return contentOf(value);
    }
  }

  private static Object contentOf(Object value) {
    Object content = Objects.requireNonNullElse(Unwrap.secret(value), value);
    return content instanceof byte[] bytes ? ByteBuffer.wrap(bytes.clone()) : content;
  }

  /** Shows no value. */
  @Override
  public String toString() {
    return setting.name;
  }
}
