package dev.envbinder.core.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON, YAML or properties document.
 *
 * @param key its key in a mapping, or empty text
 * @param line the line of its key, or else its own
 * @param text a scalar's text, or the message of a fault
 * @param anchor what a scalar shares with its YAML aliases, if it can have any
 */
record Node(
    String key,
    int line,
    Form form,
    String text,
    List<Node> children,
    Style style,
    @Nullable Anchor anchor) {
  enum Form {
    NULL,
    SCALAR,
    FAULT,
    LIST,
    MAPPING
  }

  /** What matters about the way that a node was typed. */
  enum Style {
    USUAL,
    UNQUOTED_YAML,
    BRACKETED_YAML,
    LOST_BACKSLASH,
    TRAILING_BLANK,
    DOUBTFUL_LATIN1
  }

  Node(String key, int line, Form form, String text, List<Node> children) {
    this(key, line, form, text, children, Style.USUAL, null);
  }

  static Node leaf(String key, int line, Form form, String text) {
    return new Node(key, line, form, text, List.of());
  }

  Node under(String key, int line) {
    return new Node(key, line, form, text, children, style, anchor);
  }

  Node styled(Style style) {
    return new Node(key, line, form, text, children, style, anchor);
  }

  Node anchored() {
    return new Node(key, line, form, text, children, style, new Anchor());
  }

  boolean isCollection() {
    return form == Form.MAPPING || form == Form.LIST;
  }

  /** Whether it has variables within it, and is not one itself. */
  boolean isBranch() {
    for (Node child : children) {
      if (form == Form.MAPPING || child.isCollection()) {
        return true;
      }
    }
    return false;
  }

  /** Returns a list's items, or else this node alone. */
  List<Node> items() {
    return form == Form.LIST ? children : List.of(this);
  }
}
