package dev.envbinder.core.internal.expansion;

import dev.envbinder.core.internal.io.Limits;

/** Bounds the work of expansions that share it. Not thread-safe. */
public final class Budget {
  /** The steps that it takes to look up or make one string, however short. */
  public static final long OBJECT = 32;

  private long steps;

  /** Counts characters examined. */
  public void spend(long count) {
    steps += count;
    if (steps > Limits.STEPS) {
      throw Fault.limit(Limits.PAST_STEPS);
    }
  }

  static void checkLength(long length) {
    if (length > Limits.VALUE) {
      throw Fault.limit(Limits.PAST_VALUE);
    }
  }

  static void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw Fault.limit(Limits.PAST_NESTING);
    }
  }

  static void append(StringBuilder out, CharSequence text) {
    checkLength((long) out.length() + text.length());
    out.append(text);
  }
}
