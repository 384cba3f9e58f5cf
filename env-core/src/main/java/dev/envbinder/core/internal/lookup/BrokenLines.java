package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the lines that an edit of others would make faulty, as by removing what they refer to. */
public final class BrokenLines {
  private static final int MOST_NAMED = 5;

  private BrokenLines() {}

  /**
   * Returns a problem for each value that is good before the edit, and faulty after it.
   *
   * @param original is asked only if there is a faulty value, which spares a large file the memory
   */
  public static List<Problem> between(Supplier<Source> original, Source after) {
    List<String> faulty = after.names().stream().filter(name -> isFaulty(after, name)).toList();
    if (faulty.isEmpty()) {
      return List.of();
    }
    Source before = original.get();
    List<Problem> problems = new ArrayList<>();
    for (String name : faulty) {
      if (problems.size() < Limits.FAULTS && isGood(before, name)) {
        problems.add(problem(name, before, after));
      }
    }
    return problems;
  }

  private static Problem problem(String name, Source before, Source after) {
    Origin origin = before.origin(name);
    String changed =
        origin.references().stream()
            .filter(other -> isGood(before, other) && differs(other, before, after))
            .limit(MOST_NAMED)
            .collect(Collectors.joining(", "));
    String message =
        "refers to %s, and would be faulty after this edit. Change or remove this line first"
            .formatted(changed.isEmpty() ? "a line that changes" : changed);
    return Problem.of(Problem.Kind.INVALID, name, message).withOrigin(origin);
  }

  private static boolean differs(String name, Source before, Source after) {
    return !isGood(after, name) || !Objects.equals(before.get(name), after.get(name));
  }

  private static boolean isGood(Source values, String name) {
    try {
      return values.get(name) != null;
    } catch (EnvException faulty) {
      return false;
    }
  }

  /** A limit that all values share is passed by reading them all, which says nothing of one. */
  private static boolean isFaulty(Source values, String name) {
    try {
      values.get(name);
      return false;
    } catch (EnvException e) {
      return e.problems().stream().anyMatch(problem -> problem.kind() != Problem.Kind.LIMIT);
    }
  }
}
