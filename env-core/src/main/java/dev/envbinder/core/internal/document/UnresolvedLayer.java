package dev.envbinder.core.internal.document;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Formula;
import dev.envbinder.core.internal.dotenv.FormulaLayer;
import dev.envbinder.core.internal.dotenv.Resolver;
import org.jspecify.annotations.Nullable;

/** A layer with placeholders, as it is before it has a stack and as references see it. */
final class UnresolvedLayer extends DocumentLayer implements FormulaLayer {
  UnresolvedLayer(LayerContents contents) {
    super(contents);
  }

  /** Returns the layer in a stack of its own. */
  Source alone() {
    return Resolver.resolve(this, JvmContext.LIVE);
  }

  @Override
  public Source resolvedBy(Resolver resolver, int index) {
    return new ResolvedLayer(this, resolver, index);
  }

  @Override
  public @Nullable Formula formulaOf(String name) {
    return formulaOf(contents.variable(name));
  }

  @Nullable Formula formulaOf(@Nullable PlacedNode leaf) {
    return leaf != null && leaf.mayHavePlaceholder() ? new PlaceholderValue(leaf, contents) : null;
  }
}
