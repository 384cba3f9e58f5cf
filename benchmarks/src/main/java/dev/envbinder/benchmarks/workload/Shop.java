package dev.envbinder.benchmarks.workload;

import dev.envbinder.benchmarks.app.HandWritten;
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

/** The input for the twenty settings, and what every contender must make of it. */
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

  /** Throws unless the {@link Values} are those that the hand-written code reads. */
  public static void check(Object contender, String values) {
    String expected = Values.of(HandWritten.bind(environment()));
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
