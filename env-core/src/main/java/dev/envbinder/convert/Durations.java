package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;

/** Durations, as a sum of counts with units or as ISO text. */
final class Durations {
  private static final long SECOND = 1_000_000_000L;
  private static final int MOST_CHARACTERS = 200;

  private Durations() {}

  static Duration parse(String text, long bareUnit) {
    if (text.length() > MOST_CHARACTERS) {
      throw malformed();
    }
    BigDecimal bare = Numbers.exact(text);
    if (bare != null && bareUnit == 0 && bare.signum() != 0) {
      throw Refusal.of("needs a unit: add ms, s, m, h or d");
    } else if (bare != null) {
      return ofNanos(bare.multiply(BigDecimal.valueOf(bareUnit)));
    }
    boolean negative = text.startsWith("-");
    String terms = negative || text.startsWith("+") ? text.substring(1) : text;
    if (terms.startsWith("PT") && terms.indexOf('-') < 0) {
      // Spares the usual ISO text the regular expression behind Duration.parse.
      terms = terms.substring(2).toLowerCase(Locale.ROOT);
    } else if (terms.startsWith("P") || terms.startsWith("p")) {
      return iso(text);
    }
    BigDecimal nanos = sum(terms);
    return ofNanos(negative ? nanos.negate() : nanos);
  }

  static String format(Duration duration) {
    BigInteger rest =
        BigInteger.valueOf(duration.getSeconds())
            .multiply(BigInteger.valueOf(SECOND))
            .add(BigInteger.valueOf(duration.getNano()))
            .abs();
    StringBuilder text = new StringBuilder(duration.isNegative() ? "-" : "");
    for (String unit : new String[] {"d", "h", "m", "s", "ms", "us", "ns"}) {
      BigInteger[] division = rest.divideAndRemainder(BigInteger.valueOf(nanosIn(unit)));
      if (division[0].signum() > 0) {
        text.append(division[0]).append(unit);
      }
      rest = division[1];
    }
    return duration.isZero() ? "0s" : text.toString();
  }

  private static BigDecimal sum(String terms) {
    BigDecimal nanos = BigDecimal.ZERO;
    int end = terms.length();
    int i = 0;
    do {
      int start = i;
      while (i < end && "0123456789._ ".indexOf(terms.charAt(i)) >= 0) {
        i++;
      }
      BigDecimal count = Numbers.exact(terms.substring(start, i).strip());
      if (count == null) {
        throw malformed();
      }
      start = i;
      while (i < end && Character.isLetter(terms.charAt(i))) {
        i++;
      }
      nanos = nanos.add(count.multiply(BigDecimal.valueOf(nanosIn(terms.substring(start, i)))));
    } while (i < end);
    return nanos;
  }

  private static long nanosIn(String unit) {
    if (unit.equals("M")) {
      throw Refusal.of("has a unit that may mean minutes or months; use m for minutes");
    }
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "ns", "nanos", "nanosecond", "nanoseconds" -> 1;
      case "us", "\u00b5s", "\u03bcs", "micros", "microsecond", "microseconds" -> 1000;
      case "ms", "msec", "millis", "millisecond", "milliseconds" -> SECOND / 1000;
      case "s", "sec", "secs", "second", "seconds" -> SECOND;
      case "m", "min", "mins", "minute", "minutes" -> SECOND * 60;
      case "h", "hr", "hrs", "hour", "hours" -> SECOND * 3600;
      case "d", "day", "days" -> SECOND * 86_400;
      case "w", "week", "weeks" -> SECOND * 86_400 * 7;
      default -> throw malformed();
    };
  }

  private static Duration ofNanos(BigDecimal exact) {
    BigInteger nanos = Numbers.withoutFraction(exact);
    if (nanos == null) {
      throw Refusal.of("is not a whole number of nanoseconds");
    }
    BigInteger second = BigInteger.valueOf(SECOND);
    BigInteger fraction = nanos.mod(second);
    BigInteger seconds = nanos.subtract(fraction).divide(second);
    if (seconds.bitLength() >= Long.SIZE) {
      throw Refusal.of("is too long for a duration (about 292 billion years)");
    }
    return Duration.ofSeconds(seconds.longValue(), fraction.longValue());
  }

  private static Duration iso(String text) {
    try {
      return Duration.parse(text);
    } catch (RuntimeException quotesTheText) {
      throw malformed();
    }
  }

  private static IllegalArgumentException malformed() {
    return Refusal.of(
        "is not a duration (such as 30s or 2h45m; the units are ns, us, ms, s, m, h, d and w)");
  }
}
