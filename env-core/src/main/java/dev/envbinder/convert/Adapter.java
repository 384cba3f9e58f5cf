package dev.envbinder.convert;

import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Refusal;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;

/** The converters that add one step to another, in one class because each costs start-up time. */
@SuppressWarnings("unchecked") // Converters pairs each step with its types.
final class Adapter<T> implements Converter<T> {
  static final int SECRET = 0;
  static final int UNSIGNED = 1;
  static final int FILE = 2;
  static final int FILE_CONTENTS = 3;

  private final int step;
  private final Converter<Object> inner;

  Adapter(int step, Converter<?> inner) {
    this.step = step;
    this.inner = (Converter<Object>) inner;
  }

  @Override
  public T parse(String text) {
    return (T)
        switch (step) {
          case SECRET -> Secret.of(parseUnseen(text, ""));
          case UNSIGNED -> unsigned(parseInner(text));
          case FILE -> ((Path) parseInner(text)).toFile();
          default -> parseUnseen(LocalFiles.readText(text), "names a file whose content ");
        };
  }

  @Override
  public String format(T value) {
    return switch (step) {
      case SECRET -> formatUnseen(((Secret<?>) value).reveal());
      case UNSIGNED -> inner.format(unsigned(value));
      case FILE -> inner.format(LocalFiles.literal(((File) value).getPath()));
      default -> throw LocalFiles.cannotWriteContents();
    };
  }

  @Override
  public boolean isSecret() {
    return step == SECRET || (step != FILE_CONTENTS && inner.isSecret());
  }

  private Object parseInner(String text) {
    Object value = inner.parse(text);
    if (value == null) {
      throw Items.convertedToNull();
    }
    return value;
  }

  private Object parseUnseen(String text, String lead) {
    try {
      return parseInner(text);
    } catch (RuntimeException e) {
      throw Discretion.refusal(lead, e, text);
    }
  }

  private String formatUnseen(Object value) {
    try {
      return inner.format(value);
    } catch (RuntimeException e) {
      throw Discretion.refusal("", e, null);
    }
  }

  private static Object unsigned(Object number) {
    // A tiny BigDecimal is zero as a double.
    if (((Number) number).doubleValue() < 0
        || (number instanceof BigDecimal decimal && decimal.signum() < 0)) {
      throw Refusal.of("is negative; it must be zero or more");
    }
    return number;
  }
}
