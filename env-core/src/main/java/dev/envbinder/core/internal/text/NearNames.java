package dev.envbinder.core.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Some names, among which to find those that are {@linkplain Spelling#isNear near} another, in time
 * that hardly grows with their number.
 */
public final class NearNames {
  /** Up to here, comparing with each costs less than an index would. */
  private static final int MOST_COMPARED = 64;

  private final List<String> names;

  /**
   * Two names that are one slip apart are equal once each has lost at most one letter. This holds
   * the hash of each such shortening above the number of its name, in order.
   */
  private final long[] index;

  private final int longest;

  public NearNames(Collection<String> names) {
    this.names = List.copyOf(names);
    int indexed = names.size() > MOST_COMPARED ? names.size() : 0;
    int size = 0;
    int most = 0;
    for (int i = 0; i < indexed; i++) {
      size += this.names.get(i).length() + 1;
      most = Math.max(most, this.names.get(i).length());
    }
    long[] entries = new long[size];
    size = 0;
    for (int i = 0; i < indexed; i++) {
      for (int hash : shortenings(Spelling.letters(this.names.get(i)))) {
        entries[size++] = (long) hash << Integer.SIZE | (i + 1);
      }
    }
    longest = most;
    index = Arrays.copyOf(entries, size);
    if (size > 0) {
      Arrays.sort(index);
    }
  }

  public List<String> nearTo(String other) {
    List<String> near = List.of();
    List<String> candidates = index.length == 0 ? names : candidatesFor(other);
    for (int i = 0; i < candidates.size(); i++) {
      if (Spelling.isNear(candidates.get(i), other) && !near.contains(candidates.get(i))) {
        near = new ArrayList<>(near);
        near.add(candidates.get(i));
      }
    }
    return near;
  }

  private List<String> candidatesFor(String other) {
    List<String> candidates = new ArrayList<>();
    String letters = Spelling.letters(other);
    for (int hash : letters.length() > longest + 1 ? new int[0] : shortenings(letters)) {
      int i = -Arrays.binarySearch(index, (long) hash << Integer.SIZE) - 1;
      for (; i < index.length && index[i] >> Integer.SIZE == hash; i++) {
        candidates.add(names.get((int) index[i] - 1));
      }
    }
    return candidates;
  }

  /** Returns the hash of the letters less each in turn, and last that of them all. */
  private static int[] shortenings(String letters) {
    int[] hashes = new int[letters.length() + 1];
    for (int skipped = 0; skipped < hashes.length; skipped++) {
      for (int i = 0; i < letters.length(); i++) {
        hashes[skipped] =
            i == skipped ? hashes[skipped] : hashes[skipped] * 8191 + letters.charAt(i);
      }
    }
    return hashes;
  }
}
