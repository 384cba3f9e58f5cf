package dev.envbinder.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Refusal;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class RoundTripTest {
  private static final String SEED = "4127";
  private static final int TRIES = 300;

  @Property(seed = SEED, tries = TRIES)
  void numbers(@ForAll long bits, @ForAll byte scale) {
    survives(Converters.bool(), bits > 0);
    survives(Converters.character(), (char) bits);
    survives(Converters.byteInteger(), (byte) bits);
    survives(Converters.shortInteger(), (short) bits);
    survives(Converters.integer(), (int) bits);
    survives(Converters.longInteger(), bits);
    survives(Converters.unsigned(Converters.longInteger()), bits >>> 1);
    survives(Converters.bigInteger(), BigInteger.valueOf(bits).pow(3));
    survives(Converters.bigDecimal(), BigDecimal.valueOf(bits, scale));
    survives(Converters.doubleNumber(), Math.scalb((double) bits, scale * 7));
    survives(Converters.floatNumber(), Math.scalb((float) bits, scale - 64));
    survives(Converters.port(), (int) (char) bits);
    survives(Converters.gzipLevel(), Math.floorMod(bits, 12) - 2);
    survives(Converters.byteSize(), (bits << (scale & 63)) >>> 1);
    survives(Converters.intByteSize(), (int) bits >>> 1);
  }

  @Property(seed = SEED, tries = 2000)
  void plainDecimalsRoundAsTheJdkDoes(
      @ForAll long digits,
      @ForAll @IntRange(max = 18) int length,
      @ForAll @IntRange(max = 15) int scale) {
    String text = BigDecimal.valueOf(digits % (long) Math.pow(10, length), scale).toPlainString();
    assertThat(Converters.doubleNumber().parse(text)).isEqualTo(Double.valueOf(text));
    assertThat(Converters.floatNumber().parse(text)).isEqualTo(Float.valueOf(text));
  }

  @Property(seed = SEED, tries = 3000)
  void theGrammarOfNumbersIsThatOfBigDecimal(@ForAll("numeric") String text) {
    BigDecimal expected;
    try {
      expected = new BigDecimal(text);
    } catch (NumberFormatException malformed) {
      expected = null;
    }
    String number = Numbers.normalize(text);
    if (expected == null || Math.abs(expected.scale()) > 10_000) {
      assertThat(number).isNull();
    } else {
      assertThat(new BigDecimal(number)).isEqualByComparingTo(expected);
      assertThat(number.contains(".")).isEqualTo(expected.stripTrailingZeros().scale() > 0);
    }
  }

  @Provide
  Arbitrary<String> numeric() {
    return Arbitraries.strings().withChars("0019.-+eE").ofMaxLength(6);
  }

  @Property(seed = SEED, tries = TRIES)
  void amountsOfTime(@ForAll long seconds, @ForAll @IntRange(max = 999_999_999) int nanos) {
    Duration duration = Duration.ofSeconds(seconds, nanos);
    survives(Converters.duration(), duration);
    survives(Converters.duration(), Duration.ofMillis(nanos));
    assertThat(Converters.duration().parse(Duration.ofNanos(seconds).toString()))
        .isEqualTo(Duration.ofNanos(seconds));
    survives(Converters.period(), Period.of((int) seconds, -nanos, nanos));
  }

  @Property(seed = SEED, tries = TRIES)
  void datesAndTimes(
      @ForAll @LongRange(min = -1L << 40, max = 1L << 40) long second,
      @ForAll @IntRange(max = 999_999_999) int nano,
      @ForAll("zones") ZoneId zone) {
    ZonedDateTime time = Instant.ofEpochSecond(second, nano).atZone(zone);
    for (TemporalAccessor value :
        List.of(
            time,
            time.toInstant(),
            time.toLocalDate(),
            time.toLocalTime(),
            time.toLocalDateTime(),
            time.toOffsetDateTime(),
            time.toOffsetDateTime().toOffsetTime(),
            Year.from(time),
            YearMonth.from(time),
            MonthDay.from(time))) {
      survivesAsIso(value.getClass(), value);
    }
    survives(
        Converters.temporal(LocalDate.class, "EEE d MMMM yyyy"),
        LocalDate.ofEpochDay(nano % 100_000));
    survives(Converters.zoneId(), zone);
    survives(Converters.zoneOffset(), ZoneOffset.from(time));
    survives(Converters.enumeration(DayOfWeek.values()), time.getDayOfWeek());
  }

  @Property(seed = SEED, tries = TRIES)
  void names(@ForAll long bits, @ForAll("awkward") String text) throws Exception {
    URI url = new URI("https", "example.org", "/" + text, text, null);
    survives(Converters.url(), url);
    survives(Converters.relativeUri(), URI.create("?" + url.getRawQuery()));
    assertThat(Converters.javaUrl().parse(Converters.javaUrl().format(url.toURL())).toURI())
        .isEqualTo(url);
    survives(Converters.uuid(), new UUID(bits, bits * 31));
    survives(Converters.hostPort(), new HostPort(pick(bits, "", "a.b", "::1"), (char) bits));
    Path path = Path.of("d" + text.replaceAll("[^ -~]", ""));
    survives(Converters.path(), path);
    survives(Converters.file(Converters.path()), path.toFile());
    survives(Converters.logLevel(), pick(bits, Level.values()));
    String language = pick(bits, Locale.getAvailableLocales()).toLanguageTag();
    survives(Converters.locale(), Locale.forLanguageTag(language));
    survives(Converters.charset(), Charset.forName(pick(bits, "UTF-16", "ascii", "cp1252")));
    String regex = Converters.pattern().format(Pattern.compile(Pattern.quote(text)));
    assertThat(text).matches(Converters.pattern().parse(regex));
    survives(Converters.utf8(), text.getBytes(UTF_8));
    survives(Converters.base64(), BigInteger.valueOf(bits).toByteArray());
    survives(Converters.hex(), BigInteger.valueOf(bits).toByteArray());
    survives(Converters.secret(Converters.string()), Secret.of(text));
  }

  @Property(seed = SEED, tries = 1000)
  void collections(@ForAll("lists") List<String> items, @ForAll("separators") String separator) {
    Converter<String> text = Converters.string();
    String[] array = items.toArray(new String[0]);
    survives(Converters.list(text, separator), items);
    survives(Converters.set(text, separator), new LinkedHashSet<>(items));
    survives(Converters.array(String[].class, text, separator), array);
    survives(Converters.list(Converters.list(text, separator)), List.of(items, items));
  }

  @Property(seed = SEED, tries = 1000)
  void maps(@ForAll("pairs") Map<String, String> map, @ForAll("separators") String separator) {
    survives(Converters.map(Converters.string(), Converters.string(), separator), map);
  }

  @Property(seed = SEED, tries = 50)
  void json(@ForAll("pairs") Map<String, String> map) {
    survives(Converters.json(Map.class), map);
  }

  /** Tries every factory that takes no argument. */
  @Property(seed = SEED, tries = 1000)
  void anyTextIsReadOrRefusedWithoutBeingQuoted(@ForAll("awkward") String noise) throws Exception {
    for (Method factory : Converters.class.getDeclaredMethods()) {
      if (factory.getParameterCount() == 0 && !factory.isSynthetic()) {
        Converter<?> converter = (Converter<?>) factory.invoke(null);
        for (String text : List.of(noise, noise + "qzx", "qzx" + noise)) {
          try {
            assertThat(converter.parse(text)).isNotNull();
          } catch (Refusal refusal) {
            assertThat(refusal).hasNoCause().message().doesNotContain("qzx");
          }
        }
      }
    }
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings().withChars("ab01 ,;:=[]{}\"'\\\n.-_eP~\u00e9").ofMaxLength(5);
  }

  @Provide
  Arbitrary<List<String>> lists() {
    return awkward().list().ofMaxSize(3);
  }

  @Provide
  Arbitrary<Map<String, String>> pairs() {
    return Arbitraries.maps(awkward(), awkward()).ofMaxSize(2);
  }

  @Provide
  Arbitrary<String> separators() {
    return Arbitraries.of(",", " ", "\n", "::", ", ", "[");
  }

  @Provide
  Arbitrary<ZoneId> zones() {
    return Arbitraries.of("UTC", "Europe/Paris", "Asia/Kathmandu", "-03:30").map(ZoneId::of);
  }

  @SafeVarargs
  private static <T> T pick(long bits, T... values) {
    return values[Math.floorMod(bits, values.length)];
  }

  private static <T extends TemporalAccessor> void survivesAsIso(Class<T> type, Object value) {
    survives(Converters.temporal(type), type.cast(value));
  }

  private static <T> void survives(Converter<T> converter, T value) {
    String text = converter.format(value);
    assertThat(converter.parse(text)).as(text).isEqualTo(value);
  }
}
