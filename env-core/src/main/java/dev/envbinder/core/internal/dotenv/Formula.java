package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value of another format that refers to its stack. A {@link Resolver} works out equal formulas
 * once, under the same limits and the same search for cycles as the lines of {@code .env} files.
 */
public interface Formula {
  /** A layer that gives a formula's own text for it, so that a search stops there. */
  interface Holder {
    /** Returns null if the name's value is plain. */
    @Nullable Formula formulaOf(String name);
  }

  /** Returns its variable's name. */
  String name();

  Origin origin(Map<String, Origin> references);

  /** Returns work that is run until it ends the evaluation, pausing whenever that has to wait. */
  Runnable start(Evaluation evaluation);
}
