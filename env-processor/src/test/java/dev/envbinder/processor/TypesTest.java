package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.EnvBinder;
import dev.envbinder.core.Secret;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every single-value type, alone and in every wrapper, with a default that the compiler checks. */
class TypesTest {
  /** The type, its attributes, a text for it, how the value prints, and how it is written back. */
  private static final String TYPES =
      """
      Byte | | -0_8 | -8 | -8
      Short | | +300 | 300 | 300
      Integer | | 010 | 10 | 10
      Long | | 5e9 | 5000000000 | 5000000000
      BigInteger | | 1_000 | 1000 | 1000
      Float | | .5 | 0.5 | 0.5
      Double | | 25e-2 | 0.25 | 0.25
      BigDecimal | | 1.10 | 1.10 | 1.10
      Boolean | | on | true | true
      Character | | x | x | x
      String | | text | text | text
      Short | as = As.UNSIGNED | 1 | 1 | 1
      BigInteger | as = As.UNSIGNED | 2 | 2 | 2
      Integer | as = As.PORT | 080 | 80 | 80
      Integer | as = As.BYTE_SIZE | 1001B | 1001 | 1001
      Long | as = As.BYTE_SIZE | 1.001KB | 1001 | 1001
      Integer | as = As.GZIP_LEVEL | 5 | 5 | 5
      Duration | | 90m | PT1H30M | 1h30m
      Duration | unit = ChronoUnit.SECONDS | 5 | PT5S | 5s
      Period | | P2W | P14D | P14D
      Instant | | 2030-01-02T03:04:05Z | 2030-01-02T03:04:05Z | 2030-01-02T03:04:05Z
      LocalDate | | 2030-01-02 | 2030-01-02 | 2030-01-02
      LocalDate | pattern = "dd/MM/uuuu" | 02/01/2030 | 2030-01-02 | 02/01/2030
      LocalTime | | 03:04:05 | 03:04:05 | 03:04:05
      LocalDateTime | | 2030-01-02T03:04:05 | 2030-01-02T03:04:05 | 2030-01-02T03:04:05
      OffsetTime | | 03:04:05Z | 03:04:05Z | 03:04:05Z
      OffsetDateTime | | 2030-01-02T03:04:05Z | 2030-01-02T03:04:05Z | 2030-01-02T03:04:05Z
      ZonedDateTime | | 2030-01-02T03:04:05Z | 2030-01-02T03:04:05Z | 2030-01-02T03:04:05Z
      Year | | 2030 | 2030 | 2030
      YearMonth | | 2030-01 | 2030-01 | 2030-01
      MonthDay | | --01-02 | --01-02 | --01-02
      ZoneId | | Asia/Tokyo | Asia/Tokyo | Asia/Tokyo
      ZoneOffset | | +02:00 | +02:00 | +02:00
      DayOfWeek | | monday | MONDAY | MONDAY
      System.Logger.Level | | warn | WARNING | WARNING
      URI | | pg://db/a | pg://db/a | pg://db/a
      URI | as = As.RELATIVE_URI | /a | /a | /a
      URL | | file:/a | file:/a | file:/a
      UUID | | 0000000A-0000-0000-0000-000000000000 | 0000000a-0000-0000-0000-000000000000 \
      | 0000000a-0000-0000-0000-000000000000
      HostPort | | db:1 | db:1 | db:1
      Locale | | pt_BR | pt_BR | pt-BR
      Charset | | utf8 | UTF-8 | UTF-8
      Pattern | | a+ | a+ | a+
      Path | | a | a | a
      File | | a | a | a
      Path | as = As.EXISTING_FILE | pom.xml | pom.xml | pom.xml
      File | as = As.EXISTING_DIRECTORY | src | src | src
      byte[] | | A | 65 | A
      byte[] | as = As.BASE64 | QQ== | 65 | QQ==
      byte[] | as = As.HEX | 41 | 65 | 41
      java.util.logging.Level | | FINE | FINE | FINE
      """;

  private static final List<String> WRAPPERS =
      List.of(
          "%s",
          "Optional<%s>",
          "Secret<%s>",
          "Optional<Secret<%s>>",
          "List<%s>",
          "Set<%s>",
          "%s[]",
          "Secret<List<%s>>",
          "List<Secret<%s>>",
          "Map<String, %s>");

  private static final String IMPORTS =
      """
      import dev.envbinder.*; import dev.envbinder.convert.*; import dev.envbinder.core.*;
      import java.io.*; import java.math.*; import java.net.*; import java.nio.charset.*;
      import java.nio.file.*; import java.time.*; import java.time.temporal.*; import java.util.*;
      import java.util.regex.*;
      """;

  private record Member(String field, String declaration, String printed, String written) {}

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void everyTypeBindsAndIsWrittenBack(Compiler compiler) throws Exception {
    List<Member> members = members();
    StringBuilder source = new StringBuilder(IMPORTS + "public class All {\n");
    members.forEach(member -> source.append(member.declaration()));
    Path sources = Files.createDirectory(scratch.resolve("src"));
    Files.writeString(sources.resolve("All.java"), source + "}");

    try (URLClassLoader loader = new Build(compiler, sources).into(scratch).clean().loader()) {
      Object config = Binds.bind(loader.loadClass("All"));
      List<String> written = List.copyOf(EnvBinder.marshal(config).values());
      for (int i = 0; i < members.size(); i++) {
        Member member = members.get(i);
        Field field = config.getClass().getField(member.field());
        assertThat(innermost(field.get(config)))
            .as(member.declaration())
            .hasToString(member.printed());
        assertThat(written.get(i)).as(member.declaration()).isEqualToIgnoringCase(member.written());
      }
    }
  }

  private static List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (String row : TYPES.lines().toList()) {
      String[] cells = row.split(" ?\\| ?", -1);
      for (String wrapper : WRAPPERS) {
        String key = wrapper.startsWith("Map") ? "k=" : "";
        String field = "f" + members.size();
        String declaration =
            "@Env(%s defaultValue = \"%s\") public %s %s;%n"
                .formatted(
                    cells[1].isEmpty() ? "" : cells[1] + ",",
                    key + cells[2],
                    wrapper.formatted(cells[0]),
                    field);
        members.add(new Member(field, declaration, cells[3], key + cells[4]));
      }
    }
    return members;
  }

  private static Object innermost(Object value) {
    if (value instanceof Optional<?> optional) {
      return innermost(optional.orElseThrow());
    } else if (value instanceof Secret<?> secret) {
      return innermost(secret.reveal());
    } else if (value instanceof Map<?, ?> map) {
      return innermost(map.get("k"));
    } else if (value instanceof Collection<?> items) {
      return innermost(items.iterator().next());
    }
    return value.getClass().isArray() ? innermost(Array.get(value, 0)) : value;
  }
}
