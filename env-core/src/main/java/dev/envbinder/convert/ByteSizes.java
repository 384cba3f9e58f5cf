package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Sizes: {@code MB} counts in 1000s; {@code MiB}, {@code Mi} and {@code m} in 1024s. */
final class ByteSizes {
  private static final String PREFIXES = "KMGTPE";

  private ByteSizes() {}

  static long parse(String text, long max) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) >= 'A' && text.charAt(end - 1) <= 'z') {
      end--;
    }
    String number = text.substring(0, end).strip();
    long unit = unit(text.substring(end).toUpperCase(Locale.ROOT));
    long plain = Scalar.digits(number, 0, number.length());
    if (unit > 0 && plain >= 0 && plain <= max / unit) {
      return plain * unit;
    }
    BigDecimal count = Numbers.exact(number);
    if (unit == 0 || count == null) {
      throw Refusal.of("is not a size (such as 512, 10MB or 10MiB)");
    }
    BigInteger bytes =
        unit == 1
            ? Numbers.wholeOrNull(number)
            : Numbers.withoutFraction(count.multiply(BigDecimal.valueOf(unit)));
    if (bytes == null || !Numbers.isWithin(bytes, 0, max)) {
      throw Refusal.of("is not a whole number of bytes from 0 to " + max);
    }
    return bytes.longValue();
  }

  /** Uses the largest unit that divides the size. */
  static String format(long bytes) {
    for (int i = PREFIXES.length() - 1; i >= 0 && bytes > 0; i--) {
      for (String suffix : new String[] {"iB", "B"}) {
        String name = PREFIXES.charAt(i) + suffix;
        long unit = unit(name.toUpperCase(Locale.ROOT));
        if (bytes % unit == 0) {
          return bytes / unit + name;
        }
      }
    }
    return Long.toString(bytes);
  }

  /** Returns the bytes in a unit, or 0 if there is no such unit. */
  private static long unit(String name) {
    if (name.isEmpty() || name.equals("B")) {
      return 1;
    }
    int power = PREFIXES.indexOf(name.charAt(0)) + 1;
    long base =
        switch (name.substring(1)) {
          case "B" -> 1000;
          case "", "I", "IB" -> 1024;
          default -> 0;
        };
    long unit = power == 0 ? 0 : 1;
    for (int i = 0; i < power; i++) {
      unit *= base;
    }
    return unit;
  }
}
