package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds the definitions of a {@code .env} file. What their values mean is left to {@link Value}.
 */
public final class Parser {
  private static final char END = '\0';

  private final String text;
  private final Definitions definitions;
  private final boolean keeps;
  private @Nullable BadLines badLines;
  private int line = 1;

  // What the scan of the current value has met.
  private int innerLines;
  private boolean literal;
  private boolean mayAssign;

  private Parser(FileText file, boolean keeps) {
    this.keeps = keeps;
    this.text = file.text();
    this.definitions = new Definitions(file);
  }

  /** Parses the file, or throws an {@code EnvException} that lists its bad lines. */
  public static Definitions parse(FileText file) {
    Definitions definitions = new Parser(file, true).statements();
    definitions.index();
    return definitions;
  }

  /** Throws what {@link #parse} would, and takes no memory for the definitions. */
  public static void check(FileText file) {
    new Parser(file, false).statements();
  }

  private Definitions statements() {
    for (int i = 0; i < text.length(); line++) {
      i = nextLine(text, statement(i));
    }
    if (badLines != null) {
      throw badLines.refusal();
    }
    return definitions;
  }

  /** Reads what starts on this line, and returns an index on its last line. */
  private int statement(int lineStart) {
    int name = lineStart;
    // Files that were joined end to end have byte-order marks on later lines too.
    while (at(name) == FileText.BOM || isBlank(at(name))) {
      name++;
    }
    if (isLineEnd(at(name)) || at(name) == '#') {
      return name;
    }
    int nameEnd = nameEnd(text, name);
    int sign = skipBlanks(nameEnd);
    if (nameEnd - name == 6 && text.startsWith("export", name) && nameEnd(text, sign) > sign) {
      name = sign;
      nameEnd = nameEnd(text, name);
      sign = skipBlanks(nameEnd);
    }
    boolean colon = at(sign) == ':' && (isBlank(at(sign + 1)) || isLineEnd(at(sign + 1)));
    if (nameEnd > name && (at(sign) == '=' || colon)) {
      return definition(name, sign);
    }
    if (!isLineEnd(at(sign)) && !(at(sign) == '#' && sign > nameEnd)) {
      badLines().notADefinition(line, lineStart, nameEnd > name ? sign : name);
    }
    return lineStart;
  }

  private int definition(int name, int sign) {
    innerLines = 0;
    literal = !definitions.file.damaged();
    mayAssign = false;
    int start = skipBlanks(sign + 1);
    char first = at(start);
    int end;
    if (first == '"' || first == '\'' || first == '`') {
      end = first == '\'' ? singleQuoted(start) : doubleQuoted(start, first);
      if (first == '`' && end >= 0 && innerLines == 0) {
        end = Math.max(end, unquoted(start));
      }
      // An unclosed quote must not be closed by the opening one of a later COLOR="#fff".
      boolean opensAnother = end >= 0 && innerLines > 0 && at(end - 2) == '=' && at(end) == '#';
      if (end < 0 || !endsLine(end) || opensAnother) {
        badLines().badQuote(line, start, end, innerLines);
        return start;
      }
    } else if (isLineEnd(first) || (first == '#' && (start > sign + 1 || isComment(start)))) {
      start = sign + 1;
      end = start;
    } else {
      end = unquoted(start);
      literal &= !isContinued(text, start, end);
    }
    if (keeps) {
      if (mayAssign) {
        addConditionals(start, end);
      }
      literal &= first != '`' && first != '#' && end - start <= Limits.VALUE;
      definitions.add(name, line, start, end, literal || start == end);
    }
    line += innerLines;
    return end;
  }

  /** Tells an unquoted value that is meant to go on from a folder such as {@code C:\dir\}. */
  static boolean isContinued(String text, int start, int end) {
    return end - start > 1
        && text.charAt(end - 1) == '\\'
        && (text.charAt(end - 2) == ',' || isBlank(text.charAt(end - 2)));
  }

  /** Tells {@code K=# note} from {@code K=#fff} and {@code K=#}. */
  private boolean isComment(int hash) {
    return isBlank(at(hash + 1)) && !isLineEnd(at(skipBlanks(hash + 1)));
  }

  private int unquoted(int start) {
    int depth = 0;
    int i = start;
    for (; !isLineEnd(at(i)); i++) {
      char c = text.charAt(i);
      if (c == '#' && depth == 0 && isBlank(at(i - 1))) {
        break;
      } else if (c == '$' || depth > 0) {
        literal = false;
        depth = depthAfter(i, depth);
        i += c == '\\' && !isLineEnd(at(i + 1)) ? 1 : 0;
      }
    }
    while (isBlank(at(i - 1))) {
      i--;
    }
    return i;
  }

  /** Returns the index after the closing quote or backtick, or -1. */
  private int doubleQuoted(int start, char quote) {
    int depth = 0;
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote && (depth == 0 || endsLine(i + 1))) {
        return i + 1;
      } else if (c == '\\') {
        literal = false;
        i += isLineEnd(at(i + 1)) ? 0 : 1;
      } else if (isLineEnd(c)) {
        countLine(i);
        depth = 0;
      } else if (c == '$' || depth > 0) {
        literal = false;
        depth = depthAfter(i, depth);
      }
    }
    return -1;
  }

  private int depthAfter(int index, int depth) {
    char c = text.charAt(index);
    mayAssign |= c == '=';
    return c == '$' && at(index + 1) == '{' ? depth + 1 : c == '}' ? depth - 1 : depth;
  }

  private int singleQuoted(int start) {
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isLineEnd(c)) {
        countLine(i);
      } else if (c == '\'') {
        if (endsLine(i + 1)) {
          return i + 1;
        }
        literal = false;
        int apostrophe = at(i - 1) == '\\' ? 0 : shellApostrophe(text, i);
        if (apostrophe > 0 && at(i + apostrophe) != '\'') {
          return i + apostrophe;
        } else if (apostrophe == 0 && at(i - 1) != '\\') {
          return i + 1;
        }
        i += apostrophe;
      }
    }
    return -1;
  }

  /** Returns the length of a closing quote and the shell's apostrophe after it, or 0. */
  static int shellApostrophe(String text, int quote) {
    return text.startsWith("'\\'", quote) ? 3 : text.startsWith("'\"'\"", quote) ? 4 : 0;
  }

  private void countLine(int lineEnd) {
    literal &= text.charAt(lineEnd) == '\n';
    innerLines += text.startsWith("\r\n", lineEnd) ? 0 : 1;
  }

  private void addConditionals(int start, int end) {
    for (int i = start; i < end; i++) {
      if (text.startsWith("${", i)) {
        int nameEnd = nameEnd(text, i + 2);
        if (nameEnd > i + 2 && (at(nameEnd) == '=' || text.startsWith(":=", nameEnd))) {
          definitions.addConditional(i + 2, line);
        }
      }
    }
  }

  /** Whether only blanks or a comment follow. */
  private boolean endsLine(int from) {
    char c = at(skipBlanks(from));
    return c == '#' || isLineEnd(c);
  }

  private int skipBlanks(int from) {
    int i = from;
    while (isBlank(at(i))) {
      i++;
    }
    return i;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : END;
  }

  private BadLines badLines() {
    if (badLines == null) {
      badLines = new BadLines(definitions.file);
    }
    return badLines;
  }

  static int nameEnd(String text, int from) {
    int i = from;
    for (; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = c == '_' || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
      // ASCII is tested here to spare the usual file the loading of another class.
      if (!letter && (c < '-' || c > '9' || c == '/') && (c < 128 || !Names.isNameCharacter(c))) {
        break;
      }
    }
    return i;
  }

  /** Returns the start of the line after the one that has the index. */
  static int nextLine(String text, int index) {
    for (int i = index; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isLineEnd(c)) {
        return c == '\r' && text.startsWith("\n", i + 1) ? i + 2 : i + 1;
      }
    }
    return text.length();
  }

  static int lineStart(String text, int index) {
    int i = index;
    while (i > 0 && !isLineEnd(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean isLineEnd(char c) {
    return c <= '\r' && (c == '\n' || c == '\r' || c == END);
  }
}
