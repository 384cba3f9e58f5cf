package dev.envbinder.core;

import dev.envbinder.core.internal.text.Escapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bad configuration: every problem that was found, one to a line of the message and as data in
 * {@link #problems}.
 */
public final class EnvException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_LINES = 1000;

  private final transient @Nullable List<Problem> problems;

  /** Reports one problem, which is the whole message. */
  public EnvException(Problem problem) {
    super(problem.toString(), problem.cause());
    this.problems = List.of(problem);
  }

  /**
   * Reports at least one problem under a heading such as {@code Cannot bind shop.Config}. The
   * problems' causes become this exception's cause and suppressed exceptions.
   */
  public EnvException(String heading, List<Problem> problems) {
    super(report(heading, problems));
    this.problems = List.copyOf(problems);
    for (Problem problem : problems) {
      Throwable cause = problem.cause();
      if (cause != null && getCause() == null) {
        initCause(cause);
      } else if (cause != null) {
        addSuppressed(cause);
      }
    }
  }

  /** Returns the problems in the order found; none after Java serialization. */
  public List<Problem> problems() {
    return problems == null ? List.of() : problems;
  }

  private static String report(String heading, List<Problem> problems) {
    int count = problems.size();
    if (count == 0) {
      throw new IllegalArgumentException("An EnvException needs a problem");
    }
    StringBuilder report = new StringBuilder(Escapes.oneLine(heading));
    report.append(": ").append(count).append(count == 1 ? " problem" : " problems");
    for (Problem problem : problems.subList(0, Math.min(count, MOST_LINES))) {
      report.append("\n  ").append(problem);
    }
    if (count > MOST_LINES) {
      report.append("\n  and ").append(count - MOST_LINES).append(" more");
    }
    return report.toString();
  }
}
