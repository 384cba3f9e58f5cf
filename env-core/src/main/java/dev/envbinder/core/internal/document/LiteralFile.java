package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.Node.Form;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a document as {@code Sources.file} does, and notes what that does not follow. */
final class LiteralFile {
  private static final String USE_APPLICATION =
      ", which Sources.file does not follow. Read the file with Sources.applicationFile";
  private static final String OUTSIDE_ENV =
      "is not read, since a top-level env mapping holds all of a file's variables. Move it there,"
          + " or read the file with Sources.applicationFile";

  private final Document document;
  private final FileWarnings fileWarnings;

  /** Has limits of its own, so that a warning never costs a file that is within them. */
  private final Flattener unread;

  private boolean unreadPastLimit;

  private LiteralFile(Document document) {
    this.document = document;
    this.fileWarnings = new FileWarnings(document);
    this.unread = new Flattener(document);
  }

  /** The sections are the parts of a properties file between its {@code #---} lines. */
  static Source read(Document document, Node root, List<Node> sections) {
    LiteralFile file = new LiteralFile(document);
    boolean hasEnv = false;
    for (Node entry : root.children()) {
      hasEnv |= isEnv(entry);
    }
    List<PlacedNode> leaves = hasEnv ? file.variables(root) : file.flattened(root, sections);
    return new DocumentLayer(new LayerContents(document, leaves, file.fileWarnings, !hasEnv));
  }

  private static boolean isEnv(Node entry) {
    return entry.key().equals("env") && entry.form() == Form.MAPPING;
  }

  private List<PlacedNode> variables(Node root) {
    Flattener flattener = new Flattener(document);
    List<PlacedNode> variables = new ArrayList<>();
    List<PlacedNode> outside = new ArrayList<>();
    // In the file's order, so that an anchor gets its name before its aliases.
    for (Node entry : root.children()) {
      if (isEnv(entry)) {
        variables.addAll(flattener.variables(entry));
      }
      outside.addAll(leavesOfUnread(List.of(entry)));
    }
    Set<String> supplied = new HashSet<>();
    for (PlacedNode variable : variables) {
      supplied.add(variable.name);
    }
    for (PlacedNode leaf : outside) {
      if (leaf.text != null && !supplied.contains(leaf.name)) {
        fileWarnings.add(leaf.name, leaf.line(), OUTSIDE_ENV);
      }
    }
    return variables;
  }

  private List<PlacedNode> flattened(Node root, List<Node> sections) {
    List<PlacedNode> leaves = new Flattener(document).leaves(root.children());
    if (DocumentCondition.anyIsCondition(leaves)) {
      for (Node section : sections) {
        List<PlacedNode> own = leavesOfUnread(section.children());
        if (DocumentCondition.anyIsCondition(own)) {
          fileWarnings.addAll(
              own, "is set in a document for one profile or platform" + USE_APPLICATION);
        }
      }
    }
    for (Node entry : root.children()) {
      ProfileKey key = ProfileKey.of(entry);
      if (key != null) {
        fileWarnings.addAll(
            leavesOfUnread(key.entries()), "has a key for a profile" + USE_APPLICATION);
      }
    }
    return leaves;
  }

  private List<PlacedNode> leavesOfUnread(List<Node> entries) {
    try {
      return unreadPastLimit ? List.of() : unread.leaves(entries);
    } catch (EnvException pastLimit) {
      unreadPastLimit = true;
      return List.of();
    }
  }
}
