package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.io.FileFaults;

/** Reads the quotes and backslashes of a value, and refuses those that tools disagree on. */
final class Quotes {
  private static final String ESCAPES = "nrt\\\"$`";
  private static final String MEANINGS = "\n\r\t\\\"$`";

  private Quotes() {}

  /** Checks the spelling as a whole. A single-quoted one is then read to its end. */
  static void prepare(Value value, Definitions file, char first, StringBuilder out) {
    value.body = value.body.replace("\r\n", "\n").replace('\r', '\n');
    String body = value.body;
    if (file.file.isUndecodable(body)) {
      ValueFaults.fail(value, file, Kind.INVALID, FileFaults.undecodable(file.file));
    } else if (first == '`') {
      ValueFaults.ambiguous(value, file, "is in backticks, and no command is ever run");
    } else if (first == '#' && (body.contains(" ") || body.contains("\t"))) {
      ValueFaults.ambiguous(value, file, "starts with # and has a blank, so may be a comment");
    } else if (first != '"' && first != '\'' && Parser.isContinued(body, 0, body.length())) {
      ValueFaults.fail(
          value,
          file,
          Kind.SYNTAX,
          "ends in \\, which continues no line here; put the value on one line or in quotes, or"
              + " in single quotes if the \\ is meant");
    } else if (first == '"') {
      checkEscapes(value, file, body);
    } else if (first == '\'') {
      singleQuoted(body, out);
      value.position = body.length();
    }
  }

  /** Reads the backslash at the value's position. */
  static void escape(Value value, Definitions file, StringBuilder out) {
    int next = value.position + 1;
    int escape = next < value.body.length() ? ESCAPES.indexOf(value.body.charAt(next)) : -1;
    if (value.doubleQuoted && escape >= 0) {
      out.append(MEANINGS.charAt(escape));
      value.position += 2;
    } else if (value.body.startsWith("$", next)) {
      ValueFaults.ambiguous(value, file, "has an unquoted \\$, which tools read differently");
    } else {
      out.append('\\');
      value.position++;
    }
  }

  private static void singleQuoted(String spelling, StringBuilder out) {
    int last = spelling.length() - 1;
    for (int i = 1; i < last; i++) {
      char c = spelling.charAt(i);
      if (c == '\\' && spelling.charAt(i + 1) == '\'' && i + 1 < last) {
        c = spelling.charAt(++i);
      } else if (c == '\'') {
        i += Parser.shellApostrophe(spelling, i);
      }
      out.append(c);
    }
  }

  private static void checkEscapes(Value value, Definitions file, String body) {
    boolean control = false;
    boolean looksLikePath = false;
    int depth = 0;
    for (int i = 0; i + 1 < body.length(); i++) {
      char c = body.charAt(i);
      if (c == '\\') {
        char next = body.charAt(++i);
        if (next == '\n') {
          ValueFaults.ambiguous(value, file, "ends a line with \\, which tools read differently");
          return;
        }
        boolean isControl = "nrt".indexOf(next) >= 0;
        // Within a reference, a backslash before a sign belongs to the operator.
        boolean unknown = ESCAPES.indexOf(next) < 0 && (depth == 0 || Character.isLetter(next));
        control |= isControl;
        looksLikePath |= unknown || (isControl && followsDrive(body, i - 1));
      } else if (body.startsWith("${", i)) {
        depth++;
      } else if (c == '}' && depth > 0) {
        depth--;
      }
    }
    if (control && looksLikePath) {
      ValueFaults.ambiguous(value, file, "has a \\n, \\r or \\t that may be part of a path");
    }
  }

  /** Whether the backslash comes straight after a drive that starts the value or a default. */
  private static boolean followsDrive(String body, int backslash) {
    return (backslash == 2 || body.startsWith(":-", backslash - 4)) && isDrive(body, backslash - 2);
  }

  private static boolean isDrive(String text, int index) {
    char letter = text.charAt(index);
    return letter < 128 && Character.isLetter(letter) && text.startsWith(":", index + 1);
  }
}
