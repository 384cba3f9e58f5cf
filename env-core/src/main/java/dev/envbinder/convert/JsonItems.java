package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads one level of a JSON array or object. Jackson is optional, and slow to start. */
final class JsonItems {
  private final String text;
  private final boolean object;
  private final boolean mayNest;
  private int at = 1;

  private JsonItems(String text, boolean mayNest) {
    this.text = text;
    this.object = text.startsWith("{");
    this.mayNest = mayNest;
  }

  /**
   * Returns the items of an array, or the keys and values of an object in turn. A nested array or
   * object is returned as its text, unless the element is known to be a single value.
   */
  static List<String> read(String text, Converter<?> element) {
    return new JsonItems(text, !(element instanceof SingleValue)).read();
  }

  private List<String> read() {
    char close = object ? '}' : ']';
    List<String> parts = new ArrayList<>();
    if (!accept(close)) {
      do {
        if (object) {
          require(accept('"'));
          parts.add(restOfString());
          require(accept(':'));
        }
        parts.add(accept('"') ? restOfString() : unquoted());
      } while (accept(','));
      require(accept(close));
    }
    require(at == text.length());
    return parts;
  }

  private String unquoted() {
    int start = at;
    if (mayNest && (accept('[') || accept('{'))) {
      for (int depth = 1; depth > 0; ) {
        switch (next()) {
          case '"' -> restOfString();
          case '[', '{' -> depth++;
          case ']', '}' -> depth--;
          default -> {}
        }
      }
    } else if (text.startsWith("true", at) || text.startsWith("false", at)) {
      at += text.charAt(at) == 't' ? 4 : 5;
    } else {
      int first = text.startsWith("-", at) ? at + 1 : at;
      // JSON has no leading zero, which is what refuses [1,000].
      require(Numbers.isDigit(text, first));
      require(text.charAt(first) != '0' || !Numbers.isDigit(text, first + 1));
      while (at < text.length() && "0123456789+-.eE".indexOf(text.charAt(at)) >= 0) {
        at++;
      }
      require(Numbers.normalize(text.substring(start, at)) != null);
    }
    return text.substring(start, at);
  }

  private String restOfString() {
    StringBuilder out = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      out.append(c == '\\' ? escaped(next()) : c);
    }
    return out.toString();
  }

  private char escaped(char letter) {
    if (letter != 'u') {
      int index = "\"\\/bfnrt".indexOf(letter);
      require(index >= 0);
      return "\"\\/\b\f\n\r\t".charAt(index);
    }
    for (int i = 0; i < 4; i++) {
      require(HexFormat.isHexDigit(next()));
    }
    return (char) HexFormat.fromHexDigits(text, at - 4, at);
  }

  private char next() {
    require(at < text.length());
    return text.charAt(at++);
  }

  /** Skips blanks, and then the character if it comes next. */
  private boolean accept(char expected) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw Refusal.of(
          object
              ? "is not a JSON object of plain values; write {\"a\": \"x\"}, or a=x without braces"
              : "is not a JSON array of plain values; write [\"a\", \"b\"], or a,b without brackets",
          "at character " + Math.min(at + 1, text.length()));
    }
  }
}
