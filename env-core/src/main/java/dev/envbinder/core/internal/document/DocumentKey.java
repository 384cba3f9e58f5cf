package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.source.Outline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A leaf as seen from a mapping or a list above it. */
final class DocumentKey implements Outline.Key {
  private final PlacedNode leaf;
  private final DocumentLayer layer;
  private final String mapping;
  private final List<String> steps = new ArrayList<>();

  /** For each step, the last of its parts; a step with an index has several. */
  private final List<PlacedNode.Step> ends = new ArrayList<>();

  private int ownSteps;

  private DocumentKey(
      PlacedNode leaf, DocumentLayer layer, String mapping, List<PlacedNode.Step> parts) {
    this.leaf = leaf;
    this.layer = layer;
    this.mapping = mapping;
    PlacedNode first = parts.get(0).place();
    boolean ownKeyShows = first != leaf || leaf.text == null;
    for (PlacedNode.Step part : parts) {
      int last = steps.size() - 1;
      if (part.typed().isIndex() && last >= 0) {
        steps.set(last, steps.get(last) + "[" + part.typed().text() + "]");
        ends.set(last, part);
      } else {
        steps.add(part.typed().text());
        ends.add(part);
        ownSteps += ownKeyShows && part.place() == first ? 1 : 0;
      }
    }
  }

  static DocumentKey fromRoot(PlacedNode leaf, DocumentLayer layer) {
    return new DocumentKey(leaf, layer, "", leaf.steps());
  }

  /** Returns null unless some of the leaf's first steps lead to the flat name. */
  static @Nullable DocumentKey under(String mapping, PlacedNode leaf, DocumentLayer layer) {
    List<PlacedNode.Step> parts = leaf.steps();
    int first = 0;
    for (String reached = ""; !reached.equals(mapping); first++) {
      if (first == parts.size() - 1 || reached.length() > mapping.length()) {
        return null;
      }
      reached = parts.get(first).name(layer.contents.dialect);
    }
    return new DocumentKey(leaf, layer, mapping, parts.subList(first, parts.size()));
  }

  @Override
  public List<String> steps() {
    return steps;
  }

  @Override
  public int ownSteps() {
    return ownSteps;
  }

  @Override
  public String nameAt(int count) {
    return count == 0 ? mapping : ends.get(count - 1).name(layer.contents.dialect);
  }

  @Override
  public @Nullable String text() {
    return layer.textOf(leaf);
  }

  @Override
  public Origin origin() {
    return layer.originOf(leaf);
  }
}
