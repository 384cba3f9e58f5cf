package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the flat view of a document's leaves, and settles what two keys with one name mean. */
final class FlatNames {
  private FlatNames() {}

  /** Keeps the last of the leaves that spell one path, as the frameworks do. */
  static List<PlacedNode> lastOfEachPath(List<PlacedNode> leaves) {
    Map<String, PlacedNode> byPath = new LinkedHashMap<>();
    for (PlacedNode leaf : leaves) {
      byPath.put(leaf.path(), leaf);
    }
    return byPath.size() == leaves.size() ? leaves : new ArrayList<>(byPath.values());
  }

  /**
   * Returns the leaves that have a value, by flat name. Two keys of one mapping, such as {@code
   * a-b} and {@code a.b}, are fine for a map, so only their flat name is faulty.
   */
  static Map<String, PlacedNode> of(Document document, List<PlacedNode> leaves) {
    Map<String, PlacedNode> variables = new LinkedHashMap<>();
    List<Problem> problems = new ArrayList<>();
    for (PlacedNode leaf : leaves) {
      String name = leaf.listedName(document.dialect);
      PlacedNode other = leaf.text == null ? null : variables.putIfAbsent(name, leaf);
      if (other != null) {
        int line = document.origin(other.line()).line();
        String key = line > 0 ? "on line " + line : other.path();
        String clash = "is also what the key " + key + " gives; remove one of them";
        if (document.dialect == Dialect.LITERAL && !mayBeEntriesOfMap(leaf, other)) {
          problems.add(problem(document, leaf, name, clash));
        } else if (isVariable(leaf) != isVariable(other)) {
          variables.put(name, isVariable(leaf) ? other : leaf);
        } else if (other.fault == null && !Objects.equals(leaf.text, other.text)) {
          variables.put(name, leaf.faulty(Kind.SYNTAX, clash));
        }
      } else if (leaf.text != null && hasUnseenInKey(leaf, document)) {
        problems.add(problem(document, leaf, "", "a key " + document.unseen(leaf.name).get()));
      }
      if (problems.size() == Limits.FAULTS) {
        break;
      }
    }
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems);
    }
    return variables;
  }

  /** A framework takes any space within a key, as a translated phrase may have. */
  private static boolean hasUnseenInKey(PlacedNode leaf, Document document) {
    if (document.unseen(leaf.name).isEmpty()) {
      return false;
    }
    if (document.dialect == Dialect.LITERAL || document.file.isUndecodable(leaf.name)) {
      return true;
    }
    for (PlacedNode place : leaf.lineage()) {
      String key = place.node.key();
      if (!key.isEmpty()
          && document.unseen("" + key.charAt(0) + key.charAt(key.length() - 1)).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Beside {@code db.url=${DB_URL}}, a key {@code DB_URL} is only there for the placeholder. */
  private static boolean isVariable(PlacedNode leaf) {
    return leaf.parent == null && leaf.node.key().equals(leaf.name);
  }

  private static boolean mayBeEntriesOfMap(PlacedNode one, PlacedNode other) {
    List<PlacedNode.Step> steps = one.steps();
    List<PlacedNode.Step> others = other.steps();
    return steps.size() > 1
        && others.size() > 1
        && steps.get(0).typed().text().equals(others.get(0).typed().text())
        && !one.path().equals(other.path());
  }

  private static Problem problem(Document document, PlacedNode leaf, String name, String message) {
    return Problem.of(Kind.SYNTAX, name, message).withOrigin(document.origin(leaf.line()));
  }
}
