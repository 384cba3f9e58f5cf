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
  private final Remarks remarks;

  /** Has limits of its own, so that a remark never costs a file that is within them. */
  private final Flattener unread;

  private boolean unreadPastLimit;

  private LiteralFile(Document document) {
    this.document = document;
    this.remarks = new Remarks(document);
    this.unread = new Flattener(document);
  }

  /** The sections are the parts of a properties file between its {@code #---} lines. */
  static Source read(Document document, Node root, List<Node> sections) {
    LiteralFile file = new LiteralFile(document);
    boolean hasEnv = false;
    for (Node entry : root.children()) {
      hasEnv |= isEnv(entry);
    }
    List<Place> leaves = hasEnv ? file.variables(root) : file.flattened(root, sections);
    return new DocumentLayer(new Contents(document, leaves, file.remarks, !hasEnv));
  }

  private static boolean isEnv(Node entry) {
    return entry.key().equals("env") && entry.form() == Form.MAPPING;
  }

  private List<Place> variables(Node root) {
    Flattener flattener = new Flattener(document);
    List<Place> variables = new ArrayList<>();
    List<Place> outside = new ArrayList<>();
    // In the file's order, so that an anchor gets its name before its aliases.
    for (Node entry : root.children()) {
      if (isEnv(entry)) {
        variables.addAll(flattener.variables(entry));
      }
      outside.addAll(leavesOfUnread(List.of(entry)));
    }
    Set<String> supplied = new HashSet<>();
    for (Place variable : variables) {
      supplied.add(variable.name);
    }
    for (Place leaf : outside) {
      if (leaf.text != null && !supplied.contains(leaf.name)) {
        remarks.add(leaf.name, leaf.line(), OUTSIDE_ENV);
      }
    }
    return variables;
  }

  private List<Place> flattened(Node root, List<Node> sections) {
    List<Place> leaves = new Flattener(document).leaves(root.children());
    if (Activation.anyIsCondition(leaves)) {
      for (Node section : sections) {
        List<Place> own = leavesOfUnread(section.children());
        if (Activation.anyIsCondition(own)) {
          remarks.addAll(own, "is set in a document for one profile or platform" + USE_APPLICATION);
        }
      }
    }
    for (Node entry : root.children()) {
      ProfileKey key = ProfileKey.of(entry);
      if (key != null) {
        remarks.addAll(leavesOfUnread(key.entries()), "has a key for a profile" + USE_APPLICATION);
      }
    }
    return leaves;
  }

  private List<Place> leavesOfUnread(List<Node> entries) {
    try {
      return unreadPastLimit ? List.of() : unread.leaves(entries);
    } catch (EnvException pastLimit) {
      unreadPastLimit = true;
      return List.of();
    }
  }
}
