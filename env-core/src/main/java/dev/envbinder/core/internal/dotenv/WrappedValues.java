package dev.envbinder.core.internal.dotenv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Recognizes a long token that an editor or {@code base64} wrapped. Its later lines parse, as a
 * bare name or as one with an empty value, so nothing else would notice.
 */
final class WrappedValues {
  /** A shorter word in one case is as likely a name: {@code S3}, {@code oauth2}. */
  private static final int SHORTEST_IN_ONE_CASE = 8;

  private WrappedValues() {}

  /** Returns the words on the lines after the definition that look like the rest of its value. */
  static List<String> restOf(Definitions file, int definition) {
    String text = file.text;
    int start = file.valueStarts[definition];
    int end = file.valueEnds[definition];
    if (end <= start || tokenEnd(text, start) != end || !endsLine(text, end)) {
      return List.of();
    }
    List<String> rest = new ArrayList<>();
    for (int length = end - start; ; ) {
      start = Parser.nextLine(text, end);
      while (start < text.length() && Parser.isBlank(text.charAt(start))) {
        start++;
      }
      end = tokenEnd(text, start);
      int padding = text.startsWith("==", end) ? 2 : text.startsWith("=", end) ? 1 : 0;
      length += end - start + padding;
      if (end == start || !endsLine(text, end + padding)) {
        return rest;
      }
      String word = text.substring(start, end);
      if (!(padding == 2 || isRandom(word, padding == 0, length % 4 == 0))) {
        return rest;
      }
      rest.add(word);
      if (padding > 0) {
        return rest;
      }
    }
  }

  private static boolean isRandom(String word, boolean bare, boolean completesBase64) {
    boolean upper = !word.equals(word.toLowerCase(Locale.ROOT));
    boolean lower = !word.equals(word.toUpperCase(Locale.ROOT));
    int digits = 0;
    int capitals = 0;
    for (int i = 0; i < word.length(); i++) {
      digits += Character.isDigit(word.charAt(i)) ? 1 : 0;
      capitals += Character.isUpperCase(word.charAt(i)) ? 1 : 0;
    }
    if (upper && lower) {
      // A name in camel case has few capitals.
      return bare || (completesBase64 && digits > 0) || 4 * (capitals + digits) > word.length();
    }
    boolean plain = word.indexOf('_') < 0 && word.indexOf('.') < 0;
    return plain
        && ((bare && !upper && digits > 0)
            || (word.length() >= SHORTEST_IN_ONE_CASE && digits > 1 && (bare || completesBase64)));
  }

  private static int tokenEnd(String text, int from) {
    int end = Parser.nameEnd(text, from);
    while (text.startsWith("+", end) || text.startsWith("/", end)) {
      end = Parser.nameEnd(text, end + 1);
    }
    return end;
  }

  private static boolean endsLine(String text, int from) {
    int i = from;
    while (i < text.length() && Parser.isBlank(text.charAt(i))) {
      i++;
    }
    return i == text.length() || Parser.isLineEnd(text.charAt(i));
  }
}
