package dev.envbinder.convert;

import dev.envbinder.core.Secret;
import java.io.File;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Currency;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The built-in converters, all immutable and thread-safe. They ignore the default locale and,
 * unless they say otherwise, blanks around the text. The message of a refusal holds no part of the
 * text. {@code format} refuses a value that no text would parse back to.
 *
 * <pre>{@code
 * List<Duration> delays = Converters.list(Converters.duration()).parse("1s, 1m30s");
 * }</pre>
 */
public final class Converters {
  private Converters() {}

  /** Any text, exactly as it is. */
  public static Converter<String> string() {
    return new Literals<>(String.class);
  }

  /** One character, which may be a blank. */
  public static Converter<Character> character() {
    return new Literals<>(Character.class);
  }

  /** True/false, yes/no, on/off, y/n, t/f or 1/0, in any case. */
  public static Converter<Boolean> bool() {
    return new Literals<>(Boolean.class);
  }

  /** An {@link #integer} of 8 bits. */
  public static Converter<Byte> byteInteger() {
    return new Numbers<>(Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE, null);
  }

  /** An {@link #integer} of 16 bits. */
  public static Converter<Short> shortInteger() {
    return new Numbers<>(Short.class, Short.MIN_VALUE, Short.MAX_VALUE, null);
  }

  /** A decimal whole number: {@code 010} (ten), {@code +5}, {@code 1_000}, {@code 2.5e+06}. */
  public static Converter<Integer> integer() {
    return new Numbers<>(Integer.class, Integer.MIN_VALUE, Integer.MAX_VALUE, null);
  }

  /** An {@link #integer} of 64 bits. */
  public static Converter<Long> longInteger() {
    return new Numbers<>(Long.class, Long.MIN_VALUE, Long.MAX_VALUE, null);
  }

  /** An {@link #integer} of up to 10,000 digits. */
  public static Converter<BigInteger> bigInteger() {
    return new Numbers<>(BigInteger.class);
  }

  /** A {@link #doubleNumber} in the range of a float. */
  public static Converter<Float> floatNumber() {
    return new Numbers<>(Float.class);
  }

  /** A finite number, {@code 0.5} or {@code 1e-3}, that neither overflows nor vanishes. */
  public static Converter<Double> doubleNumber() {
    return new Numbers<>(Double.class);
  }

  /** An exact number of up to 10,000 digits, with its scale as written. */
  public static Converter<BigDecimal> bigDecimal() {
    return new Numbers<>(BigDecimal.class);
  }

  /** A number that is zero or more, within the range of its own type. */
  public static <N extends Number> Converter<N> unsigned(Converter<N> number) {
    return Wrappers.unsigned(number);
  }

  /** 0 to 65535, where 0 asks the system for a free port. */
  public static Converter<Integer> port() {
    return Numbers.PORT;
  }

  /**
   * -1 to 9, or {@code default}, {@code no-compression}, {@code best-speed}, {@code
   * best-compression} or {@code huffman-only}. The last is -2, which {@code Deflater} takes as a
   * strategy and not as a level.
   */
  public static Converter<Integer> gzipLevel() {
    return new GzipLevels();
  }

  /**
   * Bytes: {@code 512}, {@code 10MB} (1000s), or {@code 10MiB}, {@code 10Mi}, {@code 10m} (1024s).
   */
  public static Converter<Long> byteSize() {
    return ByteSizes.LONG;
  }

  /** A {@link #byteSize} of less than 2 GiB. */
  public static Converter<Integer> intByteSize() {
    return ByteSizes.INT;
  }

  /** {@code 300ms}, {@code 1.5h}, {@code 2h45m}, {@code 5 minutes}, {@code PT15S} or {@code 0}. */
  public static Converter<Duration> duration() {
    return new Durations(0);
  }

  /**
   * A {@link #duration()}, or a bare number of the given unit.
   *
   * @throws IllegalArgumentException if the unit is longer than a week, and so of no fixed length
   */
  public static Converter<Duration> duration(ChronoUnit unitOfBareNumbers) {
    if (unitOfBareNumbers.getDuration().toDays() > 7) {
      throw new IllegalArgumentException("The unit of a duration must be WEEKS or shorter");
    }
    return new Durations(unitOfBareNumbers.getDuration().toNanos());
  }

  /** An absolute URI, {@code jdbc:} ones too, but not {@code localhost:8080}. */
  public static Converter<URI> url() {
    return Uris.ABSOLUTE;
  }

  /** Any URI reference, relative or absolute. */
  public static Converter<URI> relativeUri() {
    return Uris.REFERENCE;
  }

  /** A {@link #url} whose scheme the JVM has a handler for. No name is resolved. */
  public static Converter<URL> javaUrl() {
    return new Addresses.Urls();
  }

  /** Hex digits in groups of 8-4-4-4-12, in any case. */
  public static Converter<UUID> uuid() {
    return new Literals<>(UUID.class);
  }

  /** {@code db:5432}, {@code [::1]:80} or {@code :80}. No name is resolved. */
  public static Converter<HostPort> hostPort() {
    return new Addresses.HostPorts();
  }

  /**
   * A {@link #hostPort} as an unresolved address. With no host, as in {@code :80}, it is the
   * wildcard address. A resolved address is written by its name, and so reads back unresolved.
   */
  public static Converter<InetSocketAddress> socketAddress() {
    return new Addresses.Sockets();
  }

  /** A path, in which a leading {@code ~/} is the home directory. */
  public static Converter<Path> path() {
    return LocalPaths.ANY;
  }

  /** The {@link #path} of something that exists and is not a directory. */
  public static Converter<Path> existingFile() {
    return LocalPaths.EXISTING_FILE;
  }

  /** The {@link #path} of a directory that exists. */
  public static Converter<Path> existingDirectory() {
    return LocalPaths.EXISTING_DIRECTORY;
  }

  /** What the given converter of paths accepts, as a {@code File}. */
  public static Converter<File> file(Converter<Path> path) {
    return Wrappers.file(path);
  }

  /**
   * The {@link #path} of a file of up to 16 MiB, whose whole text, final line end included, goes to
   * the given converter. The file is UTF-8, or UTF-16 with a byte order mark. No refusal shows what
   * it holds, and {@code format} always refuses.
   */
  public static <T> Converter<T> fileContents(Converter<T> content) {
    return new FileContents<>(content);
  }

  /** Like {@link #fileContents}, but gives the file's bytes undecoded. */
  public static Converter<byte[]> fileBytes() {
    return Bytes.FILE_CONTENTS;
  }

  /** The UTF-8 bytes of the text, blanks included. */
  public static Converter<byte[]> utf8() {
    return Bytes.UTF8;
  }

  /** Base64, standard or URL-safe, padded or not, on one line or several. */
  public static Converter<byte[]> base64() {
    return Bytes.BASE64;
  }

  /** Two hex digits to a byte, in any case. */
  public static Converter<byte[]> hex() {
    return Bytes.HEX;
  }

  /** One of the constants, usually {@code values()}, matched by name as in {@link #choice}. */
  public static <E extends Enum<E>> Converter<E> enumeration(E[] constants) {
    return Choice.of(constants);
  }

  /**
   * One of the named values: by its exact name, or else in any case and with {@code -} for {@code
   * _}, provided that only one value matches. A value is written as its first name. The map is
   * copied.
   */
  public static <T> Converter<T> choice(Map<String, T> choices) {
    return new Choice<>(choices.keySet().toArray(new String[0]), choices.values().toArray());
  }

  /** A level, matched like an enum; {@code warn} means {@code WARNING}. */
  public static Converter<System.Logger.Level> logLevel() {
    Map<String, System.Logger.Level> levels = new LinkedHashMap<>();
    for (System.Logger.Level level : System.Logger.Level.values()) {
      levels.put(level.name(), level);
    }
    levels.put("WARN", System.Logger.Level.WARNING);
    return choice(levels);
  }

  /**
   * ISO text for an {@code Instant}, {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime},
   * {@code OffsetDateTime}, {@code OffsetTime}, {@code ZonedDateTime}, {@code Year}, {@code
   * YearMonth} or {@code MonthDay}.
   *
   * @throws IllegalArgumentException for any other type
   */
  public static <T extends TemporalAccessor> Converter<T> temporal(Class<T> type) {
    return new Temporals<>(type);
  }

  /**
   * A {@link #temporal(Class)} type in a {@code DateTimeFormatter} pattern, with English names and
   * no date that does not exist. {@code format} refuses a value that is finer than the pattern.
   *
   * @throws IllegalArgumentException if the pattern is malformed or cannot give the type
   */
  public static <T extends TemporalAccessor> Converter<T> temporal(Class<T> type, String pattern) {
    return new Temporals<>(type, pattern);
  }

  /** ISO text, such as {@code P1Y6M}. */
  public static Converter<Period> period() {
    return StandardNames.PERIOD.typed();
  }

  /** {@code Europe/Paris}, {@code UTC} or {@code +02:00}. */
  public static Converter<ZoneId> zoneId() {
    return StandardNames.ZONE_ID.typed();
  }

  /** {@code +02:00} or {@code Z}. */
  public static Converter<ZoneOffset> zoneOffset() {
    return StandardNames.ZONE_OFFSET.typed();
  }

  /** A {@link #zoneId}, or another ID that {@code TimeZone} knows. An unknown one is refused. */
  public static Converter<TimeZone> timeZone() {
    return StandardNames.TIME_ZONE.typed();
  }

  /** An ISO 4217 code, such as {@code EUR}, in any case. */
  public static Converter<Currency> currency() {
    return StandardNames.CURRENCY.typed();
  }

  /** A language tag, {@code pt-BR}, or a POSIX name, {@code pt_BR.UTF-8}. */
  public static Converter<Locale> locale() {
    return StandardNames.LOCALE.typed();
  }

  /** The name or an alias of a charset that the JVM has. */
  public static Converter<Charset> charset() {
    return StandardNames.CHARSET.typed();
  }

  /** A regular expression, blanks included, with any flags inline: {@code (?i)}. */
  public static Converter<Pattern> pattern() {
    return new Regexes();
  }

  /** What the given converter accepts, as a secret. No refusal holds any part of the text. */
  public static <T> Converter<Secret<T>> secret(Converter<T> content) {
    return new Concealed<>(content);
  }

  /** A {@link #list(Converter, String)} with commas between its items. */
  public static <E> Converter<List<E>> list(Converter<E> element) {
    return list(element, ",");
  }

  /**
   * An unmodifiable list. Items stand between separators, and are then trimmed and dropped if
   * empty; or, if the text is in brackets, in a JSON array, where they are taken as they are.
   *
   * @throws IllegalArgumentException if the separator, which is literal text, is empty
   */
  public static <E> Converter<List<E>> list(Converter<E> element, String separator) {
    return new Sequence<>(List.class, element, separator);
  }

  /** A {@link #set(Converter, String)} with commas between its items. */
  public static <E> Converter<Set<E>> set(Converter<E> element) {
    return set(element, ",");
  }

  /** A {@link #list(Converter, String)} that keeps the first of equal items, in order. */
  public static <E> Converter<Set<E>> set(Converter<E> element, String separator) {
    return new Sequence<>(Set.class, element, separator);
  }

  /** A {@link #list(Converter, String)} as a new {@code EnumSet}, which is modifiable. */
  public static <E extends Enum<E>> Converter<EnumSet<E>> enumSet(
      Class<E> type, Converter<E> element, String separator) {
    return Wrappers.enumSet(type, list(element, separator));
  }

  /** A {@link #map(Converter, Converter, String)} with commas between its entries. */
  public static <K, V> Converter<Map<K, V>> map(Converter<K> key, Converter<V> value) {
    return map(key, value, ",");
  }

  /**
   * An unmodifiable map in the order written: a list of {@code key=value}, each split at its first
   * {@code =}, or a JSON object. A repeated key is refused.
   *
   * @throws IllegalArgumentException if the separator is empty or holds {@code =}
   */
  public static <K, V> Converter<Map<K, V>> map(
      Converter<K> key, Converter<V> value, String separator) {
    return new Pairs<>(key, value, separator);
  }

  /**
   * A {@link #list(Converter, String)} as an array, such as {@code int[].class}. The element's
   * converter must give the component type, or its box.
   *
   * @throws IllegalArgumentException if the type is not an array's, or the separator is empty
   */
  public static <A> Converter<A> array(Class<A> arrayType, Converter<?> element, String separator) {
    if (!arrayType.isArray()) {
      throw new IllegalArgumentException("The type must be that of an array");
    }
    return new Sequence<>(arrayType, element, separator);
  }

  /**
   * JSON, through Jackson 2 or 3, which is loaded at first use. Unknown and repeated keys, trailing
   * text and lossy coercions are refused. Keep the converter: each has a mapper of its own.
   */
  public static <T> Converter<T> json(Class<T> type) {
    return new Json<>(type);
  }

  /** Like {@link #json(Class)}, for a generic type, which must be {@code T}. */
  public static <T> Converter<T> json(Type type) {
    return new Json<>(type);
  }
}
