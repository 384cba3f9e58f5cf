package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Evaluation;
import dev.envbinder.core.internal.dotenv.Formula;
import dev.envbinder.core.internal.dotenv.FormulaLayer;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.source.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A layer with placeholders, in its place in a stack. Thread-safe. */
final class ResolvedLayer extends DocumentLayer implements FormulaLayer.Resolved {
  private final UnresolvedLayer unresolved;
  private final Resolver resolver;
  private final int index;

  ResolvedLayer(UnresolvedLayer unresolved, Resolver resolver, int index) {
    super(unresolved.contents);
    this.unresolved = unresolved;
    this.resolver = resolver;
    this.index = index;
  }

  @Override
  public FormulaLayer unresolved() {
    return unresolved;
  }

  @Override
  public Source context() {
    return resolver.contextOf(index);
  }

  @Override
  @Nullable String textOf(PlacedNode leaf) {
    Evaluation value = evaluate(leaf);
    return value == null ? super.textOf(leaf) : value.text();
  }

  @Override
  Origin originOf(PlacedNode leaf) {
    Evaluation value = evaluate(leaf);
    return value == null ? super.originOf(leaf) : value.origin();
  }

  @Override
  List<Warning> warningsOf(PlacedNode leaf) {
    Evaluation value = evaluate(leaf);
    List<Warning> warnings = new ArrayList<>(super.warningsOf(leaf));
    warnings.addAll(value == null ? List.of() : value.warnings());
    return warnings;
  }

  /** Leaves out what a placeholder has made null, as only Dropwizard's can. */
  @Override
  public Set<String> names() {
    if (contents.dialect != Dialect.EXPANDED) {
      return super.names();
    }
    Source fixed = snapshot();
    Set<String> names = new LinkedHashSet<>();
    for (String name : super.names()) {
      if (unresolved.formulaOf(name) == null || textIn(fixed, name) != null) {
        names.add(name);
      }
    }
    return Collections.unmodifiableSet(names);
  }

  @Override
  public boolean hides(String name) {
    if (unresolved.formulaOf(name) == null) {
      return super.hides(name);
    }
    String text = textIn(this, name);
    return text == null || text.isEmpty();
  }

  @Override
  public Source snapshot() {
    return resolver.snapshotOf(index, this);
  }

  private @Nullable Evaluation evaluate(PlacedNode leaf) {
    Formula formula = unresolved.formulaOf(leaf);
    return formula == null ? null : resolver.evaluate(formula);
  }

  /** A faulty value is set, so its name stands in for its text. */
  private static @Nullable String textIn(Source layer, String name) {
    try {
      return layer.get(name);
    } catch (EnvException faulty) {
      return name;
    }
  }
}
