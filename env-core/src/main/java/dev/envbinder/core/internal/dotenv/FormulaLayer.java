package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Source;

/** A layer that has {@link Formula}s, as references see it. */
public interface FormulaLayer extends Source, Formula.Holder {
  /** The same layer as readers see it, which a new stack takes apart again. */
  interface Resolved extends Source {
    FormulaLayer unresolved();

    /** Returns where its references are sought after the stack. */
    Source context();
  }

  Source resolvedBy(Resolver resolver, int index);
}
