package dev.envbinder.core.internal.document;

import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An unquoted scalar after Dropwizard's substitution, which comes before parsing: a default of
 * {@code ""} is empty, and one of {@code null} is unset. The variables' texts are held out of that
 * parse, so that no sign in a password means anything, unless one is plainly written as YAML.
 */
final class UnquotedYaml {
  private static final char VARIABLE = '\uFDEF';

  private static final List<String> ENCLOSING = List.of("\"\"", "''", "[]");

  private final StringBuilder typed;
  private final List<String> variables = new ArrayList<>();

  /** Takes the builder to which the text from the file is appended. */
  UnquotedYaml(StringBuilder typed) {
    this.typed = typed;
  }

  void addVariable(String text) {
    typed.append(VARIABLE);
    variables.add(text);
  }

  /** Returns null for YAML's null. What is no scalar or list of scalars stays text. */
  @Nullable String text() {
    Node written = variableAsYaml();
    Node node = written == null ? YamlReader.value(typed.toString()) : written;
    Iterator<String> next = variables.iterator();
    if (node != null && node.form() == Form.NULL) {
      return null;
    }
    if (node != null && node.form() == Form.SCALAR) {
      return fill(node.text(), next);
    }
    if (isListOfScalars(node)) {
      StringJoiner list = new StringJoiner(",", "[", "]");
      for (String item : itemsOf(node)) {
        list.add(Escapes.json(item));
      }
      return list.toString();
    }
    return fill(typed.toString().strip(), next);
  }

  /** Returns what a variable means that is the whole scalar, and is null, quoted or a list. */
  private @Nullable Node variableAsYaml() {
    String text = typed.length() == 1 && variables.size() == 1 ? variables.get(0) : "";
    if (text.length() < 2 || text.indexOf('\n') >= 0 || text.indexOf(VARIABLE) >= 0) {
      return null;
    }
    String ends = "" + text.charAt(0) + text.charAt(text.length() - 1);
    Node node = text.equals("null") || ENCLOSING.contains(ends) ? YamlReader.value(text) : null;
    return node != null
            && (node.form() == Form.NULL || node.form() == Form.SCALAR || isListOfScalars(node))
        ? node
        : null;
  }

  /** Returns the items that the scalar gives within a list's brackets, where commas part them. */
  List<String> items() {
    Node node = YamlReader.value("[" + typed + "]");
    return isListOfScalars(node)
        ? itemsOf(node)
        : List.of(fill(typed.toString().strip(), variables.iterator()));
  }

  private List<String> itemsOf(@Nullable Node list) {
    Iterator<String> next = variables.iterator();
    List<String> items = new ArrayList<>();
    for (Node item : list == null ? List.<Node>of() : list.children()) {
      String text = fill(item.text(), next);
      items.addAll(
          item.style() == Node.Style.UNQUOTED_YAML
              ? KeySyntax.commaSeparated(text)
              : List.of(text));
    }
    return items;
  }

  private static boolean isListOfScalars(@Nullable Node node) {
    if (node == null || node.form() != Form.LIST) {
      return false;
    }
    for (Node item : node.children()) {
      // Aliases could repeat a long item past any limit.
      if (item.form() != Form.SCALAR || item.anchor() != null) {
        return false;
      }
    }
    return true;
  }

  private static String fill(String text, Iterator<String> variables) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == VARIABLE && variables.hasNext()) {
        out.append(variables.next());
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
