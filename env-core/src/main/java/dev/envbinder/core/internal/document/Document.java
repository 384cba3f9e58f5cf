package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A structured file that is being read: its limits, and its faults. */
final class Document {
  private static final char ZERO_WIDTH_SPACE = '\u200B';

  /** Placeholders need an index of every key's path, and room for their results. */
  private static final int NODES_WITH_PLACEHOLDERS = Limits.NODES / 2;

  private static final String PAST_NODES_WITH_PLACEHOLDERS =
      "passes the limit of 250,000 keys and items for a file with placeholders";

  private record Lines(String place) implements IntFunction<Origin> {
    @Override
    public Origin apply(int line) {
      return Origin.ofLine(place, Math.max(line, 1));
    }
  }

  final FileText file;
  final Dialect dialect;

  /** What a framework would read past, though it is most likely a mistake. */
  final List<Problem> warnings = new ArrayList<>();

  /** Gives the origin of a line. */
  final IntFunction<Origin> origins;

  private final boolean hasPlaceholders;
  private int nodes;

  Document(FileText file, Dialect dialect) {
    this(file, dialect, new Lines(file.place()));
  }

  /** For keys that are not the lines of one file. */
  Document(FileText file, Dialect dialect, IntFunction<Origin> origins) {
    this.origins = origins;
    this.file = file;
    this.dialect = dialect;
    this.hasPlaceholders = dialect != Dialect.LITERAL && file.text().contains("${");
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
    if (hasPlaceholders && nodes > NODES_WITH_PLACEHOLDERS) {
      throw fault(Kind.LIMIT, line, PAST_NODES_WITH_PLACEHOLDERS);
    }
  }

  Node scalar(String key, int line, String text) {
    return file.isUndecodable(text)
        ? Node.leaf(key, line, Form.FAULT, FileFaults.undecodable(file))
        : Node.leaf(key, line, Form.SCALAR, text);
  }

  /** Reports a syntax error, blaming first what cannot be seen on its line. */
  RuntimeException malformed(Format format, int line, int column, String advice) {
    String content = text().lines().skip(Math.max(0, line - 1L)).findFirst().orElse("");
    String fix = unseen(content).map(cause -> "the line " + cause).orElse(advice);
    return fault(Kind.SYNTAX, line, "is not " + format + ", at column " + column + "; " + fix);
  }

  /** Describes stray bytes, or a character that passes for a space or for nothing. */
  Optional<String> unseen(String text) {
    if (file.isUndecodable(text)) {
      return Optional.of(FileFaults.undecodable(file));
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 127 && (Character.isSpaceChar(c) || c == FileText.BOM || c == ZERO_WIDTH_SPACE)) {
        return Optional.of(FileFaults.invisible(String.valueOf(c)));
      }
    }
    return Optional.empty();
  }

  Origin origin(int line) {
    return origins.apply(line);
  }

  void warn(int line, String message) {
    if (warnings.size() < Limits.FAULTS) {
      warnings.add(Problem.of(Kind.SYNTAX, "", message).withOrigin(origin(line)));
    }
  }

  RuntimeException fault(Kind kind, int line, String message) {
    return FileFaults.of(kind, origin(line), message);
  }
}
