package dev.envbinder.core.internal.document;

import java.util.List;

/**
 * A part of a JSON, YAML or properties document.
 *
 * @param key its key in a mapping, or empty text
 * @param line the line of its key, or else its own
 * @param text a scalar's text, or the message of a fault
 */
record Node(String key, int line, Form form, String text, List<Node> children) {
  enum Form {
    NULL,
    SCALAR,
    FAULT,
    LIST,
    MAPPING
  }

  static Node leaf(String key, int line, Form form, String text) {
    return new Node(key, line, form, text, List.of());
  }

  Node under(String key, int line) {
    return new Node(key, line, form, text, children);
  }
}
