package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.document.Node.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The leaves of one layer of a document. Each index is built when it is first needed, so a question
 * then costs in proportion to its answer. Thread-safe.
 */
final class LayerContents {
  final String file;
  final Dialect dialect;
  final List<PlacedNode> leaves;
  private final Map<String, PlacedNode> variables;
  private final Map<String, PlacedNode> respelt = new HashMap<>();
  final FileWarnings fileWarnings;

  /** False for an {@code env} mapping, which holds variables. */
  final boolean hasPaths;

  private final IntFunction<Origin> origins;
  private Integer @Nullable [] sortedByName;
  private @Nullable Set<String> replacingNames;
  private @Nullable Set<String> mappingNames;
  private @Nullable Map<String, PlacedNode> byPath;
  private final Map<String, PlacedNode> byRelaxedPath = new HashMap<>();

  LayerContents(
      Document document, List<PlacedNode> leaves, FileWarnings fileWarnings, boolean hasPaths) {
    this.file = document.file.place();
    this.origins = document.origins;
    this.dialect = document.dialect;
    this.leaves = dialect == Dialect.LITERAL ? leaves : FlatNames.lastOfEachPath(leaves);
    this.variables = FlatNames.of(document, this.leaves);
    this.fileWarnings = fileWarnings;
    this.hasPaths = hasPaths;
    for (Map.Entry<String, PlacedNode> listed : variables.entrySet()) {
      if (!listed.getKey().equals(listed.getValue().name)) {
        respelt.putIfAbsent(listed.getValue().name, listed.getValue());
      }
    }
  }

  Set<String> names() {
    return Collections.unmodifiableSet(variables.keySet());
  }

  /** Returns the leaf that supplies the name, or null. */
  @Nullable PlacedNode variable(String name) {
    PlacedNode listed = variables.get(name);
    return listed == null ? respelt.get(name) : listed;
  }

  /** Returns the leaf's line, with what it repeats as an alias and the given references. */
  Origin origin(PlacedNode leaf, Map<String, Origin> references) {
    Origin line = origins.apply(leaf.line());
    Map<String, Origin> all = new LinkedHashMap<>(Anchor.referencesOf(leaf.node, leaf.name));
    all.putAll(references);
    return all.isEmpty() ? line : line.withReferences(all);
  }

  /** Whether a list takes the name's place or, in a framework's file, a null or an empty text. */
  boolean hides(String name) {
    Set<String> replacing = replacingNames();
    if (replacing.isEmpty()) {
      return false;
    }
    if (replacing.contains(name)) {
      // A value is simply the winner, and a report may still show what it shadows.
      PlacedNode own = variable(name);
      return own == null || "".equals(own.text) || "[]".equals(own.text);
    }
    for (int i = name.indexOf('_'); i >= 0; ) {
      int next = name.indexOf('_', i + 1);
      if (KeySyntax.isNumber(name.substring(i + 1, next < 0 ? name.length() : next))
          && replacing.contains(name.substring(0, i))) {
        return true;
      }
      i = next;
    }
    return false;
  }

  synchronized boolean hasMapping(String name) {
    if (mappingNames == null) {
      mappingNames = new HashSet<>();
      for (PlacedNode leaf : leaves) {
        List<PlacedNode.Step> steps = leaf.steps();
        for (int i = 1; i < steps.size(); i++) {
          if (!steps.get(i).typed().isIndex()) {
            mappingNames.add(steps.get(i - 1).name(dialect));
          }
        }
        if (leaf.node.form() == Form.MAPPING) {
          mappingNames.add(leaf.name);
        }
      }
    }
    return mappingNames.contains(name);
  }

  /** Returns, in order, the leaves whose flat names continue the given one. */
  List<PlacedNode> leavesStartingWith(String name) {
    if (name.isEmpty()) {
      return leaves;
    }
    Integer[] sorted = sortedByName();
    List<Integer> found = new ArrayList<>();
    for (String prefix : List.of(name + "_", name + "[")) {
      for (int i = firstNotBefore(prefix, sorted);
          i < sorted.length && leaves.get(sorted[i]).name.startsWith(prefix);
          i++) {
        found.add(sorted[i]);
      }
    }
    Collections.sort(found);
    List<PlacedNode> inOrder = new ArrayList<>(found.size());
    for (int index : found) {
      inOrder.add(leaves.get(index));
    }
    return inOrder;
  }

  /**
   * Returns the scalar or null that a placeholder names. As in Spring, only a name in lower case
   * and dashes also matches other spellings, so {@code port: ${PORT}} is no cycle.
   */
  synchronized @Nullable PlacedNode at(String key) {
    if (byPath == null) {
      byPath = new HashMap<>();
      for (PlacedNode leaf : leaves) {
        indexPaths(leaf, byPath);
      }
    }
    String path = KeySyntax.path(key);
    PlacedNode exact = byPath.get(path);
    String relaxed = KeySyntax.relaxed(path);
    if (exact != null || !relaxed.equals(path.replace("-", ""))) {
      return exact;
    }
    return byPath.getOrDefault(relaxed, byRelaxedPath.get(relaxed));
  }

  private void indexPaths(PlacedNode leaf, Map<String, PlacedNode> index) {
    String path = leaf.path();
    List<Node> items = leaf.node.children();
    if (!leaf.node.isCollection() || leaf.fault != null) {
      index.put(path, leaf);
      String relaxed = KeySyntax.relaxed(path);
      if (!relaxed.equals(path)) {
        byRelaxedPath.putIfAbsent(relaxed, leaf);
      }
    }
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i).under("[" + i + "]", items.get(i).line());
      // An item has no variable of its own, so whoever refers to it refers to the list.
      String text = leaf.fault == null ? item.text() : leaf.text;
      indexPaths(new PlacedNode(leaf, item, leaf.name, text, leaf.fault), index);
    }
  }

  private synchronized Set<String> replacingNames() {
    if (replacingNames == null) {
      replacingNames = new HashSet<>();
      for (PlacedNode leaf : leaves) {
        addReplacingNames(leaf, replacingNames);
      }
    }
    return replacingNames;
  }

  private void addReplacingNames(PlacedNode leaf, Set<String> names) {
    boolean blank = leaf.node.form() == Form.NULL || "".equals(leaf.text);
    if (leaf.node.form() == Form.LIST || (blank && dialect != Dialect.LITERAL)) {
      names.add(leaf.name);
    }
    // Without its first item, nodes[1].port is no list but a change to one field.
    if (leaf.name.contains("_0")) {
      List<PlacedNode.Step> steps = leaf.steps();
      for (int i = 1; i < steps.size(); i++) {
        if (steps.get(i).typed().isIndex() && steps.get(i).typed().text().equals("0")) {
          names.add(steps.get(i - 1).name(dialect));
        }
      }
    }
  }

  private synchronized Integer[] sortedByName() {
    if (sortedByName == null) {
      sortedByName = new Integer[leaves.size()];
      for (int i = 0; i < sortedByName.length; i++) {
        sortedByName[i] = i;
      }
      Arrays.sort(
          sortedByName,
          new Comparator<Integer>() {
            @Override
            public int compare(Integer one, Integer other) {
              return leaves.get(one).name.compareTo(leaves.get(other).name);
            }
          });
    }
    return sortedByName;
  }

  private int firstNotBefore(String prefix, Integer[] sorted) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (leaves.get(sorted[middle]).name.compareTo(prefix) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
