package dev.envbinder.core.internal.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A shell pattern over code points. The runs between stars have fixed lengths, so each is placed
 * once, as far left as it fits, and nothing backtracks.
 */
final class Glob {
  // An atom is a code point, one of these, or FIRST_SET less the index of a set.
  private static final int STAR = -1;
  private static final int ANY = -2;
  private static final int FIRST_SET = -3;

  private final int[] atoms;
  private final List<CharacterSet> sets = new ArrayList<>();
  private final Budget budget;

  Glob(String pattern, Budget budget) {
    this.budget = budget;
    int[] points = pattern.codePoints().toArray();
    int[] parsed = new int[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      int c = points[i];
      CharacterSet set = c == '[' ? CharacterSet.parse(points, i, budget) : null;
      if (set != null) {
        parsed[count++] = FIRST_SET - sets.size();
        sets.add(set);
        i = set.close();
      } else if (c == '\\' && i + 1 < points.length) {
        parsed[count++] = points[++i];
      } else {
        parsed[count++] = c == '*' ? STAR : c == '?' ? ANY : c;
      }
    }
    atoms = Arrays.copyOf(parsed, count);
  }

  /** Whether the character needs a backslash to stand for itself in a pattern. */
  static boolean isSpecial(char c) {
    return "\\*?[]!^-#%:".indexOf(c) >= 0;
  }

  boolean matches(int codePoint) {
    return end(atoms, new int[] {codePoint}, 0, true) == 1;
  }

  String replacePrefix(String value, boolean longest, String replacement) {
    int length = end(atoms, value.codePoints().toArray(), 0, longest);
    return length < 0 ? value : replacement + value.substring(value.offsetByCodePoints(0, length));
  }

  String replaceSuffix(String value, boolean longest, String replacement) {
    int length = end(reversed(atoms), reversed(value.codePoints().toArray()), 0, longest);
    return length < 0
        ? value
        : value.substring(0, value.offsetByCodePoints(value.length(), -length)) + replacement;
  }

  /** Replaces the leftmost longest match, or each in turn. The pattern must not be empty. */
  String replace(String value, boolean all, String replacement) {
    int[] text = value.codePoints().toArray();
    int firstRun = runEnd(atoms, 0);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    do {
      // If the rest does not fit after the leftmost place of the first run, it fits after none.
      int start = find(atoms, 0, firstRun, text, copied, 1);
      int end = start < 0 ? -1 : end(atoms, text, start, true);
      if (end < 0) {
        break;
      }
      out.append(new String(text, copied, start - copied));
      Budget.append(out, replacement);
      copied = end;
    } while (all && copied < text.length);
    return out.append(new String(text, copied, text.length - copied)).toString();
  }

  /** Returns where the longest or shortest match that begins at the start ends, or -1. */
  private int end(int[] pattern, int[] text, int start, boolean longest) {
    int to = runEnd(pattern, 0);
    if (start + to > text.length || !fits(pattern, 0, to, text, start)) {
      return -1;
    }
    int position = start + to;
    while (to < pattern.length) {
      int from = to + 1;
      to = runEnd(pattern, from);
      int step = longest && to == pattern.length ? -1 : 1;
      int found = find(pattern, from, to, text, position, step);
      if (found < 0) {
        return -1;
      }
      position = found + to - from;
    }
    return position;
  }

  /** Returns the leftmost (step 1) or rightmost (step -1) place of a run, or -1. */
  private int find(int[] pattern, int from, int to, int[] text, int least, int step) {
    int most = text.length - (to - from);
    for (int at = step > 0 ? least : most; at >= least && at <= most; at += step) {
      if (fits(pattern, from, to, text, at)) {
        return at;
      }
    }
    return -1;
  }

  private boolean fits(int[] pattern, int from, int to, int[] text, int at) {
    int i = from;
    while (i < to && accepts(pattern[i], text[at + i - from])) {
      i++;
    }
    budget.spend(i - from + 1);
    return i == to;
  }

  private boolean accepts(int atom, int c) {
    return atom == c
        || atom == ANY
        || (atom <= FIRST_SET && sets.get(FIRST_SET - atom).contains(c, budget));
  }

  private int runEnd(int[] pattern, int from) {
    int i = from;
    while (i < pattern.length && pattern[i] != STAR) {
      i++;
    }
    budget.spend(i - from);
    return i;
  }

  private static int[] reversed(int[] items) {
    int[] reversed = new int[items.length];
    Arrays.setAll(reversed, i -> items[items.length - 1 - i]);
    return reversed;
  }
}
