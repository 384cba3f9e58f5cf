package dev.envbinder.core.internal.dotenv;

import java.util.ArrayList;
import java.util.List;

/**
 * Recognizes a long token that an editor or {@code base64} wrapped. Its later lines parse, as a
 * bare name or as one with an empty value, so nothing else would notice.
 */
final class WrappedValues {
  /** A shorter word in one case is as likely a name: {@code S3}, {@code oauth2}. */
  private static final int SHORTEST_IN_ONE_CASE = 8;

  /** Nothing wraps a shorter line. */
  private static final int SHORTEST_WRAPPED = 16;

  /** The letters that Base64 can have before one sign of padding. */
  private static final String BEFORE_PADDING = "AEIMQUYcgkosw048";

  private WrappedValues() {}

  /** Returns the words on the lines after the definition that look like the rest of its value. */
  static List<String> restOf(Definitions file, int definition) {
    String text = file.text;
    int end = file.valueEnds[definition];
    int start = end;
    while (start > file.valueStarts[definition] && tokenEnd(text, start - 1, start) == start) {
      start--;
    }
    if (end <= start || !endsLine(text, end)) {
      return List.of();
    }
    List<String> rest = new ArrayList<>();
    for (int length = end - start, padding = 0; padding == 0; ) {
      start = skipBlanks(text, Parser.nextLine(text, end));
      end = tokenEnd(text, start, text.length());
      while (text.startsWith("=", end + padding)) {
        padding++;
      }
      String word = text.substring(start, end);
      boolean completesBase64 = (length + word.length() + padding) % 4 == 0;
      if (word.isEmpty()
          || !(endsLine(text, end + padding) || text.startsWith(" #", end + padding))
          || !(padding > 1 || isRandom(word, padding == 0, completesBase64, length))) {
        break;
      }
      rest.add(word);
      length += word.length();
    }
    return rest;
  }

  private static boolean isRandom(String word, boolean bare, boolean completesBase64, int before) {
    int digits = 0;
    int capitals = 0;
    int small = 0;
    for (int i = 0; i < word.length(); i++) {
      digits += Character.isDigit(word.charAt(i)) ? 1 : 0;
      capitals += Character.isUpperCase(word.charAt(i)) ? 1 : 0;
      small += Character.isLowerCase(word.charAt(i)) ? 1 : 0;
    }
    boolean oneWord = digits + capitals + small == word.length();
    // A name in camel case has few capitals.
    boolean jumbled = small > 0 && capitals > 0 && 4 * (capitals + digits) > word.length();
    boolean hexOrBase32 = oneWord && digits > 1 && word.length() >= SHORTEST_IN_ONE_CASE;
    if (word.contains("__")) {
      return false;
    } else if (bare) {
      return jumbled || hexOrBase32 || (oneWord && small > 0 && digits > 0);
    }
    boolean mayEndBase64 = BEFORE_PADDING.indexOf(word.charAt(word.length() - 1)) >= 0;
    boolean afterLongToken = before >= SHORTEST_WRAPPED && (small > 0 || (oneWord && digits > 0));
    return (mayEndBase64 && jumbled && (oneWord || completesBase64))
        || (completesBase64 && (hexOrBase32 || (mayEndBase64 && afterLongToken)));
  }

  private static int tokenEnd(String text, int from, int limit) {
    int i = from;
    while (i < limit
        && (Character.isLetterOrDigit(text.charAt(i)) || "+/_-.".indexOf(text.charAt(i)) >= 0)) {
      i++;
    }
    return i;
  }

  private static boolean endsLine(String text, int from) {
    int i = skipBlanks(text, from);
    return i == text.length() || Parser.isLineEnd(text.charAt(i));
  }

  private static int skipBlanks(String text, int from) {
    int i = from;
    while (i < text.length() && Parser.isBlank(text.charAt(i))) {
      i++;
    }
    return i;
  }
}
