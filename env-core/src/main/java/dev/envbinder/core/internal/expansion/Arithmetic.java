package dev.envbinder.core.internal.expansion;

/** Evaluates an offset or a length: whole numbers, names, {@code + - * / %} and parentheses. */
final class Arithmetic {
  private final String text;
  private final Parameters parameters;
  private int position;

  private Arithmetic(String text, Parameters parameters) {
    this.text = text;
    this.parameters = parameters;
  }

  static long evaluate(String text, Parameters parameters, int depth) {
    if (text.isBlank()) {
      return 0;
    }
    Arithmetic arithmetic = new Arithmetic(text.strip(), parameters);
    long value = arithmetic.sum(depth);
    if (arithmetic.position < arithmetic.text.length()) {
      throw malformed();
    }
    return value;
  }

  private long sum(int depth) {
    long value = product(depth);
    for (char sign; (sign = take("+-")) != 0; ) {
      value += sign == '+' ? product(depth) : -product(depth);
    }
    return value;
  }

  private long product(int depth) {
    long value = operand(depth);
    for (char sign; (sign = take("*/%")) != 0; ) {
      long operand = operand(depth);
      if (sign != '*' && operand == 0) {
        throw malformed();
      }
      value = sign == '*' ? value * operand : sign == '/' ? value / operand : value % operand;
    }
    return value;
  }

  private long operand(int depth) {
    Budget.checkDepth(depth);
    char sign = take("+-(");
    if (sign == '+' || sign == '-') {
      return sign == '+' ? operand(depth + 1) : -operand(depth + 1);
    }
    if (sign == '(') {
      long value = sum(depth + 1);
      if (take(")") == 0) {
        throw malformed();
      }
      return value;
    }
    int start = position;
    position = Delimiters.nameEnd(text, start, text.length());
    if (position > start) {
      String value = parameters.require(text.substring(start, position), false);
      return evaluate(value, parameters, depth + 1);
    }
    while (position < text.length() && Character.isLetterOrDigit(text.charAt(position))) {
      position++;
    }
    try {
      return Long.decode(text.substring(start, position));
    } catch (NumberFormatException e) {
      throw malformed();
    }
  }

  /** Skips blanks, and consumes and returns the next character if it is one of these; else 0. */
  private char take(String signs) {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
    boolean found = position < text.length() && signs.indexOf(text.charAt(position)) >= 0;
    return found ? text.charAt(position++) : 0;
  }

  private static Fault malformed() {
    return Fault.syntax(
        "has an offset or a length that is not a whole number; for a default, use :-");
  }
}
