package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.text.Library;

/** Reads the structured formats. It names no type of a library, so it loads without them. */
public final class Formats {
  private Formats() {}

  /** Reads a file in any format but {@code DOTENV}. */
  public static Source read(FileText file, Format format) {
    Document document = new Document(file);
    Node root;
    if (format == Format.JSON) {
      require(Library.JACKSON, file, format);
      root = JsonReader.read(document);
    } else if (format == Format.YAML) {
      require(Library.SNAKEYAML, file, format);
      root = YamlReader.read(document);
    } else {
      root = PropertiesReader.read(document);
    }
    return Flattener.flatten(file, root);
  }

  private static void require(Library library, FileText file, Format format) {
    if (!library.isVisibleTo(Formats.class)) {
      String message = "reading " + format + " " + library.advice();
      throw FileFaults.of(Kind.NOT_FOUND, Origin.of(file.place()), message);
    }
  }
}
