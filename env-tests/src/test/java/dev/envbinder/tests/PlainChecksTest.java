package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.spi.Constraint;
import dev.envbinder.tests.ConstraintVerdictsTest.Fields;
import jakarta.validation.Validator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.hibernate.validator.cfg.ConstraintDef;
import org.hibernate.validator.cfg.defs.DigitsDef;
import org.hibernate.validator.cfg.defs.DurationMaxDef;
import org.hibernate.validator.cfg.defs.DurationMinDef;
import org.hibernate.validator.cfg.defs.EmailDef;
import org.hibernate.validator.cfg.defs.LengthDef;
import org.hibernate.validator.cfg.defs.RangeDef;
import org.hibernate.validator.cfg.defs.URLDef;
import org.junit.jupiter.api.Test;

/** The law of the plain checks: whatever they accept, the real Hibernate Validator accepts. */
class PlainChecksTest {
  private static final String ODD = "..--__@@::/?#%[]\"\\ \t\n\r\0(),;<>+=&|é٣\u2028aZ09";

  private final Random random = new Random(7);

  @Test
  void everydayValuesArePlain() {
    assertThat(List.of("", "ops@example.com", "o'neil+ci.1@mail-2.example.co.uk", "root@localhost"))
        .allMatch(text -> Constraint.email().violations(text).isEmpty());
    assertThat(
            List.of(
                "",
                "https://example.com",
                "http://my_service:8080/a/b.json?x=1&y=%20#top",
                "https://user:p%40ss@192.0.2.1/",
                "file:///etc/app"))
        .allMatch(text -> Constraint.url("", "", -1).violations(text).isEmpty());
    assertThat(List.of(0, -999L, 12.5, 100.0, 0.25f, "1.50", new BigDecimal("999.99")))
        .allMatch(number -> Constraint.digits(3, 2).violations(number).isEmpty());
  }

  @Test
  void email() {
    holds(
        new EmailDef(),
        Map.of("text", () -> mutated(mailbox() + "@" + host())),
        20_000,
        Constraint.email());
  }

  @Test
  void url() {
    Map<String, Supplier<?>> urls = Map.of("text", () -> mutated(anyUrl()));
    holds(new URLDef(), urls, 20_000, Constraint.url("", "", -1));
    holds(new URLDef().protocol("https"), urls, 2_000, Constraint.url("https", "", -1));
    holds(new URLDef().host("example.com"), urls, 4_000, Constraint.url("", "example.com", -1));
    holds(new URLDef().port(80), urls, 4_000, Constraint.url("", "", 80));
  }

  @Test
  void digits() {
    for (int[] limit : new int[][] {{0, 2}, {1, 0}, {3, 1}}) {
      DigitsDef real = new DigitsDef().integer(limit[0]).fraction(limit[1]);
      holds(real, numbers(), 500, Constraint.digits(limit[0], limit[1]));
    }
  }

  @Test
  void range() {
    holds(new RangeDef().min(0).max(10), numbers(), 500, Constraint.min(0), Constraint.max(10));
  }

  @Test
  void length() {
    Map<String, Supplier<?>> texts = Map.of("text", () -> mutated(any("", "ab", "\ud83d\ude00a")));
    holds(new LengthDef().min(1).max(2), texts, 500, Constraint.size(1, 2));
  }

  @Test
  void durations() {
    Duration bound = Duration.ofSeconds(2);
    Map<String, Supplier<?>> near =
        Map.of("duration", () -> bound.plusNanos(random.nextInt(-2, 3)));
    for (boolean inclusive : List.of(true, false)) {
      holds(
          new DurationMinDef().seconds(2).inclusive(inclusive),
          near,
          50,
          Constraint.durationMin(bound, inclusive));
      holds(
          new DurationMaxDef().seconds(2).inclusive(inclusive),
          near,
          50,
          Constraint.durationMax(bound, inclusive));
    }
  }

  private static void holds(
      ConstraintDef<?, ?> real, Map<String, Supplier<?>> values, int tries, Constraint... checks) {
    Set<String> fields = new TreeSet<>(values.keySet());
    Validator validator = ConstraintVerdictsTest.validator(real, fields);
    List<Object> wronglyAccepted = new ArrayList<>();
    int accepted = 0;
    for (String field : fields) {
      for (int i = 0; i < tries; i++) {
        Object value = values.get(field).get();
        if (List.of(checks).stream().allMatch(check -> check.violations(value).isEmpty())) {
          accepted++;
          if (!validator.validateValue(Fields.class, field, value).isEmpty()) {
            wronglyAccepted.add(field + " = " + value);
          }
        }
      }
    }
    assertThat(wronglyAccepted).as("%s", List.of(checks)).isEmpty();
    assertThat(accepted).as("values accepted").isBetween(10, tries * fields.size() - 10);
  }

  private Map<String, Supplier<?>> numbers() {
    return Map.of(
        "aByte", () -> (byte) decimal().intValue(),
        "anInt", () -> decimal().intValue(),
        "aLong", () -> decimal().longValue(),
        "aFloat", () -> any(decimal().floatValue(), -0f, Float.NaN),
        "aDouble", () -> any(decimal().doubleValue(), decimal().doubleValue(), -0d, 1 / 0d, 0 / 0d),
        "bigInteger", () -> decimal().toBigInteger(),
        "bigDecimal", this::decimal,
        "text", () -> mutated(any(decimal().toString(), decimal().toPlainString())));
  }

  private BigDecimal decimal() {
    int digits = any(0, 10, 100, random.nextInt(-20, 20), random.nextInt(-2000, 2000));
    return new BigDecimal(BigInteger.valueOf(digits), random.nextInt(-2, 4));
  }

  private String mailbox() {
    return any("ops", "a.b", "a+b-c", "{x}", "a".repeat(64), "a.".repeat(31) + "bc");
  }

  private String host() {
    return any(
        "example.com",
        "a-b.c_d",
        "xn--a.b",
        "192.0.2.1",
        "1.2.3.999",
        "h",
        "a".repeat(63) + ".b",
        ("a".repeat(62) + ".").repeat(4) + "b".repeat(random.nextInt(1, 6)));
  }

  private String anyUrl() {
    return any("http://", "https://", "ftp://", "file://", "jar://", "redis://")
        + any("", "", "", "user@", "u:p%40@")
        + any("", host(), host(), host())
        + any("", "", ":80", ":0", ":65535", ":99999999999")
        + any("", "/", "/a/../b", "?q=1", "/a?b=%2F#c", "#");
  }

  /** Puts in, replaces or takes out up to two characters. */
  private String mutated(String text) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      int at =
          any(
              0,
              result.length(),
              random.nextInt(result.length() + 1),
              random.nextInt(result.length() + 1));
      String odd = String.valueOf(ODD.charAt(random.nextInt(ODD.length())));
      result.replace(at, at + random.nextInt(2), any(odd, odd, ""));
    }
    return result.toString();
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
