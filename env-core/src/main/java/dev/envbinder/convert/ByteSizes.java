package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.math.BigInteger;
import java.util.Locale;

/** Sizes: {@code MB} counts in 1000s; {@code MiB}, {@code Mi} and {@code m} in 1024s. */
final class ByteSizes<N extends Number> implements SingleValue<N> {
  static final ByteSizes<Long> LONG = new ByteSizes<>(Long.class, Long.MAX_VALUE);
  static final ByteSizes<Integer> INT = new ByteSizes<>(Integer.class, Integer.MAX_VALUE);

  private static final String PREFIXES = "KMGTPE";

  private final Class<N> type;
  private final long max;

  private ByteSizes(Class<N> type, long max) {
    this.type = type;
    this.max = max;
  }

  @Override
  public N parse(String raw) {
    String text = raw.strip();
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) >= 'A' && text.charAt(end - 1) <= 'z') {
      end--;
    }
    String number = text.substring(0, end).strip();
    String count = Numbers.normalize(number);
    long unit = unit(text.substring(end).toUpperCase(Locale.ROOT));
    if (unit == 0 || count == null) {
      throw Refusal.of("is not a size (such as 512, 10MB or 10MiB)");
    }
    BigInteger bytes =
        unit == 1 && Numbers.hasBarePoint(number) ? null : Numbers.times(count, unit);
    if (bytes == null || bytes.signum() < 0 || bytes.compareTo(BigInteger.valueOf(max)) > 0) {
      throw Refusal.of("is not a whole number of bytes from 0 to " + max);
    }
    return type == Long.class ? type.cast(bytes.longValue()) : type.cast(bytes.intValue());
  }

  /** Uses the largest unit that divides the size. */
  @Override
  public String spell(N size) {
    long bytes = size.longValue();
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
