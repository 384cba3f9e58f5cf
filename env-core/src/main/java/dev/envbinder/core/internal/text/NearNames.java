package dev.envbinder.core.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Some names, among which to find those that are {@linkplain Spelling#isNear near} another, in time
 * that does not grow with their number.
 */
public final class NearNames {
  /** Up to here, comparing with each costs less than an index would. */
  private static final int MOST_COMPARED = 64;

  private final List<String> names;

  /** Two names that are one slip apart are equal once each has lost at most one letter. */
  private final Map<Integer, List<String>> byShortening = new HashMap<>();

  private int longest;

  public NearNames(Collection<String> names) {
    this.names = List.copyOf(names);
    for (int i = 0; names.size() > MOST_COMPARED && i < names.size(); i++) {
      String name = this.names.get(i);
      longest = Math.max(longest, name.length());
      for (int hash : shortenings(Spelling.letters(name))) {
        List<String> alike = byShortening.getOrDefault(hash, new ArrayList<>(1));
        alike.add(name);
        byShortening.put(hash, alike);
      }
    }
  }

  public List<String> nearTo(String other) {
    List<String> near = List.of();
    List<String> candidates = byShortening.isEmpty() ? names : candidatesFor(other);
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
    if (letters.length() <= longest + 1) {
      for (int hash : shortenings(letters)) {
        candidates.addAll(byShortening.getOrDefault(hash, List.of()));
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
