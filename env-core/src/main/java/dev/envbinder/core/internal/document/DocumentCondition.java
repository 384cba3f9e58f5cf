package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem.Kind;
import java.util.ArrayList;
import java.util.List;

/** The conditions under which one document of an application's file applies. */
final class DocumentCondition {
  private static final String ON_PROFILE = "spring.config.activate.onprofile";

  /** What Spring Boot had for it before 2.4. */
  private static final String LEGACY = "spring.profiles";

  private final Document document;
  private final List<PlacedNode> conditions = new ArrayList<>();

  DocumentCondition(Document document, List<PlacedNode> leaves) {
    this.document = document;
    for (PlacedNode leaf : leaves) {
      if (isCondition(leaf) && leaf.text != null && !leaf.text.isEmpty()) {
        conditions.add(leaf);
      }
    }
  }

  private static boolean isCondition(PlacedNode leaf) {
    if (!leaf.name.startsWith("SPRING_")) {
      return false;
    }
    String path = relaxedPath(leaf);
    return path.equals(LEGACY) || path.startsWith("spring.config.activate.");
  }

  static boolean anyIsCondition(List<PlacedNode> leaves) {
    for (PlacedNode leaf : leaves) {
      if (isCondition(leaf)) {
        return true;
      }
    }
    return false;
  }

  boolean isUnconditional() {
    return conditions.isEmpty();
  }

  /**
   * Returns the document's leaves if it applies, and none if it does not. If that cannot be told,
   * each of them is a fault.
   */
  List<PlacedNode> apply(List<PlacedNode> leaves, List<String> active) {
    int unjudged = 0;
    for (PlacedNode condition : conditions) {
      if (!canJudge(condition)) {
        unjudged = condition.line();
      } else if (!holds(condition, active)) {
        return List.of();
      }
    }
    String message =
        "is in a document whose condition, on line "
            + unjudged
            + ", cannot be judged; name a profile there with spring.config.activate.on-profile";
    List<PlacedNode> applied = new ArrayList<>();
    for (PlacedNode leaf : leaves) {
      if (!isCondition(leaf)) {
        applied.add(unjudged == 0 ? leaf : leaf.faulty(Kind.INVALID, message));
      }
    }
    return applied;
  }

  private static boolean canJudge(PlacedNode condition) {
    for (Node item : condition.node.items()) {
      if (item.text().startsWith("@")) {
        return false;
      }
    }
    String path = relaxedPath(condition);
    return (path.equals(ON_PROFILE) || path.equals(LEGACY)) && !condition.mayHavePlaceholder();
  }

  private boolean holds(PlacedNode condition, List<String> active) {
    if (condition.fault != null) {
      throw document.fault(Kind.SYNTAX, condition.line(), "has a condition that " + condition.text);
    }
    boolean legacy = relaxedPath(condition).equals(LEGACY);
    List<Boolean> alternatives = new ArrayList<>();
    boolean excluded = false;
    for (Node item : condition.node.items()) {
      for (String expression : KeySyntax.commaSeparated(item.text())) {
        boolean holds = holds(expression, condition, active);
        // In the old form, a negated profile rules the document out and is no alternative.
        if (legacy && expression.startsWith("!") && Profiles.isName(expression.substring(1))) {
          excluded |= !holds;
        } else {
          alternatives.add(holds);
        }
      }
    }
    return !excluded && (alternatives.isEmpty() || alternatives.contains(true));
  }

  private boolean holds(String expression, PlacedNode condition, List<String> active) {
    try {
      return ProfileExpression.holds(expression, active);
    } catch (IllegalArgumentException e) {
      throw document.fault(Kind.SYNTAX, condition.line(), "has a condition that " + e.getMessage());
    }
  }

  private static String relaxedPath(PlacedNode leaf) {
    return KeySyntax.relaxed(leaf.path());
  }
}
