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
    String key, int line, Form form, String text, List<Node> children, @Nullable Anchor anchor) {
  enum Form {
    NULL,
    SCALAR,
    FAULT,
    LIST,
    MAPPING
  }

  Node(String key, int line, Form form, String text, List<Node> children) {
    this(key, line, form, text, children, null);
  }

  static Node leaf(String key, int line, Form form, String text) {
    return new Node(key, line, form, text, List.of());
  }

  Node under(String key, int line) {
    return new Node(key, line, form, text, children, anchor);
  }

  Node anchored() {
    return new Node(key, line, form, text, children, new Anchor());
  }
}
