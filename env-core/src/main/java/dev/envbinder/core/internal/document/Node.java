package dev.envbinder.core.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  /** Returns the entries, with {@code tags[0]}, {@code tags[1]} and so on joined into a list. */
  static List<Node> withLists(Map<String, Node> entries) {
    for (String first : List.copyOf(entries.keySet())) {
      if (first.endsWith("[0]") && !first.equals("[0]")) {
        String key = first.substring(0, first.length() - "[0]".length());
        List<Node> items = new ArrayList<>();
        for (Node item = entries.get(first);
            item != null;
            item = entries.remove(key + "[" + items.size() + "]")) {
          items.add(item);
        }
        entries.put(first, new Node(key, items.get(0).line(), Form.LIST, "", items));
      }
    }
    return new ArrayList<>(entries.values());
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
