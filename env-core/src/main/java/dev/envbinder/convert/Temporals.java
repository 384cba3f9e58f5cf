package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** A date or a time, as ISO text or in a pattern. */
final class Temporals<T extends TemporalAccessor> implements SingleValue<T> {
  private static final ZoneId UTC = ZoneId.ofOffset("UTC", ZoneOffset.UTC);

  private final Class<T> type;
  private final DateTimeFormatter formatter;
  private final String form;

  Temporals(Class<T> type) {
    this.type = type;
    this.formatter = iso(type);
    this.form = "in ISO form";
  }

  Temporals(Class<T> type, String pattern) {
    this.type = type;
    this.form = "in the pattern " + pattern;
    try {
      this.formatter =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(pattern)
              // Strict resolving takes yyyy for a year only once it knows the era.
              .parseDefaulting(ChronoField.ERA, 1)
              .toFormatter(Locale.US)
              .withResolverStyle(ResolverStyle.STRICT);
      from(formatter.parse(example()));
    } catch (IllegalArgumentException e) {
      throw unfit(pattern, String.valueOf(e.getMessage()), e);
    } catch (DateTimeException e) {
      throw unfit(
          pattern,
          "it must hold each part of that type and no other (yyyy is the year, MM the month, dd"
              + " the day, HH the hour, mm the minute and XXX the offset)",
          e);
    }
  }

  @Override
  public T parse(String text) {
    try {
      return from(formatter.parse(text.strip()));
    } catch (DateTimeException | ArithmeticException quotesTheText) {
      throw Refusal.of(
          "is not a valid " + type.getSimpleName() + " " + form + " (such as " + example() + ")");
    }
  }

  @Override
  public String format(T value) {
    try {
      return SingleValue.super.format(value);
    } catch (DateTimeException | IllegalArgumentException lossy) {
      throw Refusal.of("cannot be written " + form + " so that it reads back the same");
    }
  }

  @Override
  public String spell(T value) {
    boolean needsZone =
        value instanceof Instant && !formatter.equals(DateTimeFormatter.ISO_INSTANT);
    return formatter.format(needsZone ? ((Instant) value).atZone(UTC) : value);
  }

  private String example() {
    return spell(from(ZonedDateTime.of(2031, 12, 24, 18, 30, 0, 0, UTC)));
  }

  private IllegalArgumentException unfit(String pattern, String reason, RuntimeException cause) {
    return new IllegalArgumentException(
        "The pattern \"" + pattern + "\" cannot give a " + type.getSimpleName() + ": " + reason,
        cause);
  }

  private T from(TemporalAccessor fields) {
    return type.cast(
        switch (type.getName()) {
          case "java.time.Instant" -> Instant.from(fields);
          case "java.time.LocalDate" -> LocalDate.from(fields);
          case "java.time.LocalTime" -> LocalTime.from(fields);
          case "java.time.LocalDateTime" -> LocalDateTime.from(fields);
          case "java.time.OffsetDateTime" -> OffsetDateTime.from(fields);
          case "java.time.OffsetTime" -> OffsetTime.from(fields);
          case "java.time.ZonedDateTime" -> ZonedDateTime.from(fields);
          case "java.time.Year" -> Year.from(fields);
          case "java.time.YearMonth" -> YearMonth.from(fields);
          case "java.time.MonthDay" -> MonthDay.from(fields);
          default -> throw unsupported(type);
        });
  }

  private static DateTimeFormatter iso(Class<?> type) {
    return switch (type.getName()) {
      case "java.time.Instant" -> DateTimeFormatter.ISO_INSTANT;
      case "java.time.LocalDate" -> DateTimeFormatter.ISO_LOCAL_DATE;
      case "java.time.LocalTime" -> DateTimeFormatter.ISO_LOCAL_TIME;
      case "java.time.LocalDateTime" -> DateTimeFormatter.ISO_LOCAL_DATE_TIME;
      case "java.time.OffsetDateTime" -> DateTimeFormatter.ISO_OFFSET_DATE_TIME;
      case "java.time.OffsetTime" -> DateTimeFormatter.ISO_OFFSET_TIME;
      case "java.time.ZonedDateTime" -> DateTimeFormatter.ISO_ZONED_DATE_TIME;
      case "java.time.Year" -> strict("uuuu");
      case "java.time.YearMonth" -> strict("uuuu-MM");
      case "java.time.MonthDay" -> strict("--MM-dd");
      default -> throw unsupported(type);
    };
  }

  private static DateTimeFormatter strict(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  private static IllegalArgumentException unsupported(Class<?> type) {
    return new IllegalArgumentException(type.getName() + " is not a supported date or time type");
  }
}
