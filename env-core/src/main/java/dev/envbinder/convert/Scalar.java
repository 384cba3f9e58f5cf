package dev.envbinder.convert;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every converter of a single value, in one class because each class costs start-up time. It reads
 * the plain spellings itself, and leaves the others, and all refusals, to {@link ScalarForms}.
 */
final class Scalar<T> implements Converter<T> {
  private static final long SECOND = 1_000_000_000L;

  final int kind;

  /** The nanoseconds in a duration written as {@code 1}, or 0 if it needs a unit. */
  final long bareUnit;

  /** The constants, if the kind is an enum. */
  final Enum<?>[] constants;

  Scalar(int kind) {
    this(kind, 0);
  }

  Scalar(int kind, long bareUnit) {
    this(kind, bareUnit, new Enum<?>[0]);
  }

  Scalar(int kind, long bareUnit, Enum<?>[] constants) {
    this.kind = kind;
    this.bareUnit = bareUnit;
    this.constants = constants;
  }

  @Override
  @SuppressWarnings("unchecked") // Converters pairs each kind with its type.
  public T parse(String text) {
    Object value = kind == Kind.STRING ? text : plain(text);
    return (T) (value != null ? value : ScalarForms.parse(this, text));
  }

  @Override
  public String format(T value) {
    return ScalarForms.format(this, value);
  }

  private @Nullable Object plain(String text) {
    return switch (kind) {
      case Kind.BOOLEAN -> bool(text);
      case Kind.BYTE, Kind.SHORT, Kind.INT, Kind.LONG, Kind.PORT -> integer(text);
      case Kind.FLOAT, Kind.DOUBLE -> decimal(text);
      case Kind.DURATION -> duration(text);
      case Kind.ENUM -> constant(text);
      case Kind.URL -> url(text);
      case Kind.UUID -> uuid(text.strip());
      case Kind.PATH -> path(text.strip());
      default -> null;
    };
  }

  private static @Nullable Boolean bool(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "y", "t", "1" -> Boolean.TRUE;
      case "false", "no", "off", "n", "f", "0" -> Boolean.FALSE;
      default -> null;
    };
  }

  private @Nullable Object constant(String text) {
    Object match = null;
    for (Enum<?> constant : constants) {
      if (constant.name().equalsIgnoreCase(text)) {
        if (match != null) {
          return null;
        }
        match = constant;
      }
    }
    return match;
  }

  private @Nullable Object integer(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    long digits = digits(text, start, text.length());
    long value = start == 0 ? digits : -digits;
    if (digits < 0) {
      return null;
    }
    return switch (kind) {
      case Kind.BYTE -> value == (byte) value ? Byte.valueOf((byte) value) : null;
      case Kind.SHORT -> value == (short) value ? Short.valueOf((short) value) : null;
      case Kind.INT -> value == (int) value ? Integer.valueOf((int) value) : null;
      case Kind.PORT -> value == (char) value ? Integer.valueOf((int) value) : null;
      default -> Long.valueOf(value);
    };
  }

  /** While the digits and the power of ten are both exact, one division rounds correctly. */
  private @Nullable Object decimal(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int end = text.length();
    int point = text.indexOf('.');
    long digits = digits(text, start, point < 0 ? end : point);
    long fraction = point < 0 ? 0 : digits(text, point + 1, end);
    if (digits < 0 || fraction < 0 || end - start > (kind == Kind.FLOAT ? 7 : 15)) {
      return null;
    }
    long scale = 1;
    for (int i = point + 1; point >= 0 && i < end; i++) {
      scale *= 10;
    }
    digits = digits * scale + fraction;
    scale = start == 0 ? scale : -scale;
    if (kind == Kind.FLOAT) {
      return (float) digits / (float) scale;
    }
    return (double) digits / (double) scale;
  }

  private @Nullable Duration duration(String text) {
    long nanos = 0;
    int end = text.length();
    for (int i = 0; i < end; ) {
      int start = i;
      while (i < end && text.charAt(i) <= '9') {
        i++;
      }
      long count = digits(text, start, i);
      long unit = start == 0 && i == end ? bareUnit : 0;
      if (text.startsWith("ms", i)) {
        unit = SECOND / 1000;
        i += 2;
      } else if (i < end) {
        unit =
            switch (text.charAt(i++)) {
              case 's' -> SECOND;
              case 'm' -> SECOND * 60;
              case 'h' -> SECOND * 3600;
              case 'd' -> SECOND * 86_400;
              default -> 0;
            };
      }
      if (count < 0 || unit == 0 || count > (Long.MAX_VALUE - nanos) / unit) {
        return text.equals("0") ? Duration.ZERO : null;
      }
      nanos += count * unit;
    }
    return end == 0 ? null : Duration.ofNanos(nanos);
  }

  private static @Nullable URI url(String text) {
    try {
      URI uri = URI.create(text);
      boolean server = uri.isAbsolute() && uri.getHost() != null && uri.getPort() <= 65_535;
      return server || text.startsWith("jdbc:") ? uri : null;
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  private static @Nullable UUID uuid(String text) {
    if (text.length() != 36) {
      return null;
    }
    for (int i = 0; i < 36; i++) {
      char c = text.charAt(i);
      boolean hex = (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
      if ((i == 8 || i == 13 || i == 18 || i == 23) ? c != '-' : !hex) {
        return null;
      }
    }
    return UUID.fromString(text);
  }

  private static @Nullable Path path(String text) {
    try {
      return text.isEmpty() || text.charAt(0) == '~' ? null : Path.of(text);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  /** Returns the value of 1 to 18 ASCII digits, or -1 for any other text. */
  static long digits(String text, int start, int end) {
    if (end <= start || end - start > 18) {
      return -1;
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }
}
