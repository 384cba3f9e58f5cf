package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.Format;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Reads YAML from SnakeYAML's events, which build no object. Needs SnakeYAML to load. */
final class YamlReader {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";

  private final Document document;
  private final Parser parser;
  private final Map<String, Node> anchors = new HashMap<>();
  private int openAnchors;

  private YamlReader(Document document, YamlText text) {
    this.document = document;
    this.parser = text.parser();
  }

  static Node read(Document document) {
    YamlText text = new YamlText(document.text());
    try {
      return new YamlReader(document, text).root();
    } catch (EnvException e) {
      throw e;
    } catch (RuntimeException e) {
      // Not only YAMLException: a bad escape can end in a NumberFormatException.
      Mark at = e instanceof MarkedYAMLException marked ? placeOf(marked) : text.getMark();
      throw document.malformed(Format.YAML, at.getLine() + 1, at.getColumn() + 1, advice(e));
    }
  }

  private static Mark placeOf(MarkedYAMLException failure) {
    boolean unfinished = String.valueOf(failure.getContext()).startsWith("while scanning a");
    return unfinished && failure.getContextMark() != null
        ? failure.getContextMark()
        : failure.getProblemMark();
  }

  /** SnakeYAML's own message quotes the file. */
  private static String advice(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("(TAB)")) {
      return "indent with spaces, not tabs";
    } else if (message.contains("escape")) {
      return "put text that has a backslash in single quotes";
    } else if (message.contains("quoted scalar")) {
      return "close the quote";
    }
    return "check the indentation and the \"key: value\" form, and quote text that has signs";
  }

  private Node root() {
    Node root = Node.leaf("", 1, Form.NULL, "");
    parser.getEvent();
    while (!parser.getEvent().is(Event.ID.StreamEnd)) {
      Node next = node(0);
      parser.getEvent();
      if (next.form() != Form.NULL && root.form() != Form.NULL) {
        throw document.fault(Kind.SYNTAX, next.line(), "starts a second document; keep only one");
      }
      root = next.form() == Form.NULL ? root : next;
    }
    return root;
  }

  private Node node(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    int line = event.getStartMark().getLine() + 1;
    if (event instanceof AliasEvent) {
      Node anchored = anchors.get(event.getAnchor());
      if (anchored == null) {
        throw document.fault(
            Kind.SYNTAX, line, "has an alias to no finished anchor; quote text that starts with *");
      }
      return anchored.under("", line);
    }
    Node node;
    openAnchors += event.getAnchor() == null ? 0 : 1;
    if (event instanceof ScalarEvent scalar) {
      node = openAnchors == 0 ? scalar(scalar, line) : scalar(scalar, line).anchored();
    } else {
      document.count(line, depth + 1);
      node = event.is(Event.ID.MappingStart) ? mapping(line, depth + 1) : list(line, depth + 1);
      parser.getEvent();
    }
    if (event.getAnchor() != null) {
      openAnchors--;
      anchors.put(event.getAnchor(), node);
    }
    return node;
  }

  private Node scalar(ScalarEvent event, int line) {
    String tag = event.getTag();
    String text = event.getValue();
    if (tag != null && !tag.startsWith(STANDARD_TAG) && event.isPlain() && text.isEmpty()) {
      return Node.leaf("", line, Form.FAULT, "is only a YAML tag; quote text that starts with !");
    }
    boolean isNull =
        tag == null ? event.isPlain() && NULLS.contains(text) : tag.equals(STANDARD_TAG + "null");
    return isNull ? Node.leaf("", line, Form.NULL, text) : document.scalar("", line, text);
  }

  private Node list(int line, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      Node item = node(depth);
      document.count(item.line(), depth);
      items.add(item);
    }
    return new Node("", line, Form.LIST, "", items);
  }

  private Node mapping(int line, int depth) {
    List<Node> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      boolean plain = parser.peekEvent() instanceof ScalarEvent scalar && scalar.isPlain();
      Node key = node(depth);
      document.count(key.line(), depth);
      if (key.form() == Form.FAULT) {
        throw document.fault(Kind.SYNTAX, key.line(), "has a key that " + key.text());
      } else if (key.form() == Form.LIST || key.form() == Form.MAPPING) {
        throw document.fault(
            Kind.SYNTAX, key.line(), "has a key that is not text; quote text that starts with {");
      }
      Node value = node(depth).under(key.text(), key.line());
      if (plain && key.text().equals("<<")) {
        for (Node base : value.form() == Form.LIST ? value.children() : List.of(value)) {
          document.count(key.line(), depth);
          merged.add(base);
        }
      } else {
        entries.add(value);
      }
    }
    if (!merged.isEmpty()) {
      merge(merged, entries, depth);
    }
    return new Node("", line, Form.MAPPING, "", entries);
  }

  /** A mapping's own keys win over merged ones, and an earlier merge over a later. */
  private void merge(List<Node> bases, List<Node> entries, int depth) {
    Set<String> keys = new HashSet<>();
    entries.forEach(entry -> keys.add(entry.key()));
    for (Node base : bases) {
      if (base.form() != Form.MAPPING) {
        throw document.fault(Kind.SYNTAX, base.line(), "merges what is not a mapping");
      }
      for (Node entry : base.children()) {
        document.count(base.line(), depth);
        if (keys.add(entry.key())) {
          entries.add(entry);
        }
      }
    }
  }
}
