package dev.envbinder.core.internal.expansion;

import org.jspecify.annotations.Nullable;

/** A bracket expression such as {@code [!a-c[:digit:]]}, read in place from its pattern. */
final class CharacterSet {
  private static final int LONGEST_CLASS_NAME = 6;

  private final int[] pattern;
  private final boolean negated;
  private final int first;
  private int close;

  private CharacterSet(int[] pattern, int open) {
    this.pattern = pattern;
    this.negated = at(open + 1) == '!' || at(open + 1) == '^';
    this.first = open + (negated ? 2 : 1);
  }

  /** Returns null if the bracket is never closed, and so stands for itself. */
  static @Nullable CharacterSet parse(int[] pattern, int open, Budget budget) {
    CharacterSet set = new CharacterSet(pattern, open);
    int i = set.first;
    while (i < pattern.length && (pattern[i] != ']' || i == set.first)) {
      i = Math.max(set.classEnd(i), set.characterEnd(i));
    }
    budget.spend(4L * (i - open));
    set.close = i;
    return i < pattern.length ? set : null;
  }

  int close() {
    return close;
  }

  boolean contains(int c, Budget budget) {
    budget.spend(4L * (close - first));
    for (int i = first; i < close; ) {
      int end = classEnd(i);
      boolean found;
      if (end > i) {
        found = isInClass(new String(pattern, i + 2, end - i - 4), c);
      } else {
        end = characterEnd(i);
        int low = pattern[end - 1];
        if (at(end) == '-' && end + 1 < close) {
          end = characterEnd(end + 1);
        }
        found = c >= low && c <= at(end - 1);
      }
      if (found) {
        return !negated;
      }
      i = end;
    }
    return negated;
  }

  private int characterEnd(int index) {
    return index + (at(index) == '\\' ? 2 : 1);
  }

  /** Returns the end of the {@code [:name:]} at the index, or the index if there is none. */
  private int classEnd(int index) {
    if (at(index) == '[' && at(index + 1) == ':') {
      for (int i = index + 2; i <= index + 2 + LONGEST_CLASS_NAME; i++) {
        if (at(i) == ':' && at(i + 1) == ']') {
          return i + 2;
        }
      }
    }
    return index;
  }

  private int at(int index) {
    return index < pattern.length ? pattern[index] : -1;
  }

  private static boolean isInClass(String name, int c) {
    boolean alphanumeric = Character.isAlphabetic(c) || Character.isDigit(c);
    boolean visible = !Character.isISOControl(c) && !Character.isWhitespace(c);
    return switch (name) {
      case "alnum" -> alphanumeric;
      case "alpha" -> alphanumeric && !Delimiters.isDigit(c);
      case "ascii" -> c < 128;
      case "blank" -> c == '\t' || (Character.isWhitespace(c) && Character.isSpaceChar(c));
      case "cntrl" -> Character.isISOControl(c);
      case "digit" -> Delimiters.isDigit(c);
      case "graph" -> visible;
      case "lower" -> Character.isLowerCase(c);
      case "print" -> !Character.isISOControl(c);
      case "punct" -> visible && !alphanumeric;
      case "space" -> Character.isWhitespace(c);
      case "upper" -> Character.isUpperCase(c);
      case "word" -> alphanumeric || c == '_';
      case "xdigit" -> c < 128 && Character.digit(c, 16) >= 0;
      default -> false;
    };
  }
}
