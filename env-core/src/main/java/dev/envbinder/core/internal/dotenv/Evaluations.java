package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.io.Limits;
import java.util.HashMap;
import java.util.Map;

/** The formulas that one {@link Resolver} has met, which guards this. */
final class Evaluations {
  private final Map<Formula, Evaluation> byFormula = new HashMap<>();

  private final Resolver resolver;

  /** All documents have one context, so any of their layers will do for a value. */
  private final int layer;

  Evaluations(Resolver resolver, int layer) {
    this.resolver = resolver;
    this.layer = layer;
  }

  Evaluation of(Formula formula) {
    Evaluation evaluation = byFormula.get(formula);
    if (evaluation == null) {
      evaluation = new Evaluation(resolver, formula, new Value(formula.name(), layer, -1));
      if (resolver.isFull()) {
        evaluation.fail(Kind.LIMIT, Limits.PAST_KEPT);
      } else {
        byFormula.put(formula, evaluation);
        evaluation.value.evaluation = evaluation;
        resolver.kept++;
      }
    }
    return evaluation;
  }
}
