package dev.envbinder.core.internal.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.internal.document.FrameworkStack.Property;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a document of the keys that a framework has loaded. */
final class LoadedProperties {
  private LoadedProperties() {}

  /** Reads the keys like a properties file, whose line numbers are their indexes. */
  static LayerContents contents(String place, List<Property> properties) {
    Document document =
        new Document(
            new FileText(place, "", UTF_8, false),
            Dialect.APPLICATION,
            index -> properties.get(index).origin());
    List<Node> entries = new ArrayList<>();
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      // Such a key names no setting, and must not stop those that do.
      if (document.unseen(property.key()).isEmpty()) {
        entries.add(
            property.fault() == null
                ? node(property.key(), i, property.value(), 0)
                : Node.leaf(property.key(), i, Form.FAULT, property.fault()));
      }
    }
    Node root = PropertiesReader.join(List.of(new Node("", 0, Form.MAPPING, "", entries)));
    List<PlacedNode> leaves = new Flattener(document).leaves(root.children());
    return new LayerContents(document, leaves, new FileWarnings(document), true);
  }

  /**
   * Returns the file's document that the keys came from, or null if it does not hold just what they
   * do. It shows what loading has lost: that {@code 1.10} and {@code NO} are text, where a dotted
   * key ends, which values are aliases, and whether nothing is {@code []}, <code>{}</code> or null.
   */
  static @Nullable LayerContents asWrittenIn(FileText file, List<Property> properties) {
    Format format = Format.of(file.place());
    if (format == Format.DOTENV || properties.isEmpty()) {
      return null;
    }
    // Spring makes nonsense of properties in UTF-16, so there is nothing to compare.
    boolean garbled = format == Format.PROPERTIES && !file.charset().equals(UTF_8);
    int line = properties.get(0).origin().line();
    return garbled
        ? documentAt(0, file, format, List.of())
        : documentAt(line, file, format, properties);
  }

  /** Like {@link #asWrittenIn}. The JSON is read as YAML, since Jackson may be absent. */
  static @Nullable LayerContents asWrittenInJson(
      String place, String json, List<Property> properties) {
    FileText file = new FileText(place, json, UTF_8, false);
    LayerContents read = documentAt(0, file, Format.YAML, properties);
    if (read == null) {
      return null;
    }
    Document variable = new Document(file, read.dialect, line -> properties.get(0).origin());
    return new LayerContents(variable, read.leaves, read.fileWarnings, true);
  }

  private static @Nullable LayerContents documentAt(
      int line, FileText file, Format format, List<Property> properties) {
    try {
      LayerContents contents = DocumentReader.readApplication(file, format).documentAt(line);
      return properties.stream().allMatch(property -> holds(contents, property)) ? contents : null;
    } catch (EnvException onlyTheFrameworkReadsIt) {
      return null;
    }
  }

  /** The file may have changed since, or a library may have decrypted a value. */
  private static boolean holds(LayerContents contents, Property property) {
    Object value = property.value();
    if (!(value instanceof String || value instanceof Number || value instanceof Boolean)
        || value.equals("")
        || property.key().startsWith(asLatin1("" + FileText.BOM))) {
      return true;
    }
    PlacedNode leaf = contents.at(property.key());
    leaf =
        leaf == null ? contents.at(new String(property.key().getBytes(ISO_8859_1), UTF_8)) : leaf;
    if (leaf == null || leaf.text == null) {
      return false;
    }
    return !(value instanceof String)
        || leaf.fault != null
        || value.equals(leaf.text)
        || value.equals(asLatin1(leaf.text));
  }

  /** Spring takes a properties file for ISO-8859-1 even if it is UTF-8. */
  private static String asLatin1(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static Node node(String key, int index, @Nullable Object value, int depth) {
    if (depth == Limits.NESTING - 1) {
      return Node.leaf(key, index, Form.FAULT, Limits.PAST_NESTING);
    }
    List<Node> children = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((inner, child) -> children.add(node("" + inner, index, child, depth + 1)));
      return new Node(key, index, Form.MAPPING, "", children);
    }
    if ((value instanceof Object[] array ? Arrays.asList(array) : value)
        instanceof Collection<?> items) {
      items.forEach(item -> children.add(node("", index, item, depth + 1)));
      return new Node(key, index, Form.LIST, "", children);
    }
    return value == null
        ? Node.leaf(key, index, Form.NULL, "")
        : Node.leaf(key, index, Form.SCALAR, value.toString());
  }
}
