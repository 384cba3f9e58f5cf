package dev.envbinder.core.internal.expansion;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Expands the words of one text: its quotes, backslashes and references. Failures are {@link
 * Fault}s. Not thread-safe.
 */
public final class Expansion {
  final String text;
  final Syntax syntax;
  final Budget budget;
  final Delimiters delimiters;
  final Parameters parameters;

  /** How many references enclose the word being expanded. */
  int depth;

  /** What encloses the reference being expanded, which decides how its default word is read. */
  private enum Within {
    QUOTES,
    PATTERN,
    REPLACEMENT
  }

  private Within within = Within.QUOTES;
  private @Nullable UnaryOperator<@Nullable String> tilde;
  private String quotable = "$`\"\\";

  public Expansion(String text, Syntax syntax, Variables variables, boolean strict, Budget budget) {
    this.text = text;
    this.syntax = syntax;
    this.budget = budget;
    this.delimiters = new Delimiters(text, syntax, budget);
    this.parameters = new Parameters(variables, syntax != Syntax.BASH, strict, budget);
  }

  /** Expands {@code ~prefix} to what the function gives for the prefix, unless that is null. */
  public void enableTilde(UnaryOperator<@Nullable String> directories) {
    tilde = directories;
    quotable += "~";
  }

  /** Lets a backslash quote the characters of brace expansion. */
  public void enableBraceEscapes() {
    quotable += "{,}";
  }

  /** Expands the whole text, in which quotes are ordinary characters. */
  public String all() {
    StringBuilder out = new StringBuilder();
    quoted(0, text.length(), quotable, false, out);
    return out.toString();
  }

  /** Expands the one reference whose {@code $} is at the index, and returns where it ends. */
  public int reference(int dollar, int end, StringBuilder out) {
    char next = dollar + 1 < end ? text.charAt(dollar + 1) : ' ';
    if (next == '(') {
      throw Fault.syntax("has a $(...), and no command is ever run; quote the $ if it is literal");
    }
    if (next == '$') {
      throw Fault.syntax("has a $$, which tools read differently; quote it if it is literal");
    }
    if (next == '{') {
      int close = delimiters.closingBrace(dollar, end, depth);
      depth++;
      Budget.append(out, new Braced(this, close).expand(dollar + 2));
      depth--;
      return close + 1;
    }
    int nameEnd = parameters.nameEnd(text, dollar + 1, end, false);
    String name = text.substring(dollar + 1, nameEnd);
    Budget.append(out, name.isEmpty() ? "$" : parameters.require(name, false));
    return nameEnd;
  }

  /** Expands the word of {@code :-}, {@code :=} or {@code :+}. */
  String defaultWord(int from, int end, boolean assigned) {
    if (within != Within.QUOTES) {
      return unquoted(from, end, within == Within.PATTERN && !assigned);
    }
    StringBuilder out = new StringBuilder();
    quoted(from, end, quotable + "}", delimiters.groupsWord(from), out);
    return out.toString();
  }

  /** Expands a pattern, with a backslash before each character that was quoted. */
  String pattern(int from, int end) {
    return unquoted(from, end, true);
  }

  /** Expands the replacement of {@code /}. */
  String replacement(int from, int end) {
    return unquoted(from, end, false);
  }

  private void quoted(int from, int end, String escaped, boolean groups, StringBuilder out) {
    Within outer = within;
    within = Within.QUOTES;
    boolean grouped = false;
    for (int i = from; i < end; ) {
      char c = text.charAt(i);
      if (c == '$') {
        i = reference(i, end, out);
      } else if (c == '\\' && i + 1 < end) {
        // Within the inner quotes of "${A:-"\b"}", bash drops every backslash.
        boolean drops = grouped && syntax == Syntax.BASH;
        i = escape(i, drops || escaped.indexOf(text.charAt(i + 1)) >= 0, out);
      } else if (c == '"' && groups) {
        grouped = !grouped;
        i++;
      } else if (c == '~' && (i == from || (depth == 0 && text.charAt(i - 1) <= ' '))) {
        i = tilde(i, end, out);
      } else {
        i = literal(i, out);
      }
    }
    Budget.checkLength(out.length());
    within = outer;
  }

  private int escape(int backslash, boolean escapes, StringBuilder out) {
    char c = text.charAt(backslash + 1);
    int control = syntax == Syntax.DOUBLE_QUOTED ? "nrt".indexOf(c) : -1;
    if (syntax == Syntax.UNQUOTED && c != '}') {
      if (c == '$') {
        throw Fault.syntax("has an unquoted \\$, which tools read differently; use single quotes");
      }
      out.append('\\').append(c);
    } else if (control >= 0) {
      out.append("\n\r\t".charAt(control));
    } else if (c != '\n') {
      out.append(escapes ? "" : "\\").append(c);
    }
    return backslash + 2;
  }

  private int literal(int index, StringBuilder out) {
    char c = text.charAt(index);
    if (c == '`' && syntax == Syntax.BASH) {
      throw Fault.syntax("has a backtick, and no command is ever run; write \\` if it is literal");
    }
    out.append(c);
    return index + 1;
  }

  private int tilde(int index, int end, StringBuilder out) {
    if (tilde == null) {
      return literal(index, out);
    }
    int prefixEnd = index + 1;
    while (prefixEnd < end && text.charAt(prefixEnd) > ' ' && text.charAt(prefixEnd) != '/') {
      prefixEnd++;
    }
    String directory = tilde.apply(text.substring(index + 1, prefixEnd));
    if (directory == null) {
      return literal(index, out);
    }
    Budget.append(out, directory);
    return prefixEnd;
  }

  /** Patterns and replacements are read as if the enclosing double quotes were not there. */
  private String unquoted(int from, int end, boolean isPattern) {
    StringBuilder out = new StringBuilder();
    StringBuilder quoted = new StringBuilder();
    Within outer = within;
    within = isPattern ? Within.PATTERN : Within.REPLACEMENT;
    for (int i = from; i < end; ) {
      char c = text.charAt(i);
      if (c == '$') {
        i = reference(i, end, out);
      } else if (c == '\\' && i + 1 < end) {
        if (syntax == Syntax.UNQUOTED) {
          quoted.append(text.charAt(i + 1));
        } else {
          escape(i, true, quoted);
        }
        i += 2;
      } else if (c == '"' || c == '\'') {
        int close = delimiters.closingQuote(i, end, depth);
        if (c == '"') {
          quoted(i + 1, close, quotable, false, quoted);
        } else {
          quoted.append(text, i + 1, close);
        }
        i = close + 1;
      } else {
        i = literal(i, out);
      }
      for (int q = 0; q < quoted.length(); q++) {
        char literal = quoted.charAt(q);
        out.append(isPattern && Glob.isSpecial(literal) ? "\\" : "").append(literal);
      }
      quoted.setLength(0);
      Budget.checkLength(out.length());
    }
    budget.spend(out.length());
    within = outer;
    return out.toString();
  }
}
