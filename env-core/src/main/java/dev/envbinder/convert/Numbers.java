package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The one grammar of numbers: a sign, ASCII digits that {@code _} may group, point, exponent. */
final class Numbers {
  /** Bounds both the text and the exponent, since arithmetic on either takes quadratic time. */
  static final int MOST_DIGITS = 10_000;

  private Numbers() {}

  /** Returns the exact value, or null if the text is no number or is past the limit. */
  static @Nullable BigDecimal exact(String text) {
    if (text.length() > MOST_DIGITS) {
      return null;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'z' || (c == '_' && !(isDigit(text, i - 1) && isDigit(text, i + 1)))) {
        return null;
      }
    }
    try {
      BigDecimal value = new BigDecimal(text.replace("_", ""));
      return Math.abs((long) value.scale()) > MOST_DIGITS ? null : value;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Returns the value if it has no fraction, or else null. */
  static @Nullable BigInteger withoutFraction(@Nullable BigDecimal value) {
    try {
      return value == null ? null : value.toBigIntegerExact();
    } catch (ArithmeticException fraction) {
      return null;
    }
  }

  /** A point needs an exponent, since {@code 1.000} is a thousand in much of the world. */
  static @Nullable BigInteger wholeOrNull(String text) {
    boolean exponent = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
    return text.indexOf('.') >= 0 && !exponent ? null : withoutFraction(exact(text));
  }

  static boolean isWithin(BigInteger value, long min, long max) {
    return value.bitLength() < Long.SIZE && value.longValue() >= min && value.longValue() <= max;
  }

  static BigInteger whole(String text) {
    BigInteger value = wholeOrNull(text);
    if (value == null) {
      throw Refusal.of("is not a whole number" + hint(text, "digits, with no comma or point"));
    }
    return value;
  }

  static long whole(String text, long min, long max) {
    BigInteger value = whole(text);
    if (!isWithin(value, min, max)) {
      throw Refusal.of("is out of range (" + min + " to " + max + ")");
    }
    return value.longValue();
  }

  static int port(String text) {
    return within(text, 0, 65_535, "is not a port (0 to 65535)");
  }

  static int gzipLevel(String text) {
    return switch (text.toLowerCase(Locale.ROOT).replace('_', '-')) {
      case "huffman-only" -> -2;
      case "default", "default-compression" -> -1;
      case "none", "no-compression" -> 0;
      case "best-speed" -> 1;
      case "best-compression" -> 9;
      default ->
          within(
              text,
              -1,
              9,
              "is not a gzip level (-1 to 9, default, no-compression, best-speed,"
                  + " best-compression, huffman-only)");
    };
  }

  static BigDecimal decimal(String text) {
    BigDecimal value = exact(text);
    if (value == null) {
      throw Refusal.of("is not a number" + hint(text, "such as 0.5 or 1e-3"));
    }
    return value;
  }

  static double floating(String text, boolean single) {
    boolean zero = decimal(text).signum() == 0;
    // From the text, which keeps the sign of zero and is rounded only once.
    String digits = text.replace("_", "");
    double value = single ? Float.parseFloat(digits) : Double.parseDouble(digits);
    if (Double.isInfinite(value) || (value == 0 && !zero)) {
      throw Refusal.of(
          (value == 0 ? "is too close to zero for a " : "is too large for a ")
              + (single ? "float" : "double"));
    }
    return value;
  }

  static String format(BigDecimal value) {
    return value.scale() >= 0 && value.scale() <= 50 ? value.toPlainString() : value.toString();
  }

  static boolean isDigit(String text, int i) {
    return i >= 0 && i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9';
  }

  private static int within(String text, int min, int max, String complaint) {
    BigInteger value = wholeOrNull(text);
    if (value == null || !isWithin(value, min, max)) {
      throw Refusal.of(complaint);
    }
    return value.intValue();
  }

  private static String hint(String text, String usual) {
    boolean huge = text.length() > MOST_DIGITS || text.matches("[-+.\\d]++[eE][-+]?\\d{5,}+");
    return huge ? " of at most " + MOST_DIGITS + " digits" : " (" + usual + ")";
  }
}
