package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.nio.charset.Charset;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.Locale;
import java.util.TimeZone;

/** Types that the JDK parses itself, with exceptions that quote the text. */
enum StandardNames implements SingleValue<Object> {
  PERIOD("an ISO period (such as P1Y6M or P2W)"),
  ZONE_ID("a time zone (such as Europe/Paris, UTC or +02:00)"),
  ZONE_OFFSET("an offset from UTC (such as +02:00 or Z)"),
  TIME_ZONE("a time zone (such as Europe/Paris, UTC or +02:00)"),
  CURRENCY("a currency code (such as EUR or USD)"),
  CHARSET("a charset that this JVM has (such as UTF-8)"),
  LOCALE("a locale (such as en, pt-BR or de_DE)");

  private final String expected;

  StandardNames(String expected) {
    this.expected = expected;
  }

  @SuppressWarnings("unchecked") // Each constant is named for its type.
  <T> Converter<T> typed() {
    return (Converter<T>) this;
  }

  @Override
  public Object parse(String raw) {
    String text = raw.strip();
    try {
      return switch (this) {
        case PERIOD -> Period.parse(text);
        case ZONE_ID -> ZoneId.of(text);
        case ZONE_OFFSET -> ZoneOffset.of(text);
        case TIME_ZONE -> timeZone(text);
        case CURRENCY -> Currency.getInstance(text.toUpperCase(Locale.ROOT));
        case CHARSET -> Charset.forName(text);
        case LOCALE -> locale(text);
      };
    } catch (RuntimeException quotesTheText) {
      throw Refusal.of("is not " + expected);
    }
  }

  @Override
  public String spell(Object value) {
    return switch (this) {
      case LOCALE -> ((Locale) value).toLanguageTag();
      case TIME_ZONE -> ((TimeZone) value).getID();
      default -> value.toString();
    };
  }

  /** {@code TimeZone} answers GMT for whatever it does not know, even {@code UTC+02:00}. */
  private static TimeZone timeZone(String text) {
    TimeZone known = TimeZone.getTimeZone(text);
    if (known.getID().equals(text)) {
      return known;
    }
    ZoneId zone = ZoneId.of(text).normalized();
    TimeZone converted = TimeZone.getTimeZone(zone);
    if (!converted.toZoneId().getRules().equals(zone.getRules())) {
      throw new IllegalArgumentException();
    }
    return converted;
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
