package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;

/** Gathers and words file faults. They show nothing of a line, which may be a pasted secret. */
final class BadLines {
  private final FileText file;
  private final String text;
  private final List<Problem> problems = new ArrayList<>();

  BadLines(FileText file) {
    this.file = file;
    this.text = file.text();
  }

  void notADefinition(int line, int lineStart, int index) {
    String found = Character.toString(text.codePointAt(index));
    String column = "column " + (index - Math.max(lineStart, file.start()) + 1);
    if (file.isUndecodable(found)) {
      add(line, column + " " + FileFaults.undecodable(file));
    } else if (!Escapes.oneLine(found).equals(found)) {
      add(line, column + " " + FileFaults.invisible(found));
    } else {
      add(
          line,
          "is not NAME=value, from "
              + column
              + "; start a comment with #, and quote a value that spans lines");
    }
  }

  /** Takes the index after the closing quote, or -1, and the line ends before it. */
  void badQuote(int line, int open, int end, int innerLines) {
    String quote = "the quote at column " + (open - Parser.lineStart(text, open) + 1);
    String fix = "close it";
    if (text.substring(open, Parser.nextLine(text, open)).strip().endsWith("\\\"")) {
      fix = "\\\" does not close it, so put a path that ends in \\ in single quotes";
    }
    if (end < 0) {
      add(line, quote + " is unclosed; " + fix);
    } else if (innerLines > 0) {
      String other = "the one on line " + (line + innerLines) + " has text after it";
      add(line, quote + " is unclosed, or " + other + "; " + fix);
    } else {
      add(line, quote + " has text after its closing quote; quote the whole value");
    }
  }

  private void add(int line, String message) {
    Origin origin = Origin.ofLine(file.place(), line);
    if (problems.size() == Limits.FAULTS - 1) {
      String last = message + " (reading stops here, at the limit of " + Limits.FAULTS + " faults)";
      problems.add(Problem.of(Kind.SYNTAX, "", last).withOrigin(origin));
      throw refusal();
    }
    problems.add(Problem.of(Kind.SYNTAX, "", message).withOrigin(origin));
  }

  RuntimeException refusal() {
    return FileFaults.of(problems);
  }
}
