package dev.envbinder.processor.analysis;

import static java.util.Map.entry;

import dev.envbinder.As;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of the library's converters serves a single value, by its boxed type's name. */
final class BuiltInTypes {
  static final String BYTES = "byte[]";

  private static final String INTEGER = "java.lang.Integer";
  private static final String LONG = "java.lang.Long";
  private static final String PATH = "java.nio.file.Path";
  private static final String FILE = "java.io.File";
  private static final String URI = "java.net.URI";

  private static final Map<String, String> FACTORIES =
      Map.ofEntries(
          entry("java.lang.String", "string"),
          entry("java.lang.Character", "character"),
          entry("java.lang.Boolean", "bool"),
          entry("java.lang.Byte", "byteInteger"),
          entry("java.lang.Short", "shortInteger"),
          entry(INTEGER, "integer"),
          entry(LONG, "longInteger"),
          entry("java.math.BigInteger", "bigInteger"),
          entry("java.lang.Float", "floatNumber"),
          entry("java.lang.Double", "doubleNumber"),
          entry("java.math.BigDecimal", "bigDecimal"),
          entry("java.time.Duration", "duration"),
          entry("java.time.Period", "period"),
          entry("java.time.ZoneId", "zoneId"),
          entry("java.time.ZoneOffset", "zoneOffset"),
          entry(URI, "url"),
          entry("java.net.URL", "javaUrl"),
          entry("java.util.UUID", "uuid"),
          entry("dev.envbinder.convert.HostPort", "hostPort"),
          entry("java.net.InetSocketAddress", "socketAddress"),
          entry("java.util.Currency", "currency"),
          entry("java.util.TimeZone", "timeZone"),
          entry(PATH, "path"),
          entry("java.util.Locale", "locale"),
          entry("java.nio.charset.Charset", "charset"),
          entry("java.util.regex.Pattern", "pattern"),
          entry("java.lang.System.Logger.Level", "logLevel"),
          entry(BYTES, "utf8"));

  private static final Map<As, Map<String, String>> FACTORIES_AS =
      Map.of(
          As.AUTO, FACTORIES,
          As.PORT, Map.of(INTEGER, "port"),
          As.GZIP_LEVEL, Map.of(INTEGER, "gzipLevel"),
          As.BYTE_SIZE, Map.of(INTEGER, "intByteSize", LONG, "byteSize"),
          As.RELATIVE_URI, Map.of(URI, "relativeUri"),
          As.EXISTING_FILE, Map.of(PATH, "existingFile"),
          As.EXISTING_DIRECTORY, Map.of(PATH, "existingDirectory"),
          As.FILE_CONTENTS, Map.of(BYTES, "fileBytes"),
          As.BASE64, Map.of(BYTES, "base64"),
          As.HEX, Map.of(BYTES, "hex"));

  private static final Set<As> MACHINE_DEPENDENT =
      Set.of(As.EXISTING_FILE, As.EXISTING_DIRECTORY, As.FILE_CONTENTS);

  private static final List<Class<?>> TEMPORALS =
      List.of(
          Instant.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetDateTime.class,
          OffsetTime.class,
          ZonedDateTime.class,
          Year.class,
          YearMonth.class,
          MonthDay.class);

  private BuiltInTypes() {}

  /** Returns null if no built-in converter reads the type that way. */
  static @Nullable Conversion of(String type, As as) {
    if (type.equals(FILE)) {
      Conversion path = of(PATH, as);
      return path == null ? null : Conversion.of("file", path);
    } else if (as == As.UNSIGNED) {
      String signed = FACTORIES.getOrDefault(type, "");
      return signed.matches(".*[iI]nteger")
          ? Conversion.of("unsigned", Conversion.of(signed))
          : null;
    }
    String factory = FACTORIES_AS.getOrDefault(as, Map.of()).get(type);
    if (factory == null) {
      return null;
    }
    return MACHINE_DEPENDENT.contains(as)
        ? Conversion.of(factory).onlyAtBoot()
        : Conversion.of(factory);
  }

  static boolean isPath(String type) {
    return type.equals(PATH) || type.equals(FILE);
  }

  /** Returns the class of a date or a time, or null for any other type. */
  static @Nullable Class<?> temporal(String type) {
    return TEMPORALS.stream()
        .filter(known -> known.getName().equals(type))
        .findFirst()
        .orElse(null);
  }
}
