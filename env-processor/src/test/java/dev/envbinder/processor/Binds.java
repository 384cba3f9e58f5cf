package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.envbinder.EnvBinder;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shorthands for the cases in the fixtures. A variable is given as {@code NAME=text}. */
public final class Binds {
  private Binds() {}

  public static <T> T bind(Class<T> type, String... variables) {
    return EnvBinder.bind(type, map(variables));
  }

  /** Binds, and asserts that marshalling gives just the same variables, in order. */
  public static <T> T roundTrip(Class<T> type, String... variables) {
    T config = bind(type, variables);
    assertThat(EnvBinder.of(type).marshal(config)).containsExactlyEntriesOf(map(variables));
    return config;
  }

  /** Returns the problems of a bind that must fail, each as {@code NAME: message}. */
  public static List<String> problems(Class<?> type, String... variables) {
    return refusal(type, variables).stream().map(p -> p.name() + ": " + p.message()).toList();
  }

  /** Returns the name of each constraint violation of a bind that must have no other problem. */
  public static List<String> violations(Class<?> type, String... variables) {
    List<Problem> problems = refusal(type, variables);
    assertThat(problems)
        .allMatch(p -> p.kind() == Problem.Kind.CONSTRAINT && !p.message().contains("Hibernate"));
    return problems.stream().map(Problem::name).toList();
  }

  private static List<Problem> refusal(Class<?> type, String... variables) {
    return assertThrows(EnvException.class, () -> bind(type, variables)).problems();
  }

  private static Map<String, String> map(String... variables) {
    Map<String, String> map = new LinkedHashMap<>();
    for (String variable : variables) {
      String[] parts = variable.split("=", 2);
      map.put(parts[0], parts[1]);
    }
    return map;
  }
}
