package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Numbers of every type, in one grammar: a sign, digits that _ may group, point, exponent. */
final class Numbers<N extends Number> implements SingleValue<N> {
  static final Numbers<Integer> PORT =
      new Numbers<>(Integer.class, 0, 65_535, "is not a port (0 to 65535)");

  /** Bounds both the text and the exponent, since arithmetic on either takes quadratic time. */
  private static final int MOST_DIGITS = 10_000;

  private final Class<N> type;
  private final long min;
  private final long max;
  private final @Nullable String complaint;

  /** For a type that is not bounded by whole numbers. */
  Numbers(Class<N> type) {
    this(type, 0, 0, null);
  }

  /** A complaint, if given, stands for every refusal. */
  Numbers(Class<N> type, long min, long max, @Nullable String complaint) {
    this.type = type;
    this.min = min;
    this.max = max;
    this.complaint = complaint;
  }

  @Override
  public N parse(String raw) {
    String text = raw.strip();
    return type.cast(
        switch (type.getName()) {
          case "java.lang.Byte" -> (Object) (byte) bounded(text);
          case "java.lang.Short" -> (Object) (short) bounded(text);
          case "java.lang.Integer" -> (Object) (int) bounded(text);
          case "java.lang.Long" -> (Object) bounded(text);
          case "java.math.BigInteger" -> new BigInteger(whole(text));
          case "java.lang.Float" -> (Object) (float) fitting(Float.parseFloat(decimal(text)), text);
          case "java.lang.Double" -> (Object) fitting(Double.parseDouble(decimal(text)), text);
          default -> new BigDecimal(decimal(text));
        });
  }

  @Override
  public String spell(N value) {
    return value instanceof BigDecimal exact && exact.scale() >= 0 && exact.scale() <= 50
        ? exact.toPlainString()
        : value.toString();
  }

  /**
   * Returns the number with no exponent or grouping, and with a point only if it has a fraction; or
   * null if the text is no number or is past the limit. This spares a bind {@link BigDecimal},
   * which is slow to load.
   */
  static @Nullable String normalize(String text) {
    for (int i = text.indexOf('_'); i >= 0; i = text.indexOf('_', i + 1)) {
      if (!isDigit(text, i - 1) || !isDigit(text, i + 1)) {
        return null;
      }
    }
    String number = text.replace("_", "").replace('E', 'e');
    int e = number.indexOf('e');
    String mantissa = withoutSign(e < 0 ? number : number.substring(0, e));
    long exponent = e < 0 ? 0 : digits(withoutSign(number.substring(e + 1)));
    int point = mantissa.indexOf('.');
    String digits =
        point < 0 ? mantissa : mantissa.substring(0, point) + mantissa.substring(point + 1);
    long shift = number.startsWith("-", e + 1) ? -exponent : exponent;
    long scale = (point < 0 ? 0 : digits.length() - point) - shift;
    if (digits(digits) < 0
        || exponent < 0
        || Math.max(text.length(), Math.abs(scale)) > MOST_DIGITS) {
      return null;
    }
    String padded =
        scale < 0 ? digits + "0".repeat((int) -scale) : "0".repeat((int) scale + 1) + digits;
    int units = padded.length() - Math.max((int) scale, 0);
    String fraction = padded.substring(units);
    return (number.startsWith("-") ? "-" : "")
        + padded.substring(0, units)
        + (digits(fraction) > 0 ? "." + fraction : "");
  }

  /** Returns a normalized number times a unit, or null if that leaves a fraction. */
  static @Nullable BigInteger times(String number, long unit) {
    BigInteger product = new BigInteger(number.replace(".", "")).multiply(BigInteger.valueOf(unit));
    int point = number.indexOf('.');
    if (point < 0) {
      return product;
    }
    BigInteger[] parts =
        product.divideAndRemainder(BigInteger.TEN.pow(number.length() - point - 1));
    return parts[1].signum() == 0 ? parts[0] : null;
  }

  /** A point needs an exponent, since {@code 1.000} is a thousand in much of the world. */
  static boolean hasBarePoint(String text) {
    return text.contains(".") && !text.contains("e") && !text.contains("E");
  }

  /** Returns the value of ASCII digits, capped at that of an int, or -1 for any other text. */
  static int digits(String text) {
    long value = text.isEmpty() ? -1 : 0;
    for (int i = 0; i < text.length() && value >= 0; i++) {
      value =
          isDigit(text, i) ? Math.min(value * 10 + text.charAt(i) - '0', Integer.MAX_VALUE) : -1;
    }
    return (int) value;
  }

  static boolean isDigit(String text, int i) {
    return i >= 0 && i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9';
  }

  static String withoutSign(String text) {
    return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
  }

  private String whole(String text) {
    String number = normalize(text);
    if (number == null || number.contains(".") || hasBarePoint(text)) {
      throw malformed(text, "is not a whole number", "digits, with no comma or point");
    }
    return number;
  }

  private long bounded(String text) {
    long value;
    try {
      value = Long.parseLong(whole(text));
    } catch (NumberFormatException tooLong) {
      throw outOfRange();
    }
    if (value < min || value > max) {
      throw outOfRange();
    }
    return value;
  }

  /** Keeps the text's own scale and its sign of zero. */
  private String decimal(String text) {
    if (normalize(text) == null) {
      throw malformed(text, "is not a number", "such as 0.5 or 1e-3");
    }
    return text.replace("_", "");
  }

  private double fitting(double value, String text) {
    // A number that rounds to zero is either zero or a fraction.
    if (Double.isInfinite(value) || (value == 0 && String.valueOf(normalize(text)).contains("."))) {
      throw Refusal.of(
          (value == 0 ? "is too close to zero for a " : "is too large for a ")
              + (type == Float.class ? "float" : "double"));
    }
    return value;
  }

  private IllegalArgumentException outOfRange() {
    return complaint != null ? Refusal.of(complaint) : Refusal.outOfRange(min, max);
  }

  private IllegalArgumentException malformed(String text, String fault, String usual) {
    boolean huge = text.length() > MOST_DIGITS || text.matches("[-+.\\d]++[eE][-+]?\\d{5,}+");
    String hint = huge ? " of at most " + MOST_DIGITS + " digits" : " (" + usual + ")";
    return Refusal.of(complaint != null ? complaint : fault + hint);
  }
}
