package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.document.Node.Style;
import dev.envbinder.core.internal.io.FileText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Reads YAML from SnakeYAML's events, which build no object. Needs SnakeYAML to load. */
final class YamlReader {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";

  private final Document document;
  private final Parser parser;
  private final boolean shielded;
  private final Map<String, Node> anchors = new HashMap<>();
  private int openAnchors;

  private YamlReader(Document document, YamlInput text, boolean shielded) {
    this.document = document;
    this.parser = text.parser();
    this.shielded = shielded;
  }

  /** Returns the root of each document. */
  static List<Node> read(Document document) {
    String typed = document.text();
    String shown = YamlShield.over(typed, document.dialect);
    YamlInput text = new YamlInput(shown);
    try {
      return new YamlReader(document, text, !shown.equals(typed)).roots();
    } catch (EnvException e) {
      throw e;
    } catch (RuntimeException e) {
      // Not only YAMLException: a bad escape can end in a NumberFormatException.
      throw YamlFaults.malformed(document, e, text.getMark());
    }
  }

  /** Returns what the text means after a key, or null if it is not YAML there. */
  static @Nullable Node value(String text) {
    try {
      FileText file = new FileText("", "k: " + text, StandardCharsets.UTF_8, false);
      List<Node> entries = read(new Document(file, Dialect.LITERAL)).get(0).children();
      return entries.size() == 1 ? entries.get(0) : null;
    } catch (EnvException notYaml) {
      return null;
    }
  }

  private List<Node> roots() {
    List<Node> roots = new ArrayList<>();
    parser.getEvent();
    while (!parser.getEvent().is(Event.ID.StreamEnd)) {
      Node root = unlessMeantAsEntry(node(0), 0);
      if (root.form() != Form.NULL) {
        roots.add(root);
      }
      parser.getEvent();
    }
    return roots;
  }

  /** Refuses text that starts a line and would be a mapping, were its space a real one. */
  private Node unlessMeantAsEntry(Node node, int lineOfKey) {
    if (node.style() == Style.UNQUOTED_YAML
        && node.line() > lineOfKey
        && document.unseen(node.text()).isPresent()) {
      YamlFaults.refuseIfMeantAsEntry(document, node);
    }
    return node;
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
      if (event instanceof SequenceStartEvent list && list.isFlow()) {
        node = node.styled(Style.BRACKETED_YAML);
      }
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
    String text = shielded ? YamlShield.removed(event.getValue()) : event.getValue();
    if (tag != null && !tag.startsWith(STANDARD_TAG) && event.isPlain() && text.isEmpty()) {
      return Node.leaf("", line, Form.FAULT, "is only a YAML tag; quote text that starts with !");
    }
    if (document.dialect == Dialect.APPLICATION && tag != null && changesMeaning(tag)) {
      String fault =
          "has a YAML tag that is not followed; remove it, or quote text that starts with !";
      return Node.leaf("", line, Form.FAULT, fault);
    }
    if (shielded && event.isPlain() && YamlShield.startsWithBuildToken(event.getValue())) {
      return Node.leaf("", line, Form.FAULT, SuspectText.UNREPLACED_TOKEN);
    }
    boolean isNull =
        tag == null ? event.isPlain() && NULLS.contains(text) : tag.equals(STANDARD_TAG + "null");
    if (isNull) {
      return Node.leaf("", line, Form.NULL, text);
    }
    Node node = document.scalar("", line, text);
    return tag == null && event.isPlain() ? node.styled(Style.UNQUOTED_YAML) : node;
  }

  private static boolean changesMeaning(String tag) {
    return tag.startsWith(STANDARD_TAG) ? tag.equals(STANDARD_TAG + "binary") : !tag.equals("!");
  }

  private Node list(int line, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      Node item = unlessMeantAsEntry(node(depth), 0);
      document.count(item.line(), depth);
      items.add(item);
    }
    return new Node("", line, Form.LIST, "", items);
  }

  private Node mapping(int line, int depth) {
    List<Node> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    String fault = null;
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      boolean plain = parser.peekEvent() instanceof ScalarEvent scalar && scalar.isPlain();
      Node key = key(node(depth));
      document.count(key.line(), depth);
      if (key.form() == Form.FAULT && (document.dialect == Dialect.LITERAL || depth == 1)) {
        throw document.fault(Kind.SYNTAX, key.line(), key.text());
      }
      Node value = unlessMeantAsEntry(node(depth), key.line()).under(key.text(), key.line());
      if (key.form() == Form.FAULT) {
        fault = key.text();
        document.warn(key.line(), fault + ". Its mapping is not read");
      } else if (plain && key.text().equals("<<")) {
        for (Node base : value.items()) {
          document.count(key.line(), depth);
          merged.add(base);
        }
      } else {
        entries.add(value);
      }
    }
    if (fault != null) {
      return Node.leaf("", line, Form.FAULT, fault);
    }
    if (document.dialect != Dialect.LITERAL) {
      entries = lastOfEachKey(entries);
    }
    if (!merged.isEmpty()) {
      merge(merged, entries, depth);
    }
    return new Node("", line, Form.MAPPING, "", entries);
  }

  /** Returns the node as a key, or as the fault that it is in that role. */
  private Node key(Node node) {
    List<Node> items = node.children();
    // People leave out the quotes that Spring's [a.b] keys need in YAML.
    if (document.dialect == Dialect.APPLICATION
        && node.style() == Style.BRACKETED_YAML
        && items.size() == 1
        && items.get(0).form() == Form.SCALAR) {
      return Node.leaf("", node.line(), Form.SCALAR, "[" + items.get(0).text() + "]");
    }
    if (!node.isCollection() && node.form() != Form.FAULT) {
      return node;
    }
    String fault = node.isCollection() ? "is not text; quote text that starts with {" : node.text();
    return Node.leaf("", node.line(), Form.FAULT, "has a key that " + fault);
  }

  /** Spring Boot refuses a repeated key, and the other frameworks keep the last. */
  private List<Node> lastOfEachKey(List<Node> entries) {
    Map<String, Node> byKey = new LinkedHashMap<>();
    for (Node entry : entries) {
      Node earlier = byKey.put(entry.key(), entry);
      if (earlier != null) {
        String message = "repeats the key on line " + earlier.line() + ", which is not read";
        document.warn(entry.line(), message + "; join the two, or remove one");
      }
    }
    return document.dialect == Dialect.APPLICATION
        ? Node.withLists(byKey)
        : new ArrayList<>(byKey.values());
  }

  /** A mapping's own keys win over merged ones, and an earlier merge over a later. */
  private void merge(List<Node> bases, List<Node> entries, int depth) {
    Set<String> keys = new HashSet<>();
    for (Node entry : entries) {
      keys.add(entry.key());
    }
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
