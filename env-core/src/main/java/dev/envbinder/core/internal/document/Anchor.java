package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Ties a YAML scalar to its aliases. They refer to the first variable that holds it, so that all
 * are masked if one is a secret.
 */
final class Anchor {
  private String name = "";
  private @Nullable Origin origin;

  /** Notes the variable that a scalar or a list of scalars gives. */
  static void claim(Node node, String name, Document document) {
    for (Node scalar : node.items()) {
      Anchor anchor = scalar.anchor();
      if (anchor != null && anchor.origin == null) {
        anchor.name = name;
        anchor.origin = document.origin(node.line());
      }
    }
  }

  /** Returns the other variables whose text the node repeats. */
  static Map<String, Origin> referencesOf(Node node, String name) {
    Map<String, Origin> references = new LinkedHashMap<>();
    for (Node scalar : node.items()) {
      Anchor anchor = scalar.anchor();
      if (anchor != null && anchor.origin != null && !anchor.name.equals(name)) {
        references.put(anchor.name, anchor.origin);
      }
    }
    return references;
  }
}
