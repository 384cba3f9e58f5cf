package dev.envbinder.core.internal.source;

import dev.envbinder.core.Problem;

/** A problem that stops no bind, unless it is one that {@code strict()} objects to. */
public record Warning(Problem problem, boolean failsStrictBind) {
  public static Warning strict(Problem problem) {
    return new Warning(problem, true);
  }

  /** For what a correct program may have too. */
  public static Warning advisory(Problem problem) {
    return new Warning(problem, false);
  }
}
