package dev.envbinder.core.internal.text;

/** Keeps users' text from acting as anything but text. */
public final class Escapes {
  private Escapes() {}

  /** Escapes what could end a log line, drive a terminal or hide: controls and format marks. */
  public static String oneLine(String text) {
    return escape(text, false);
  }

  /** Returns a JSON string literal, with its quotes. */
  public static String json(String text) {
    return '"' + escape(text, true) + '"';
  }

  private static String escape(String text, boolean inQuotes) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\n' || c == '\r' || c == '\t') {
        out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
      } else if (inQuotes && (c == '"' || c == '\\')) {
        out.append('\\').append((char) c);
      } else if (isInvisible(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> c != ' ';
      default -> false;
    };
  }
}
