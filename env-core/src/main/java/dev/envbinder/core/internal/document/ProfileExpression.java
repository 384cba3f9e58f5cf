package dev.envbinder.core.internal.document;

import dev.envbinder.core.internal.io.Limits;
import java.util.List;

/** Judges Spring's profile expressions, such as {@code prod & !(eu | us)}. */
final class ProfileExpression {
  private static final String SIGNS = "()&|!";

  private final String text;
  private final List<String> active;
  private int position;

  private ProfileExpression(String text, List<String> active) {
    this.text = text;
    this.active = active;
  }

  /**
   * Whether the expression holds.
   *
   * @throws IllegalArgumentException if it is malformed, with the rest of a complaint
   */
  static boolean holds(String text, List<String> active) {
    ProfileExpression expression = new ProfileExpression(text, active);
    boolean holds = expression.series(0);
    if (expression.next() != 0) {
      throw malformed();
    }
    return holds;
  }

  private boolean series(int depth) {
    boolean holds = operand(depth);
    char operator = next();
    while (next() == '&' || next() == '|') {
      if (text.charAt(position++) != operator) {
        throw new IllegalArgumentException("mixes & and |; add parentheses");
      }
      boolean other = operand(depth);
      holds = operator == '&' ? holds && other : holds || other;
    }
    return holds;
  }

  private boolean operand(int depth) {
    if (depth > Limits.NESTING) {
      throw new IllegalArgumentException(Limits.PAST_NESTING);
    }
    if (skip('!')) {
      return !operand(depth + 1);
    }
    if (skip('(')) {
      boolean holds = series(depth + 1);
      if (!skip(')')) {
        throw malformed();
      }
      return holds;
    }
    int start = position;
    while (position < text.length() && SIGNS.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    String name = text.substring(start, position).strip();
    if (name.isEmpty() || name.contains(" ") || name.contains("\"") || name.contains("'")) {
      throw malformed();
    }
    return active.contains(name);
  }

  private boolean skip(char sign) {
    boolean found = next() == sign;
    position += found ? 1 : 0;
    return found;
  }

  /** Returns the next character that is no blank, or 0 at the end. */
  private char next() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position < text.length() ? text.charAt(position) : 0;
  }

  private static IllegalArgumentException malformed() {
    return new IllegalArgumentException("is not a profile expression, such as prod & !(eu | us)");
  }
}
