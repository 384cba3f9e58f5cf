package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.source.FixedValues;
import dev.envbinder.core.internal.source.FixedValues.Entry;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.core.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns a document's tree into variables. */
final class Flattener {
  private final Document document;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private long total;

  private Flattener(FileText file) {
    // Counted afresh, since an alias in YAML repeats a whole part of the tree.
    this.document = new Document(file);
  }

  static Source flatten(FileText file, Node root) {
    Flattener flattener = new Flattener(file);
    if (root.form() != Form.MAPPING && root.form() != Form.NULL) {
      throw flattener.document.fault(
          Kind.SYNTAX,
          root.line(),
          "must be a mapping of keys to values; for NAME=value lines, end the file's name in .env");
    }
    List<Node> env =
        root.children().stream()
            .filter(node -> node.key().equals("env") && node.form() == Form.MAPPING)
            .toList();
    for (Node mapping : env.isEmpty() ? List.of(root) : env) {
      for (Node child : mapping.children()) {
        flattener.add(
            env.isEmpty() ? name(child.key()) : child.key(), child, env.isEmpty() ? 1 : 2);
      }
    }
    if (!flattener.problems.isEmpty()) {
      throw FileFaults.of(flattener.problems);
    }
    return new FixedValues(file.place(), flattener.entries);
  }

  /** Also reads the {@code nodes[0].host} of properties files. */
  static String name(String key) {
    return Names.upperSnake(key.indexOf('[') < 0 ? key : key.replaceAll("\\[(\\d++)]", ".$1"));
  }

  private void add(String name, Node node, int depth) {
    document.count(node.line(), depth);
    charge(name, node);
    List<Node> children = node.children();
    if (node.form() == Form.MAPPING) {
      children.forEach(child -> add(name + "_" + name(child.key()), child, depth + 1));
    } else if (children.stream().anyMatch(Flattener::isCollection)) {
      for (int i = 0; i < children.size(); i++) {
        add(name + "_" + i, children.get(i), depth + 1);
      }
    } else if (node.form() == Form.LIST) {
      addList(name, node, depth);
    } else if (node.form() != Form.NULL) {
      put(name, node, node.text(), node.form() == Form.FAULT ? Kind.INVALID : null);
    }
  }

  private static boolean isCollection(Node node) {
    return node.form() == Form.MAPPING || node.form() == Form.LIST;
  }

  private void addList(String name, Node list, int depth) {
    StringJoiner items = new StringJoiner(",", "[", "]");
    for (Node item : list.children()) {
      document.count(list.line(), depth + 1);
      if (item.form() != Form.SCALAR) {
        String fault = item.form() == Form.NULL ? "is null; remove it, or quote it" : item.text();
        put(name, list, "has an item on line " + item.line() + " that " + fault, Kind.INVALID);
        return;
      }
      charge(item.text(), list);
      if (items.length() + item.text().length() > Limits.VALUE) {
        put(name, list, Limits.PAST_VALUE, Kind.LIMIT);
        return;
      }
      items.add(Escapes.json(item.text()));
    }
    put(name, list, items.toString(), null);
  }

  private void put(String name, Node node, String text, @Nullable Kind fault) {
    if (node.form() != Form.LIST) {
      charge(text, node);
    }
    Origin origin = document.origin(node.line());
    Anchor.claim(node, name, origin);
    Map<String, Origin> repeated = Anchor.referencesOf(node, name);
    origin = repeated.isEmpty() ? origin : origin.withReferences(repeated);
    Entry entry =
        text.length() > Limits.VALUE
            ? new Entry(Limits.PAST_VALUE, origin, Kind.LIMIT)
            : new Entry(text, origin, fault);
    Entry other = entries.putIfAbsent(name, entry);
    if (other != null) {
      int line = other.origin().line();
      report(name, entry, "is also what the key on line " + line + " gives; remove one of them");
    } else {
      document.unseen(name).ifPresent(cause -> report("", entry, "a key " + cause));
    }
  }

  private void report(String name, Entry entry, String message) {
    problems.add(Problem.of(Kind.SYNTAX, name, message).withOrigin(entry.origin()));
    if (problems.size() == Limits.FAULTS) {
      throw FileFaults.of(problems);
    }
  }

  private void charge(String text, Node node) {
    total += text.length();
    if (total > Limits.TOTAL) {
      throw document.fault(Kind.LIMIT, node.line(), Limits.PAST_TOTAL);
    }
  }
}
