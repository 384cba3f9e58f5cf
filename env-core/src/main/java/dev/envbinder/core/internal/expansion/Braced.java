package dev.envbinder.core.internal.expansion;

import dev.envbinder.core.Problem.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Evaluates one {@code ${...}}: a parameter, and an operator with its words. */
final class Braced {
  private final Expansion words;
  private final Parameters parameters;
  private final String text;
  private final int close;
  private final boolean inFile;

  private String name = "";
  private boolean indirect;

  Braced(Expansion words, int close) {
    this.words = words;
    this.parameters = words.parameters;
    this.text = words.text;
    this.close = close;
    this.inFile = words.syntax != Syntax.BASH;
  }

  /** Takes the index after the opening brace. */
  String expand(int from) {
    int prefixedEnd = from < close ? parameters.nameEnd(text, from + 1, close, true) : from;
    boolean prefixed = prefixedEnd > from + 1;
    if (prefixed && isAt(from, '#') && prefixedEnd == close) {
      return length(text.substring(from + 1, close));
    }
    indirect = prefixed && isAt(from, '!');
    int start = indirect ? from + 1 : from;
    int operator = parameters.nameEnd(text, start, close, true);
    if (operator == start) {
      throw Fault.malformed();
    }
    name = text.substring(start, operator);
    if (indirect && operator + 1 == close && (isAt(operator, '*') || isAt(operator, '@'))) {
      return parameters.namesWith(name);
    }
    if (indirect) {
      name = target(name);
    }
    return operator == close ? parameters.require(name, !indirect) : apply(operator);
  }

  private String length(String of) {
    if (Parameters.isList(of)) {
      return String.valueOf(parameters.arguments().size());
    }
    String value = parameters.require(of, true);
    return String.valueOf(value.codePointCount(0, value.length()));
  }

  private String target(String pointer) {
    String target = parameters.get(pointer, true);
    if (target == null) {
      throw parameters.unset(pointer, true, "is not set; set it to the name of a variable", "");
    }
    if (target.isEmpty()
        || parameters.nameEnd(target, 0, target.length(), true) < target.length()) {
      throw new Fault(Kind.INVALID, pointer, "needs " + pointer + " to hold a variable's name");
    }
    return target;
  }

  private String apply(int operator) {
    char sign = text.charAt(operator);
    boolean doubled = isAt(operator + 1, sign);
    int word = operator + (doubled ? 2 : 1);
    return switch (sign) {
      case ':' ->
          "-=+?".indexOf(text.charAt(operator + 1)) >= 0
              ? choose(operator + 1, true)
              : substring(operator + 1);
      case '-', '=', '+', '?' -> choose(operator, false);
      case '#', '%' -> each(value -> trim(value, word, sign == '%', doubled));
      case '/' -> each(value -> replace(value, word, doubled));
      case '^', ',' -> each(value -> changeCase(value, word, sign == '^', doubled));
      default -> throw Fault.malformed();
    };
  }

  private String choose(int operator, boolean emptyIsUnset) {
    String found = parameters.get(name, !indirect);
    String value = found != null && emptyIsUnset && found.isEmpty() ? null : found;
    char sign = text.charAt(operator);
    if (sign == '+') {
      return value == null ? "" : words.defaultWord(operator + 1, close, false);
    }
    if (value != null) {
      return value;
    }
    if (sign == '?') {
      // As written: expanded, the message could hold a secret.
      String message = text.substring(operator + 1, Math.min(close, operator + 500));
      String state = found == null ? "is not set" : "is empty";
      throw parameters.unset(name, !indirect, state, message);
    }
    String word = words.defaultWord(operator + 1, close, sign == '=');
    if (sign == '=') {
      if (indirect && inFile) {
        throw Fault.syntax("assigns through ${!...}, which a file cannot; use :- for a default");
      }
      parameters.assign(name, word);
    }
    return word;
  }

  private String each(UnaryOperator<String> change) {
    if (Parameters.isList(name)) {
      StringBuilder out = new StringBuilder();
      for (String argument : parameters.arguments()) {
        Budget.append(out, change.apply(argument));
        out.append(' ');
      }
      return out.substring(0, Math.max(0, out.length() - 1));
    }
    String value = parameters.get(name, !indirect);
    if (value == null) {
      parameters.checkUnset(name, !indirect);
      return "";
    }
    return change.apply(value);
  }

  private String trim(String value, int word, boolean suffix, boolean longest) {
    if (value.isEmpty()) {
      return value;
    }
    Glob glob = new Glob(words.pattern(word, close), words.budget);
    return suffix ? glob.replaceSuffix(value, longest, "") : glob.replacePrefix(value, longest, "");
  }

  private String replace(String value, int word, boolean all) {
    int slash = words.delimiters.separator('/', isAt(word, '/') ? word + 1 : word, close, 0);
    String pattern = words.pattern(word, slash);
    String replacement = words.replacement(Math.min(slash + 1, close), close);
    if (!all && (pattern.startsWith("#") || pattern.startsWith("%"))) {
      Glob glob = new Glob(pattern.substring(1), words.budget);
      return pattern.startsWith("#")
          ? glob.replacePrefix(value, true, replacement)
          : glob.replaceSuffix(value, true, replacement);
    }
    return pattern.isEmpty()
        ? value
        : new Glob(pattern, words.budget).replace(value, all, replacement);
  }

  private String changeCase(String value, int word, boolean upper, boolean all) {
    String pattern = words.pattern(word, close);
    boolean quotedEmpty = pattern.isEmpty() && (isAt(word, '"') || isAt(word, '\''));
    Glob glob = new Glob(pattern.isEmpty() && !quotedEmpty ? "?" : pattern, words.budget);
    int[] points = value.codePoints().toArray();
    for (int i = 0; i < points.length && (all || i == 0); i++) {
      if (glob.matches(points[i])) {
        points[i] = upper ? Character.toUpperCase(points[i]) : Character.toLowerCase(points[i]);
      }
    }
    return new String(points, 0, points.length);
  }

  private String substring(int from) {
    int colon = words.delimiters.separator(':', from, close, 0);
    if (inFile && !isPlainlySubstring(from, colon)) {
      String shown = indirect ? "NAME" : name;
      throw Fault.syntax(
          "has ${%s:...}, which a shell takes for a substring; for a default, write ${%s:-...}"
              .formatted(shown, shown));
    }
    if (from == close) {
      throw Fault.malformed();
    }
    if (!Parameters.isList(name)) {
      return each(
          value -> {
            int[] points = value.codePoints().toArray();
            int[] range = range(from, colon, points.length);
            return new String(points, range[0], range[1] - range[0]);
          });
    }
    List<String> arguments = new ArrayList<>(parameters.arguments());
    String program = parameters.get("0", true);
    arguments.add(0, program == null ? "" : program);
    int[] range = range(from, colon, arguments.size());
    return Parameters.join(arguments.subList(range[0], range[1]));
  }

  /** Tells {@code ${A:0:2}} and {@code ${A: -2}} from Spring's {@code ${URL:db:5432}}. */
  private boolean isPlainlySubstring(int from, int colon) {
    String offset = words.replacement(from, colon);
    if (colon == close) {
      return offset.matches("[ (]*+-[-+*/%() 0-9]++");
    }
    String length = words.replacement(colon + 1, close);
    return offset.matches("[-+*/%() 0-9]*+") && length.matches("[-+*/%() 0-9]++");
  }

  private int[] range(int from, int colon, int size) {
    long offset = number(from, colon);
    long start = offset < 0 ? size + offset : offset;
    if (start < 0 || start > size) {
      return new int[2];
    }
    long length = colon == close ? size : number(colon + 1, close);
    long end = length < 0 ? size + length : start + Math.min(length, size - start);
    if (end < start || (length < 0 && Parameters.isList(name))) {
      throw new Fault(Kind.INVALID, "", "takes a substring that ends before it starts");
    }
    return new int[] {(int) start, (int) end};
  }

  private long number(int from, int end) {
    return Arithmetic.evaluate(words.replacement(from, end), parameters, words.depth);
  }

  private boolean isAt(int index, char c) {
    return index < close && text.charAt(index) == c;
  }
}
