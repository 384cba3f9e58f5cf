package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.math.BigDecimal;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** All that a {@link Scalar} reads beyond its plain spellings, and all that it writes. */
final class ScalarForms {
  private ScalarForms() {}

  static Object parse(Scalar<?> scalar, String raw) {
    String text = raw.strip();
    return switch (scalar.kind) {
      case Kind.BOOLEAN -> throw Refusal.of("is not a boolean (true/false, yes/no, on/off, 1/0)");
      case Kind.UUID -> throw Refusal.of("is not a UUID (hex digits in groups of 8-4-4-4-12)");
      case Kind.BYTE -> (byte) Numbers.whole(text, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case Kind.SHORT -> (short) Numbers.whole(text, Short.MIN_VALUE, Short.MAX_VALUE);
      case Kind.INT -> (int) Numbers.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case Kind.LONG -> Numbers.whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
      case Kind.BIG_INTEGER -> Numbers.whole(text);
      case Kind.PORT -> Numbers.port(text);
      case Kind.GZIP_LEVEL -> Numbers.gzipLevel(text);
      case Kind.FLOAT -> (float) Numbers.floating(text, true);
      case Kind.DOUBLE -> Numbers.floating(text, false);
      case Kind.BIG_DECIMAL -> Numbers.decimal(text);
      case Kind.BYTE_SIZE -> ByteSizes.parse(text, Long.MAX_VALUE);
      case Kind.INT_BYTE_SIZE -> (int) ByteSizes.parse(text, Integer.MAX_VALUE);
      case Kind.DURATION -> Durations.parse(text, scalar.bareUnit);
      case Kind.URL -> Uris.absolute(text);
      case Kind.RELATIVE_URI -> Uris.reference(text);
      case Kind.JAVA_URL -> Uris.javaUrl(text);
      case Kind.HOST_PORT -> HostPort.parse(text);
      case Kind.PATH -> LocalFiles.path(text);
      case Kind.EXISTING_FILE -> LocalFiles.existing(text, false);
      case Kind.EXISTING_DIRECTORY -> LocalFiles.existing(text, true);
      case Kind.FILE_BYTES -> LocalFiles.read(text);
      case Kind.UTF8 -> Bytes.encode(raw);
      case Kind.BASE64 -> Bytes.base64(text);
      case Kind.HEX -> Bytes.hex(text);
      case Kind.CHAR -> character(raw.length() == 1 ? raw : text);
      case Kind.PATTERN -> Regexes.parse(raw);
      case Kind.ENUM -> Choice.of(scalar.constants).parse(text);
      default -> named(scalar.kind, text);
    };
  }

  static <T> String format(Scalar<T> scalar, T value) {
    return switch (scalar.kind) {
      case Kind.FILE_BYTES -> throw LocalFiles.cannotWriteContents();
      case Kind.PATTERN -> Regexes.format((Pattern) value);
      case Kind.ENUM -> Choice.of(scalar.constants).format(value);
      // URL.equals would resolve the host's name.
      case Kind.JAVA_URL -> Uris.format((URL) value);
      default -> checked(scalar, value, spell(scalar.kind, value));
    };
  }

  /** Returns the text, provided that it parses back to the value. */
  static <T> String checked(Converter<T> converter, T value, String text) {
    if (!Objects.deepEquals(converter.parse(text), value)) {
      throw Refusal.of("cannot be written so that it reads back the same");
    }
    return text;
  }

  private static String spell(int kind, Object value) {
    return switch (kind) {
      case Kind.BIG_DECIMAL -> Numbers.format((BigDecimal) value);
      case Kind.GZIP_LEVEL -> value.equals(-2) ? "huffman-only" : value.toString();
      case Kind.BYTE_SIZE, Kind.INT_BYTE_SIZE -> ByteSizes.format(((Number) value).longValue());
      case Kind.DURATION -> Durations.format((Duration) value);
      case Kind.PATH, Kind.EXISTING_FILE, Kind.EXISTING_DIRECTORY ->
          LocalFiles.format((Path) value);
      case Kind.UTF8 -> Bytes.format((byte[]) value);
      case Kind.BASE64 -> Base64.getEncoder().encodeToString((byte[]) value);
      case Kind.HEX -> HexFormat.of().formatHex((byte[]) value);
      case Kind.LOCALE -> ((Locale) value).toLanguageTag();
      default -> value.toString();
    };
  }

  private static char character(String text) {
    if (text.length() != 1) {
      throw Refusal.of("is not a single character (U+0000 to U+FFFF)");
    }
    return text.charAt(0);
  }

  private static Object named(int kind, String text) {
    try {
      return switch (kind) {
        case Kind.PERIOD -> Period.parse(text);
        case Kind.ZONE_ID -> ZoneId.of(text);
        case Kind.ZONE_OFFSET -> ZoneOffset.of(text);
        case Kind.CHARSET -> Charset.forName(text);
        default -> locale(text);
      };
    } catch (RuntimeException quotesTheText) {
      throw Refusal.of(
          switch (kind) {
            case Kind.PERIOD -> "is not an ISO period (such as P1Y6M or P2W)";
            case Kind.ZONE_ID -> "is not a time zone (such as Europe/Paris, UTC or +02:00)";
            case Kind.ZONE_OFFSET -> "is not an offset from UTC (such as +02:00 or Z)";
            case Kind.CHARSET -> "is not a charset that this JVM has (such as UTF-8)";
            default -> "is not a locale (such as en, pt-BR or de_DE)";
          });
    }
  }

  /** Takes a language tag, or the POSIX form that {@code LANG} has, less its encoding. */
  private static Locale locale(String text) {
    int dot = text.indexOf('.');
    if (dot >= 0) {
      Charset.forName(text.substring(dot + 1));
    }
    String tag = (dot < 0 ? text : text.substring(0, dot)).replace('_', '-');
    if (tag.equals("C") || tag.equals("POSIX")) {
      return Locale.ROOT;
    }
    Locale locale = new Locale.Builder().setLanguageTag(tag).build();
    // "english" is a well-formed tag, but names no language.
    if (tag.isEmpty() || locale.getLanguage().length() > 3) {
      throw new IllegalArgumentException();
    }
    return locale;
  }
}
