package dev.envbinder.definition;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Gathers the problems of several steps, so that they are reported together. */
final class Faults {
  private final List<Problem> problems = new ArrayList<>();

  static EnvException invalid(String name, String message) {
    return new EnvException(Problem.of(Problem.Kind.INVALID, name, message));
  }

  /** Says, before a problem's message, where in a definition it lies. */
  static UnaryOperator<Problem> in(String field) {
    return problem ->
        Problem.of(problem.kind(), problem.name(), field + problem.message())
            .withOrigin(problem.origin())
            .withCause(problem.cause());
  }

  void attempt(Runnable step) {
    attempt(step, UnaryOperator.identity());
  }

  void attempt(Runnable step, UnaryOperator<Problem> locate) {
    try {
      step.run();
    } catch (EnvException e) {
      e.problems().stream().map(locate).forEach(problems::add);
    }
  }

  void throwIfAny(String heading) {
    if (!problems.isEmpty()) {
      throw new EnvException(heading, problems);
    }
  }
}
