package dev.envbinder.core.internal.expansion;

/** Finds where the parts of a {@code ${...}} end, without expanding them. */
final class Delimiters {
  private final String text;
  private final Syntax syntax;
  private final Budget budget;

  Delimiters(String text, Syntax syntax, Budget budget) {
    this.text = text;
    this.syntax = syntax;
    this.budget = budget;
  }

  /** Returns the index of the brace that closes the reference whose {@code $} is at the index. */
  int closingBrace(int dollar, int end, int depth) {
    Budget.checkDepth(depth + 1);
    return closing('}', dollar + 2, end, quotesOf(dollar + 2, end), depth + 1);
  }

  /** Returns the index of the quote that closes the one at the index. */
  int closingQuote(int open, int end, int depth) {
    if (text.charAt(open) == '"') {
      return closing('"', open + 1, end, "", depth);
    }
    int close = text.indexOf('\'', open + 1);
    if (close < 0 || close >= end) {
      throw Fault.malformed();
    }
    return close;
  }

  /** Returns the index of the separator outside quotes and nested references, or the end. */
  int separator(char separator, int from, int end, int depth) {
    return find(separator, from, end, "\"'", depth);
  }

  /** Whether double quotes group text in the default word that starts at the index. */
  boolean groupsWord(int from) {
    return syntax != Syntax.UNQUOTED || text.startsWith("\"", from);
  }

  /** In a file, the default word in {@code ${A:-it's}} has an apostrophe, and no open quote. */
  private String quotesOf(int from, int end) {
    int operator = nameEnd(text, text.startsWith("!", from) ? from + 1 : from, end);
    operator += text.startsWith(":", operator) ? 1 : 0;
    if (syntax == Syntax.BASH || operator >= end || "-=+?".indexOf(text.charAt(operator)) < 0) {
      return "\"'";
    }
    return groupsWord(operator + 1) ? "\"" : "";
  }

  private int closing(char wanted, int from, int end, String quotes, int depth) {
    int close = find(wanted, from, end, quotes, depth);
    if (close == end) {
      throw Fault.malformed();
    }
    return close;
  }

  private int find(char wanted, int from, int end, String quotes, int depth) {
    for (int i = from; i < end; i++) {
      budget.spend(1);
      char c = text.charAt(i);
      if (c == wanted) {
        return i;
      } else if (c == '\\') {
        i++;
      } else if (c == '$' && text.startsWith("{", i + 1)) {
        i = closingBrace(i, end, depth);
      } else if (quotes.indexOf(c) >= 0) {
        i = closingQuote(i, end, depth);
      }
    }
    return end;
  }

  /** Returns the end of the shell name that starts at the index, or the index if none does. */
  static int nameEnd(String text, int from, int end) {
    int i = from;
    for (; i < end; i++) {
      char c = text.charAt(i);
      boolean letter = c == '_' || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
      if (!letter && (i == from || !isDigit(c))) {
        break;
      }
    }
    return i;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
