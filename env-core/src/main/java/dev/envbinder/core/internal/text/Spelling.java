package dev.envbinder.core.internal.text;

/** Recognizes a misspelt name. */
public final class Spelling {
  /** Shorter names are one slip away from too many others: TTL and TTY. */
  private static final int SHORTEST_WITH_SLIP = 4;

  private Spelling() {}

  /** Whether two names differ only by case, separators and at most one typing slip. */
  public static boolean isNear(String a, String b) {
    int i = skip(a, 0);
    int j = skip(b, 0);
    // One slip leaves one end alone, which rules out most names at a glance.
    if (!same(a, i, b, j) && last(a) != last(b)) {
      return false;
    }
    while (same(a, i, b, j)) {
      i = skip(a, i + 1);
      j = skip(b, j + 1);
    }
    if (i >= a.length() && j >= b.length()) {
      return true;
    }
    int nextI = skip(a, i + 1);
    int nextJ = skip(b, j + 1);
    return Math.max(a.length(), b.length()) >= SHORTEST_WITH_SLIP
        && (sameRest(a, nextI, b, nextJ)
            || sameRest(a, nextI, b, j)
            || sameRest(a, i, b, nextJ)
            || (same(a, i, b, nextJ)
                && same(a, nextI, b, j)
                && sameRest(a, nextI + 1, b, nextJ + 1)));
  }

  /** Returns the name in upper case, without its separators. */
  public static String letters(String name) {
    StringBuilder letters = new StringBuilder(name.length());
    for (int i = skip(name, 0); i < name.length(); i = skip(name, i + 1)) {
      letters.append((char) upper(name.charAt(i)));
    }
    return letters.toString();
  }

  private static boolean sameRest(String a, int fromA, String b, int fromB) {
    int i = skip(a, fromA);
    int j = skip(b, fromB);
    while (same(a, i, b, j)) {
      i = skip(a, i + 1);
      j = skip(b, j + 1);
    }
    return i >= a.length() && j >= b.length();
  }

  private static boolean same(String a, int i, String b, int j) {
    return i < a.length() && j < b.length() && upper(a.charAt(i)) == upper(b.charAt(j));
  }

  private static int last(String name) {
    int i = name.length() - 1;
    while (i >= 0 && isSeparator(name.charAt(i))) {
      i--;
    }
    return i < 0 ? -1 : upper(name.charAt(i));
  }

  private static int upper(char c) {
    return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
  }

  private static boolean isSeparator(char c) {
    return c == '_' || c == '-' || c == '.' || c == ' ';
  }

  private static int skip(String name, int from) {
    int i = from;
    while (i < name.length() && isSeparator(name.charAt(i))) {
      i++;
    }
    return i;
  }
}
