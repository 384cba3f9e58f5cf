package dev.envbinder.benchmarks.workload;

import dev.envbinder.benchmarks.app.HandWritten;
import dev.envbinder.benchmarks.app.HandWrittenService;
import dev.envbinder.benchmarks.app.PlainService;
import dev.envbinder.benchmarks.app.Settings;
import dev.envbinder.benchmarks.app.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The input of each scenario, and what every contender must make of it. */
public final class Shop {
  private Shop() {}

  /** Returns thirty variables of a container, none of which is a setting. */
  public static Map<String, String> unrelated() {
    return variables("unrelated.properties");
  }

  /** Returns fifteen settings among the {@link #unrelated} variables. */
  public static Map<String, String> environment() {
    Map<String, String> variables = unrelated();
    variables.putAll(variables("settings.properties"));
    return variables;
  }

  /** Returns the {@link #environment} with names like {@code shop.database-url}. */
  public static Map<String, String> properties() {
    return environment().entrySet().stream()
        .collect(
            Collectors.toMap(variable -> propertyName(variable.getKey()), Map.Entry::getValue));
  }

  /** Returns the fifteen settings as a {@code .env} file, with comments, quotes and references. */
  public static String dotenv() {
    return resource("settings.env");
  }

  /** Returns a service's settings among the {@link #unrelated} variables. */
  public static Map<String, String> serviceEnvironment(Contender contender) {
    // SmallRye spells [0]. as _0__.
    String afterIndex = contender == Contender.SMALLRYE ? "$0_" : "$0";
    Map<String, String> variables = unrelated();
    variables("service.properties")
        .forEach((name, value) -> variables.put(name.replaceFirst("_\\d_", afterIndex), value));
    return variables;
  }

  /** Returns the service's settings with placeholders, and a profile in the contender's syntax. */
  public static String yaml(Contender contender) {
    return resource("application.yaml")
        + resource(contender == Contender.SMALLRYE ? "profile-keys.yaml" : "profile-document.yaml");
  }

  /**
   * Returns what the placeholders of {@link #yaml} need, among the {@link #unrelated} variables.
   */
  public static Map<String, String> placeholderEnvironment() {
    Map<String, String> variables = unrelated();
    variables.putAll(variables("placeholders.properties"));
    return variables;
  }

  /** Returns the twenty settings, as the hand-written code reads them. */
  public static Settings settings() {
    return HandWritten.bind(environment());
  }

  /** Returns the service's config, as the hand-written code reads it. */
  public static PlainService service() {
    return HandWrittenService.bind(serviceEnvironment(Contender.HAND_WRITTEN));
  }

  /** Throws unless the {@link Values} are those of the config. */
  public static void check(Object contender, String values, Object config) {
    String expected = Values.of(config);
    if (!values.equals(expected)) {
      throw new IllegalStateException(
          "%s read%n%s%nin place of%n%s".formatted(contender, values, expected));
    }
  }

  private static String propertyName(String variable) {
    return variable.toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-');
  }

  private static Map<String, String> variables(String resource) {
    Map<String, String> variables = new HashMap<>();
    resource(resource)
        .lines()
        .map(line -> line.split("=", 2))
        .forEach(pair -> variables.put(pair[0], pair[1]));
    return variables;
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Shop.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
