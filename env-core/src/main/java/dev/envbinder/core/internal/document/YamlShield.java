package dev.envbinder.core.internal.document;

import java.util.regex.Pattern;

/**
 * Hides from the YAML parser the signs of what is replaced before a framework parses a file:
 * Dropwizard's placeholders, and Maven's {@code @tokens@}. Each becomes one of Unicode's
 * noncharacters, so that lines and columns stay as they are.
 */
final class YamlShield {
  private static final String SIGNS = "@{}[],:#";
  private static final char FIRST = '\uFDD0';
  private static final Pattern BUILD_TOKEN = Pattern.compile("(?<=[ \\t\\[,])@(?=[\\w.-]++@)");

  private YamlShield() {}

  /** Returns the very same text if it has nothing to hide, or uses such characters itself. */
  static String over(String text, Dialect dialect) {
    if (dialect == Dialect.LITERAL || text.chars().anyMatch(c -> isShield((char) c))) {
      return text;
    }
    return dialect == Dialect.APPLICATION
        ? BUILD_TOKEN.matcher(text).replaceAll(String.valueOf(FIRST))
        : overPlaceholders(text);
  }

  static boolean startsWithBuildToken(String shielded) {
    return !shielded.isEmpty() && shielded.charAt(0) == FIRST;
  }

  static String removed(String shielded) {
    char[] text = shielded.toCharArray();
    for (int i = 0; i < text.length; i++) {
      text[i] = isShield(text[i]) ? SIGNS.charAt(text[i] - FIRST) : text[i];
    }
    return new String(text);
  }

  private static String overPlaceholders(String text) {
    StringBuilder out = new StringBuilder(text);
    for (int start = text.indexOf("${"); start >= 0; ) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline;
      shieldLine(text.substring(start, end), start, out);
      start = text.indexOf("${", end);
    }
    return out.toString();
  }

  private static void shieldLine(String line, int offset, StringBuilder out) {
    int[] closing = Substitution.closingBraces(line);
    int close = -1;
    for (int i = 0; i < line.length(); i++) {
      close = i > close && line.startsWith("${", i) ? closing[i + 1] : close;
      int sign = i <= close ? SIGNS.indexOf(line.charAt(i)) : -1;
      if (sign >= 0) {
        out.setCharAt(offset + i, (char) (FIRST + sign));
      }
    }
  }

  private static boolean isShield(char c) {
    return c >= FIRST && c < FIRST + SIGNS.length();
  }
}
