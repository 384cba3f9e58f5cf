package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns the trees of one file into leaves with flat names, within the limits. */
final class Flattener {
  private final Document document;
  private long total;

  Flattener(Document read) {
    // Counted afresh, since an alias in YAML repeats a whole part of the tree.
    this.document = new Document(read.file, read.dialect, read.origins);
  }

  /** Returns the leaves of top-level entries. */
  List<PlacedNode> leaves(List<Node> entries) {
    List<PlacedNode> leaves = new ArrayList<>();
    for (Node entry : entries) {
      boolean respelt = !entry.isBranch() && KeySyntax.hasItemInBrackets(entry.key());
      String name = KeySyntax.name(entry.key(), respelt ? Dialect.APPLICATION : document.dialect);
      add(null, entry, name, 1, leaves);
    }
    return leaves;
  }

  /** Returns the leaves of an {@code env} mapping, whose keys are names as they are written. */
  List<PlacedNode> variables(Node env) {
    List<PlacedNode> leaves = new ArrayList<>();
    for (Node entry : env.children()) {
      add(null, entry, entry.key(), 2, leaves);
    }
    return leaves;
  }

  private String name(Node entry) {
    return KeySyntax.name(entry.key(), document.dialect);
  }

  private void add(
      @Nullable PlacedNode parent, Node node, String name, int depth, List<PlacedNode> leaves) {
    document.count(node.line(), depth);
    charge(name, node);
    List<Node> children = node.children();
    if (node.isBranch() && node.form() == Form.MAPPING) {
      PlacedNode mapping = new PlacedNode(parent, node, name, null, null);
      for (Node child : children) {
        if (isMappingsOwnValue(child)) {
          add(parent, child.under(node.key(), child.line()), name, depth + 1, leaves);
        } else {
          add(mapping, child, name + "_" + name(child), depth + 1, leaves);
        }
      }
    } else if (node.isBranch()) {
      PlacedNode list = new PlacedNode(parent, node, name, null, null);
      for (int i = 0; i < children.size(); i++) {
        Node item = children.get(i);
        add(list, item.under("[" + i + "]", item.line()), name + "_" + i, depth + 1, leaves);
      }
    } else {
      Anchor.claim(node, name, document);
      leaves.add(leaf(parent, node, name, depth));
    }
  }

  /** In Quarkus's YAML, the key {@code ~} gives a value to a key that also has keys below it. */
  private boolean isMappingsOwnValue(Node entry) {
    return document.dialect == Dialect.APPLICATION && entry.key().equals("~");
  }

  private PlacedNode leaf(@Nullable PlacedNode parent, Node node, String name, int depth) {
    if (node.form() == Form.NULL || node.form() == Form.MAPPING) {
      return new PlacedNode(parent, node, name, null, null);
    }
    PlacedNode leaf;
    if (node.form() == Form.LIST) {
      leaf = list(new PlacedNode(parent, node, name, null, null), depth);
    } else {
      charge(node.text(), node);
      Kind fault = node.form() == Form.FAULT ? Kind.INVALID : null;
      leaf = new PlacedNode(parent, node, name, node.text(), fault);
    }
    boolean tooLong = leaf.text != null && leaf.text.length() > Limits.VALUE;
    return tooLong ? leaf.faulty(Kind.LIMIT, Limits.PAST_VALUE) : leaf;
  }

  private PlacedNode list(PlacedNode list, int depth) {
    StringJoiner items = new StringJoiner(",", "[", "]");
    for (Node item : list.node.children()) {
      document.count(list.line(), depth + 1);
      if (item.form() != Form.SCALAR) {
        String fault = item.form() == Form.NULL ? "is null; remove it, or quote it" : item.text();
        return list.faulty(Kind.INVALID, "has an item on line " + item.line() + " that " + fault);
      }
      charge(item.text(), list.node);
      if (items.length() + item.text().length() > Limits.VALUE) {
        return list.faulty(Kind.LIMIT, Limits.PAST_VALUE);
      }
      items.add(Escapes.json(item.text()));
    }
    return new PlacedNode(list.parent, list.node, list.name, items.toString(), null);
  }

  private void charge(String text, Node node) {
    total += text.length();
    if (total > Limits.TOTAL) {
      throw document.fault(Kind.LIMIT, node.line(), Limits.PAST_TOTAL);
    }
  }
}
