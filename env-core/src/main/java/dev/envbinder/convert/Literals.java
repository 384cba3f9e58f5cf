package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.util.Locale;
import java.util.UUID;

/** Strings, booleans, characters and UUIDs, which {@code toString()} writes. */
final class Literals<T> implements SingleValue<T> {
  private final Class<T> type;

  Literals(Class<T> type) {
    this.type = type;
  }

  @Override
  public T parse(String text) {
    if (type == String.class) {
      return type.cast(text);
    } else if (type == Boolean.class) {
      return type.cast(bool(text.strip()));
    } else if (type == Character.class) {
      return type.cast(character(text.length() == 1 ? text : text.strip()));
    }
    return type.cast(uuid(text.strip()));
  }

  private static boolean bool(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "y", "t", "1" -> true;
      case "false", "no", "off", "n", "f", "0" -> false;
      default -> throw Refusal.of("is not a boolean (true/false, yes/no, on/off, 1/0)");
    };
  }

  private static char character(String text) {
    if (text.length() != 1) {
      throw Refusal.of("is not a single character (U+0000 to U+FFFF)");
    }
    return text.charAt(0);
  }

  private static UUID uuid(String text) {
    boolean wellFormed = text.length() == 36;
    for (int i = 0; wellFormed && i < 36; i++) {
      String allowed = i == 8 || i == 13 || i == 18 || i == 23 ? "-" : "0123456789abcdefABCDEF";
      wellFormed = allowed.indexOf(text.charAt(i)) >= 0;
    }
    if (!wellFormed) {
      throw Refusal.of("is not a UUID (hex digits in groups of 8-4-4-4-12)");
    }
    return UUID.fromString(text);
  }
}
