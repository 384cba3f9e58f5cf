package dev.envbinder.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.System.Logger.Level;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarsTest {
  enum Mode {
    WRITE_BEHIND,
    DIRECT {}
  }

  enum Unit {
    Mb,
    MB
  }

  @Test
  void text() {
    Cases.of(Converters.string()).spells(" a ", " a ").spells("", "");
    Cases.of(Converters.character())
        .spells(';', ";", " ; ")
        .spells('\t', "\t")
        .refuses("single", "", "ab", "\uD83D\uDE00");
    Cases.of(Converters.bool())
        .spells(true, "true", " YES ", "On", "y", "T", "1")
        .spells(false, "false", "No", "OFF", "N", "f", "0")
        .refuses("boolean", "", "2", "tru", "enabled", "ye\u017f");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://u:p@example.org:8443/a?b#c",
        "redis://my_cache:6379",
        "redis://:pw@my_cache",
        "redis://my_cache:",
        "mongodb://a:0,b:65535/db",
        "maven:1.2",
        "r2dbc:pg://u@db/app",
        "http://[::1]:80",
        "mongodb://a:1,b:2/db",
        "postgres:///db",
        "sqlserver://db:1433;database=x",
        "jdbc:oracle:thin:@db:1521:x",
        "file:/etc/app",
        "mailto:ops@example.org",
        "tel:5550100",
        "classpath:app.yml"
      })
  void absoluteUrls(String url) {
    Cases.of(Converters.url()).spells(URI.create(url), url, " " + url + "\n");
  }

  @Test
  void malformedUrls() {
    Cases.of(Converters.url())
        .refuses("scheme", "", "localhost:8080", "db:5432/app", "example.org", "example.org:http")
        .refuses("scheme", "/a", "//host/a", "user:pw@db/app", "C:/data", "a1:1,b:2", "user:@db")
        .refuses("no host", "http:/example.org", "https:example.org", "http://:80", "http:///a")
        .refuses(
            "port",
            "http://h:80x",
            "http://h:x",
            "http://h:65536",
            "http://h:70000",
            "pg://user:pa/ss@db")
        .refuses("well-formed", "http://h/a b", "http://", "10.0.0.1:80")
        .cannotWrite(URI.create("/a"));
    assertThat(Cases.refusal(Converters.url(), "http://h/a b").detail())
        .endsWith("at character 11");
    assertThat(Cases.refusal(Converters.url(), "%").detail()).endsWith("at character 1");
    Cases.of(Converters.relativeUri()).spells(URI.create("../a?b"), "../a?b").refuses("URL", "%");
    Cases.of(Converters.javaUrl()).refuses("java.net.URL", "redis://h").refuses("scheme", "h:80");
  }

  @Test
  void identifiersAndAddresses() {
    String id = "0000009a-000b-000c-000d-0000000000ef";
    Cases.of(Converters.uuid())
        .spells(UUID.fromString(id), id, " " + id.toUpperCase(Locale.ROOT))
        .refuses(
            "8-4-4-4-12",
            "1-2-3-4-5",
            id.replace("-", ""),
            "+" + id.substring(1),
            id + "0",
            id.replace('-', '0'),
            id.replace('f', 'g'));
    Cases.of(Converters.hostPort())
        .spells(new HostPort("my_db", 5432), "my_db:5432", " my_db:5432 ")
        .spells(new HostPort("fe80::1%eth0", 80), "[fe80::1%eth0]:80")
        .spells(new HostPort("", 0), ":0")
        .spells(new HostPort("db", 65_535), "db:65535")
        .refuses("host and port", "[::1%]:80", "[%a:b]:80", "[::1]/[::2]:80")
        .refuses("no port", "db", "[::1]", "")
        .refuses("bad port", "db:", "db:65536", "db:-1", "db:http", "db:4294967376")
        .refuses("host and port", "::1:80", "[db]:80", "[:::]:80", "tcp://db:80", "u@db:80");
    assertThatIllegalArgumentException().isThrownBy(() -> new HostPort("[::1]", 80));
  }

  @Test
  void choices() {
    Cases.of(Converters.enumeration(Mode.values()))
        .spells(Mode.WRITE_BEHIND, "WRITE_BEHIND", " write-behind ")
        .spells(Mode.DIRECT, "DIRECT", "direct")
        .refuses("WRITE_BEHIND, DIRECT", "", "0", "writebehind");
    Cases.of(Converters.choice(Map.of("mB", 1, "MB", 2, "a-b", 3)))
        .spells(1, "mB")
        .spells(2, "MB")
        .spells(3, "a-b", "A_B")
        .refuses("ambiguous", "mb")
        .cannotWrite(4);
    Cases.of(Converters.enumeration(Unit.values()))
        .spells(Unit.Mb, "Mb")
        .spells(Unit.MB, "MB")
        .refuses("ambiguous", "mb");
    assertThat(Converters.choice(Map.of("a-b", 1, "a_b", 1)).parse("A-B")).isEqualTo(1);
    Cases.of(Converters.logLevel()).spells(Level.WARNING, "WARNING", "warn").refuses("INFO", "x");
  }

  @Test
  void datesAndTimes() {
    Instant noon = Instant.parse("2024-02-29T12:00:00Z");
    Cases.of(Converters.temporal(Instant.class))
        .spells(noon, "2024-02-29T12:00:00Z", " 2024-02-29T13:00:00+01:00")
        .refuses("ISO", "2024-02-29T12:00:00", "1709208000");
    Cases.of(Converters.temporal(LocalDate.class)).refuses("ISO", "01/02/2025", "2025-02-29");
    Cases.of(Converters.temporal(Year.class)).spells(Year.of(25), "0025").refuses("ISO", "25");
    Cases.of(Converters.temporal(MonthDay.class)).spells(MonthDay.of(2, 29), "--02-29");
    Cases.of(Converters.temporal(LocalDate.class, "d MMM yyyy"))
        .spells(LocalDate.of(2025, 9, 1), "1 Sep 2025", "01 SEP 2025")
        .refuses("d MMM yyyy", "31 Sep 2025", "2025-09-01");
    Cases.of(Converters.temporal(YearMonth.class, "MM/yy")).spells(YearMonth.of(2027, 3), "03/27");
    Cases.of(Converters.temporal(Year.class, "yyyy")).spells(Year.of(2027), "2027");
    Cases.of(Converters.temporal(LocalTime.class, "h:mm a"))
        .spells(LocalTime.of(15, 4), "3:04 PM", "3:04 pm")
        .cannotWrite(LocalTime.of(15, 4, 5));
    Cases.of(Converters.temporal(Instant.class, "yyyy-MM-dd HH:mmXXX"))
        .spells(noon, "2024-02-29 12:00Z", "2024-02-29 14:00+02:00");
    Cases.of(Converters.period()).spells(Period.ofDays(14), "P14D", "P2W").refuses("ISO", "14");
    Cases.of(Converters.zoneId())
        .spells(ZoneId.of("Asia/Tokyo"), "Asia/Tokyo")
        .refuses("time zone", "Tokyo", "");
    Cases.of(Converters.zoneOffset()).spells(ZoneOffset.UTC, "Z", "+00:00").refuses("UTC", "+19");
  }

  @ParameterizedTest
  @CsvSource({
    "LocalDate, yyyy-MM",
    "LocalDate, YYYY-MM-dd",
    "LocalDate, yyyy-mm-dd",
    "LocalDate, {",
    "LocalTime, hh:mm",
    "Instant, yyyy-MM-dd HH:mm",
    "DayOfWeek, EEE"
  })
  void patternsThatCannotGiveTheType(String type, String pattern) throws Exception {
    var temporal = Class.forName("java.time." + type).asSubclass(TemporalAccessor.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Converters.temporal(temporal, pattern))
        .withMessageContaining(type);
  }

  @Test
  void localesCharsetsAndPatterns() {
    Cases.of(Converters.locale())
        .spells(Locale.GERMANY, "de-DE", "de_de", "de_DE.UTF-8")
        .spells(Locale.forLanguageTag("fil"), "fil")
        .spells(Locale.ROOT, "und", "C.UTF-8", "POSIX")
        .refuses("locale", "", "german", "de DE", "de.DE", "de-");
    Cases.of(Converters.charset()).spells(ISO_8859_1, "ISO-8859-1", "latin1").refuses("JVM", "u 8");
    Converter<Pattern> regex = Converters.pattern();
    assertThat(regex.format(regex.parse("(?i), "))).isEqualTo("(?i), ");
    Cases.of(regex).refuses("regular", "(").cannotWrite(Pattern.compile("a", Pattern.DOTALL));
  }

  @Test
  void bytes() {
    Cases.of(Converters.utf8())
        .spells(new byte[] {32, -61, -87}, " \u00e9")
        .refuses("surrogate", "\uD800")
        .cannotWrite(new byte[] {-1});
    Cases.of(Converters.base64())
        .spells(new byte[] {-5, -1}, "+/8=", "-_8", "+/\r\n8=\n")
        .spells(new byte[0], "")
        .refuses("base64", "A", "+_8=", "AA A", "AA==AA");
    Cases.of(Converters.hex())
        .spells(new byte[] {10, -1}, "0aff", "0AFF")
        .spells(new byte[0], "")
        .refuses("hex", "abc", "0x0a", "\uff11\uff11");
  }
}
