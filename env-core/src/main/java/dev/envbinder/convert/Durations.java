package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;

/** Durations, as a sum of counts with units or as ISO text. */
final class Durations implements SingleValue<Duration> {
  private static final long SECOND = 1_000_000_000L;
  private static final int MOST_CHARACTERS = 200;

  /** The nanoseconds in a duration written as {@code 1}, or 0 if it needs a unit. */
  private final long bareUnit;

  Durations(long bareUnit) {
    this.bareUnit = bareUnit;
  }

  @Override
  public Duration parse(String raw) {
    String text = raw.strip();
    if (text.length() > MOST_CHARACTERS) {
      throw malformed();
    }
    String bare = Numbers.normalize(text);
    if (bare != null && bareUnit == 0 && Numbers.digits(Numbers.withoutSign(bare)) != 0) {
      throw Refusal.of("needs a unit: add ms, s, m, h or d");
    } else if (bare != null) {
      return ofNanos(nanos(bare, bareUnit));
    }
    String terms = Numbers.withoutSign(text);
    if (terms.startsWith("PT") && terms.indexOf('-') < 0) {
      // Spares the usual ISO text the regular expression behind Duration.parse.
      terms = terms.substring(2).toLowerCase(Locale.ROOT);
    } else if (terms.startsWith("P") || terms.startsWith("p")) {
      return iso(text);
    }
    BigInteger nanos = sum(terms);
    return ofNanos(text.startsWith("-") ? nanos.negate() : nanos);
  }

  @Override
  public String spell(Duration duration) {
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

  private static BigInteger sum(String terms) {
    BigInteger nanos = BigInteger.ZERO;
    int end = terms.length();
    int i = 0;
    do {
      int start = i;
      while (i < end && "0123456789._ ".indexOf(terms.charAt(i)) >= 0) {
        i++;
      }
      String count = Numbers.normalize(terms.substring(start, i).strip());
      if (count == null) {
        throw malformed();
      }
      start = i;
      while (i < end && Character.isLetter(terms.charAt(i))) {
        i++;
      }
      nanos = nanos.add(nanos(count, nanosIn(terms.substring(start, i))));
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

  private static BigInteger nanos(String count, long unit) {
    BigInteger nanos = Numbers.times(count, unit);
    if (nanos == null) {
      throw Refusal.of("is not a whole number of nanoseconds");
    }
    return nanos;
  }

  private static Duration ofNanos(BigInteger nanos) {
    if (nanos.bitLength() < Long.SIZE) {
      return Duration.ofNanos(nanos.longValue());
    }
    BigInteger[] parts = nanos.divideAndRemainder(BigInteger.valueOf(SECOND));
    try {
      return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValue());
    } catch (ArithmeticException overflow) {
      throw Refusal.of("is too long for a duration (about 292 billion years)");
    }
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
