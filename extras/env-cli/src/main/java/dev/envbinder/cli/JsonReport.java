package dev.envbinder.cli;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.text.Escapes;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The document that {@code check --json} writes. Its fields are permanent. */
final class JsonReport {
  private JsonReport() {}

  static String of(List<Problem> problems, List<Problem> warnings) {
    return document(
        problems.stream().map(JsonReport::entry).toList(),
        warnings.stream().map(JsonReport::entry).toList());
  }

  /** Reports a check that could not be made. */
  static String ofFailure(String kind, String message) {
    return document(List.of(entry(kind, null, null, message)), List.of());
  }

  private static String document(List<String> problems, List<String> warnings) {
    return "{\n  \"valid\": %b,\n  \"problems\": %s,\n  \"warnings\": %s\n}\n"
        .formatted(problems.isEmpty(), array(problems), array(warnings));
  }

  private static String array(List<String> entries) {
    return entries.isEmpty() ? "[]" : "[\n    " + String.join(",\n    ", entries) + "\n  ]";
  }

  private static String entry(Problem problem) {
    return entry(
        problem.kind().name().toLowerCase(Locale.ROOT),
        problem.name().isEmpty() ? null : problem.name(),
        problem.origin(),
        problem.message());
  }

  private static String entry(
      String kind, @Nullable String name, @Nullable Origin origin, String message) {
    return "{\"kind\": %s, \"name\": %s, \"origin\": %s, \"message\": %s}"
        .formatted(text(kind), text(name), text(origin), text(message));
  }

  private static String text(@Nullable Object value) {
    return value == null ? "null" : Escapes.json(value.toString());
  }
}
