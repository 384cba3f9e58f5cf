package dev.envbinder.format;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.io.FileFaults;
import dev.envbinder.io.FileText;
import dev.envbinder.io.Limits;

/** A structured file that is being read: its limits, and its faults. */
final class Document {
  final FileText file;
  private int nodes;

  Document(FileText file) {
    this.file = file;
  }

  /** Returns the text without its byte-order mark, and with LF line ends. */
  String text() {
    return file.text().substring(file.start()).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Counts one key or item, within that many lists and mappings. */
  void count(int line, int depth) {
    if (depth > Limits.NESTING) {
      throw fault(Kind.LIMIT, line, Limits.PAST_NESTING);
    }
    if (++nodes > Limits.NODES) {
      throw fault(Kind.LIMIT, line, Limits.PAST_NODES);
    }
  }

  Node scalar(String key, int line, String text) {
    return file.isUndecodable(text)
        ? Node.leaf(key, line, Node.Type.FAULT, FileFaults.undecodable(file))
        : Node.leaf(key, line, Node.Type.SCALAR, text);
  }

  Origin origin(int line) {
    return Origin.ofLine(file.place(), Math.max(line, 1));
  }

  RuntimeException fault(Kind kind, int line, String message) {
    return FileFaults.of(kind, origin(line), message);
  }
}
