package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.text.Library;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a file in any format but {@code DOTENV}. It names no type of a library, so it loads without
 * them.
 */
public final class DocumentReader {
  private DocumentReader() {}

  /** Takes every text as it is written. */
  public static Source read(FileText file, Format format) {
    Document document = new Document(file, Dialect.LITERAL);
    List<Node> roots = roots(document, format);
    return LiteralFile.read(document, single(roots, document, format), roots);
  }

  /** Reads the file as Spring Boot, Quarkus and Micronaut do. */
  public static ApplicationFile readApplication(FileText file, Format format) {
    boolean properties = format == Format.PROPERTIES;
    Document document =
        new Document(properties ? PropertiesReader.inItsEncoding(file) : file, Dialect.APPLICATION);
    List<Node> roots = new ArrayList<>();
    for (Node root : roots(document, format)) {
      roots.add(properties ? PropertiesReader.join(List.of(root)) : root);
    }
    return new ApplicationFile(document, roots);
  }

  /** Reads the file as Dropwizard does. */
  public static Source readExpanded(FileText file, Format format) {
    Document document = new Document(file, Dialect.EXPANDED);
    Node root = single(roots(document, format), document, format);
    List<PlacedNode> leaves = new ArrayList<>();
    for (PlacedNode leaf : new Flattener(document).leaves(root.children())) {
      leaves.add(unlessKeyHasPlaceholder(leaf));
    }
    return new UnresolvedLayer(
            new LayerContents(document, leaves, FileWarnings.startingWith(document), true))
        .alone();
  }

  private static PlacedNode unlessKeyHasPlaceholder(PlacedNode leaf) {
    return leaf.name.contains("${")
        ? leaf.faulty(Kind.INVALID, "has a placeholder in its key, and only values are expanded")
        : leaf;
  }

  /** Returns the file's documents, less the empty ones. */
  private static List<Node> roots(Document document, Format format) {
    List<Node> roots;
    if (format == Format.JSON) {
      require(Library.JACKSON, document.file, format);
      roots = List.of(JsonReader.read(document));
    } else if (format == Format.YAML) {
      require(Library.SNAKEYAML, document.file, format);
      roots = YamlReader.read(document);
    } else {
      roots = PropertiesReader.read(document);
    }
    List<Node> mappings = new ArrayList<>();
    for (Node root : roots) {
      if (root.form() == Form.MAPPING) {
        mappings.add(root);
      } else if (root.form() != Form.NULL) {
        throw document.fault(
            Kind.SYNTAX,
            root.line(),
            "must be a mapping of keys to values; for NAME=value lines, end the file's name in .env");
      }
    }
    return mappings;
  }

  private static Node single(List<Node> roots, Document document, Format format) {
    if (format == Format.PROPERTIES) {
      return PropertiesReader.join(roots);
    }
    if (roots.size() > 1) {
      throw document.fault(
          Kind.SYNTAX,
          roots.get(1).line(),
          "starts a second document; keep only one, or read the file with Sources.applicationFile");
    }
    return roots.isEmpty() ? Node.leaf("", 1, Form.NULL, "") : roots.get(0);
  }

  private static void require(Library library, FileText file, Format format) {
    if (!library.isVisibleTo(DocumentReader.class)) {
      String message = "reading " + format + " " + library.advice();
      throw FileFaults.of(Kind.NOT_FOUND, Origin.of(file.place()), message);
    }
  }
}
