package dev.envbinder.core.internal.document;

/**
 * Hides from the YAML parser the signs of what is replaced before a framework parses a file:
 * Dropwizard's placeholders, and Maven's {@code @tokens@}. Each becomes one of Unicode's
 * noncharacters, so that lines and columns stay as they are.
 */
final class YamlShield {
  private static final String SIGNS = "@{}[],:#";
  private static final char FIRST = '\uFDD0';

  private YamlShield() {}

  /** Returns the very same text if it has nothing to hide, or uses such characters itself. */
  static String over(String text, Dialect dialect) {
    if (dialect == Dialect.LITERAL) {
      return text;
    }
    String shown = dialect == Dialect.APPLICATION ? overBuildTokens(text) : overPlaceholders(text);
    return shown.equals(text) || hasShield(text) ? text : shown;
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

  private static String overBuildTokens(String text) {
    StringBuilder out = new StringBuilder(text);
    for (int at = text.indexOf('@', 1); at >= 0; at = text.indexOf('@', at + 1)) {
      if (" \t[,".indexOf(text.charAt(at - 1)) >= 0 && KeySyntax.buildTokenEnd(text, at) > 0) {
        out.setCharAt(at, FIRST);
      }
    }
    return out.toString();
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

  private static boolean hasShield(String text) {
    for (int i = 0; i < SIGNS.length(); i++) {
      if (text.indexOf(FIRST + i) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isShield(char c) {
    return c >= FIRST && c < FIRST + SIGNS.length();
  }
}
