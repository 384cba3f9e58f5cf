package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import org.jspecify.annotations.Nullable;

/**
 * The documents and views among a {@link Resolver}'s layers. They are kept apart, so that a stack
 * of {@code .env} files loads none of their types. Unchanging once the stack is built.
 */
final class FrameworkLayers {
  /** For each layer its formulas, or null if it has none. */
  final @Nullable FormulaLayer[] documents;

  private final @Nullable LayerView[] views;

  FrameworkLayers(int layers) {
    this.documents = new FormulaLayer[layers];
    this.views = new LayerView[layers];
  }

  /** Notes the layer's view and formulas. Returns what is left: its variables, or its context. */
  Source takeApart(int index, Source layer) {
    Source inner = layer;
    if (layer instanceof LayerView view) {
      views[index] = view;
      inner = view.inner();
    }
    if (inner instanceof FormulaLayer.Resolved document) {
      documents[index] = document.unresolved();
      return document.context();
    }
    return inner;
  }

  /** Returns the layer as its readers see it. */
  Source viewOf(int index, Source layer, boolean isSnapshot) {
    LayerView view = views[index];
    return view == null ? layer : view.around(layer, isSnapshot);
  }

  int firstDocument() {
    int first = 0;
    while (documents[first] == null) {
      first++;
    }
    return first;
  }

  /** Returns null if what a search found is plain. */
  static @Nullable Formula formulaOf(Found found) {
    return found.layer instanceof Formula.Holder holder ? holder.formulaOf(found.name) : null;
  }
}
