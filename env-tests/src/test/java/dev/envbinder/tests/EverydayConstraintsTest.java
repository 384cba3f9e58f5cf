package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.vars;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.File;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.LuhnCheck;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A valid value costs an everyday constraint next to nothing, and all verdicts are Hibernate's. */
class EverydayConstraintsTest {
  private static final String DEAR =
      ".*(\\$\\$Lambda|LambdaMetafactory|\\.regex\\.|hibernate|jakarta|\\.Library|_Binder\\$\\w+Constraints).*";

  private static final Map<String, String> VALID =
      Map.ofEntries(
          Map.entry("SENDER", "ops@example.com"),
          Map.entry("COPIES", "a@example.com,b@example.com"),
          Map.entry("LOGIN", "root@localhost"),
          Map.entry("PRICE", "999.99"),
          Map.entry("SITE", "https://example.com/a?b=c"),
          Map.entry("PORT", "65535"),
          Map.entry("SPARE", "0"),
          Map.entry("WEIGHTS", "ab=9"),
          Map.entry("PHRASE", "plum"),
          Map.entry("PAUSE", "1500ms"),
          Map.entry("WORKERS", "1"));

  @TempDir Path directory;

  @EnvConfig
  record Everyday(
      @NotBlank @Email String sender,
      List<@Email String> copies,
      @Email Optional<Secret<String>> login,
      @Digits(integer = 3, fraction = 2) BigDecimal price,
      @URL(protocol = "https", host = "example.com") @Length(max = 30) String site,
      @Range(min = 1, max = 65535) int port,
      @Range OptionalInt spare,
      Map<@Length(min = 2) String, @Range(max = 9) Long> weights,
      @Length(min = 4, max = 8) Secret<String> phrase,
      @DurationMin(seconds = 1, millis = 500) @DurationMax(minutes = 1, inclusive = false)
          Duration pause,
      @Min(value = 1, message = "{jakarta.validation.constraints.Positive.message}") int workers) {
    @AssertTrue
    boolean isSensible() {
      return workers < 100;
    }
  }

  record Patterned(@Env @Email(regexp = ".*\\.org") String sender) {}

  record Mixed(@Env @Length(min = 2) @LuhnCheck String card) {}

  record Misfit(@Env @URL URI site) {}

  /** Binds in the way that its argument names. */
  public static final class Main {
    private Main() {}

    public static void main(String[] args) {
      if (args[0].equals("standard")) {
        EnvBinder.bindOrExit(Everyday.class);
      } else if (args[0].equals("engine")) {
        EnvBinder.of(Everyday.class).from(Sources.process()).bind();
      }
    }
  }

  private record Exit(int status, String errors, List<String> classes) {}

  @Test
  void validValuesLoadNeitherTheValidatorNorALambdaNorARegex() throws Exception {
    String classPath = bareClassPath() + File.pathSeparator + System.getProperty("java.class.path");
    List<String> anyway = run("nothing", classPath, VALID).classes();
    for (String way : List.of("standard", "engine")) {
      Exit exit = run(way, classPath, VALID);
      assertThat(exit.status()).as(exit.errors()).isZero();
      assertThat(exit.classes())
          .filteredOn(name -> !anyway.contains(name))
          .contains("dev.envbinder.spi.Constraint")
          .noneMatch(name -> name.matches(DEAR));
    }
  }

  @Test
  void aBindMissesTheValidatorOnlyWhenAValueNeedsIt() throws Exception {
    assertThat(run("standard", bareClassPath(), VALID).status()).isZero();
    assertThat(run("standard", bareClassPath(), with("SENDER", "jos\"e\"@example.com")).errors())
        .contains("1 problem", "SENDER", "org.hibernate.validator:hibernate-validator");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SENDER  | ops@example..com    | must be a well-formed email address
          COPIES  | a@example.com,b     | has a bad item 2, which must be a well-formed email address
          LOGIN   | root                | **** must be a well-formed email address
          PRICE   | 1000                | numeric value out of bounds (<3 digits>.<2 digits> expected)
          PRICE   | 0.001               | numeric value out of bounds (<3 digits>.<2 digits> expected)
          SITE    | http://example.com  | must be a valid URL
          SITE    | https://example.org | must be a valid URL
          SITE    | https://example.com/a-long-path | length must be between 0 and 30
          PORT    | 0                   | must be between 1 and 65535
          PORT    | 65536               | must be between 1 and 65535
          SPARE   | -1                  | must be between 0 and 9223372036854775807
          WEIGHTS | a=1                 | length must be between 2 and 2147483647
          WEIGHTS | ab=10               | must be between 0 and 9
          PHRASE  | fig                 | length must be between 4 and 8
          PAUSE   | 1499ms              | must satisfy @DurationMin(millis = 500, seconds = 1)
          PAUSE   | 60s                 | must satisfy @DurationMax(inclusive = false, minutes = 1)
          WORKERS | 0                   | must be greater than 0
          """)
  void aBadValueGetsHibernatesMessage(String name, String text, String complaint) {
    assertThat(problems(Everyday.class, Sources.of(with(name, text))))
        .singleElement()
        .asString()
        .startsWith(name)
        .endsWith(complaint);
  }

  @Test
  void anUnusualValueThatHibernateAcceptsBinds() {
    String sender = "\"a b\"@[192.0.2.1]";
    assertThat(EnvBinder.bind(Everyday.class, with("SENDER", sender)).sender()).isEqualTo(sender);
  }

  @Test
  void noPartOfAConstraintIsLeftOut() {
    assertThat(problems(Patterned.class, vars("SENDER=a@example.com"))).hasSize(1);
    assertThat(problems(Mixed.class, vars("CARD=11"))).hasSize(1);
    assertThat(problems(Misfit.class, vars("SITE=https://example.com")).get(0))
        .contains("Hibernate Validator failed");
  }

  private static Map<String, String> with(String name, String text) {
    Map<String, String> variables = new HashMap<>(VALID);
    variables.put(name, text);
    return variables;
  }

  private Exit run(String way, String classPath, Map<String, String> variables) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String log = "-Xlog:class+load:file=classes.log:none:filecount=0";
    ProcessBuilder builder =
        new ProcessBuilder(java, log, "-cp", classPath, Main.class.getName(), way)
            .directory(directory.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().retainAll(List.of("SystemRoot"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    String errors = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    List<String> lines = Files.readAllLines(directory.resolve("classes.log"));
    return new Exit(status, errors, lines.stream().map(line -> line.split(" ", -1)[0]).toList());
  }

  private static String bareClassPath() {
    return Stream.of(Main.class, EnvBinder.class, Source.class)
        .map(type -> Project.locationOf(type).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
