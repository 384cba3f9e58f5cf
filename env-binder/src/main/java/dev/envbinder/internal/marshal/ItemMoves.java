package dev.envbinder.internal.marshal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects of one type that would get lines which belong to another. Items have no
 * identity, so an item has moved if it is more like a former item than like the one in its place.
 */
final class ItemMoves {
  /** Only the holders of an item's rarest values are compared, which keeps the work linear. */
  private static final int MOST_CANDIDATES = 32;

  /**
   * @param values under the names that follow the item's prefix
   * @param fixed the names whose lines a write does not carry from one item to another
   * @param lines under those names, what is equal for lines that could take each other's place
   */
  record Item(Map<String, Object> values, Set<String> fixed, Map<String, Object> lines) {
    Item() {
      this(new LinkedHashMap<>(), new LinkedHashSet<>(), new HashMap<>());
    }
  }

  /** A secret or a file that is the same says more than any number of plain values. */
  private record Likeness(int fixed, int same, int different) {
    boolean exceeds(Likeness other) {
      return fixed == other.fixed
          ? same - different > other.same - other.different
          : fixed > other.fixed;
    }
  }

  private final Map<String, Item> before;
  private final Map<String, Item> after;
  private final Map<Map.Entry<String, Object>, List<String>> holders;

  /** The items are in order, under their prefixes. */
  ItemMoves(Map<String, Item> before, Map<String, Item> after) {
    this.before = before;
    this.after = after;
    this.holders = holdersIn(before, before.keySet());
  }

  /**
   * Returns the prefix that the item had, if it moved and the two places have different lines.
   *
   * @param evenIfEdited whether some plain values in common are enough to show a move. Between a
   *     list's items they are; two groups may well come to share a port.
   */
  @Nullable String formerPlaceOf(String key, boolean evenIfEdited) {
    Item item = Objects.requireNonNull(after.get(key));
    Item inPlace = before.get(key);
    Likeness best = inPlace == null ? null : likeness(item, inPlace);
    boolean unedited = best != null && best.different == 0;
    String former = null;
    for (String candidate : candidates(item)) {
      Item other = Objects.requireNonNull(before.get(candidate));
      Likeness likeness = likeness(item, other);
      // In a new place there is no line to inherit, so only a plain case of loss counts.
      boolean shown =
          (evenIfEdited && inPlace != null) || likeness.different == 0 || hasSecretOf(item, other);
      boolean closer =
          best == null
              || likeness.exceeds(best)
              || (former == null && !best.exceeds(likeness) && startsLike(item, other, inPlace));
      if (shown && closer && !candidate.equals(key) && hasLeft(candidate, likeness, unedited)) {
        best = likeness;
        former = candidate;
      }
    }
    Item origin = former == null ? null : before.get(former);
    Map<String, Object> lines = inPlace == null ? Map.of() : inPlace.lines;
    return origin == null || origin.lines.equals(lines) ? null : former;
  }

  /**
   * Returns the prefixes of the edited items that may have moved, for all that can be told: those
   * with lines, after the last that plainly stayed, in a list whose length changed.
   */
  List<String> uncertain() {
    List<String> former = new ArrayList<>(before.keySet());
    List<String> present = new ArrayList<>(after.keySet());
    if (former.size() == present.size()) {
      return List.of();
    }
    int start = Math.min(former.size(), present.size());
    while (start > 0 && !plainlyStayed(present.get(start - 1))) {
      start--;
    }
    List<String> formerTail = former.subList(start, former.size());
    if (former.size() > present.size()
        && formerTail.stream().map(before::get).map(Item::lines).distinct().count() == 1) {
      // Whichever of them remain, they had the same lines.
      return List.of();
    }
    var formerHolders = holdersIn(before, formerTail);
    var presentHolders = holdersIn(after, present.subList(start, present.size()));
    List<String> uncertain = new ArrayList<>();
    // A list mostly grows at its end, so there it takes a sign of a move to raise a doubt.
    boolean inDoubt = former.size() > present.size();
    for (String key : present.subList(start, present.size())) {
      Item inPlace = before.get(key);
      List<String> itself = List.of(key);
      // The values that only this item has now, and that only one had before, tell which it was.
      Set<List<String>> origins = new HashSet<>();
      for (Map.Entry<String, Object> value :
          Objects.requireNonNull(after.get(key)).values.entrySet()) {
        List<String> origin = formerHolders.getOrDefault(value, List.of());
        if (origin.size() == 1 && itself.equals(presentHolders.get(value))) {
          origins.add(origin);
        }
      }
      if (inPlace != null && !inPlace.fixed.isEmpty() && !origins.equals(Set.of(itself))) {
        uncertain.add(key);
      }
      inDoubt |= !Set.of(itself).containsAll(origins);
    }
    return inDoubt ? uncertain : List.of();
  }

  /** Names the lines that stay under these prefixes. */
  String linesAt(String... prefixes) {
    return Stream.of(prefixes)
        .filter(before::containsKey)
        .flatMap(at -> Objects.requireNonNull(before.get(at)).fixed.stream().map(name -> at + name))
        .collect(Collectors.joining(", "));
  }

  /** A secret that several items shared does not tell which of them this is. */
  private boolean hasSecretOf(Item item, Item former) {
    return item.values.entrySet().stream()
        .filter(value -> former.fixed.contains(value.getKey()))
        .anyMatch(
            value ->
                former.values.entrySet().contains(value)
                    && holders.getOrDefault(value, List.of()).size() == 1);
  }

  /** Settles a tie by the first value that tells the two apart, as a name or a host comes first. */
  private static boolean startsLike(Item item, Item other, @Nullable Item inPlace) {
    for (Map.Entry<String, Object> value : item.values.entrySet()) {
      boolean likeOther = other.values.entrySet().contains(value);
      if (inPlace != null && likeOther != inPlace.values.entrySet().contains(value)) {
        return likeOther;
      }
    }
    return false;
  }

  private boolean plainlyStayed(String key) {
    Item inPlace = before.get(key);
    if (inPlace == null) {
      return false;
    }
    Likeness likeness = likeness(Objects.requireNonNull(after.get(key)), inPlace);
    return likeness.different == 0
        || (likeness.fixed > 0 && likeness.fixed == inPlace.fixed.size());
  }

  /** Whether the former item is not better taken for the one that is now in its place. */
  private boolean hasLeft(String key, Likeness claim, boolean claimantUnedited) {
    Item successor = after.get(key);
    boolean onlySecretsDiffer = claimantUnedited && claim.different > 0;
    if (successor == null) {
      return !onlySecretsDiffer;
    }
    Likeness own = likeness(successor, Objects.requireNonNull(before.get(key)));
    return claim.exceeds(own) && !(onlySecretsDiffer && own.different == 0);
  }

  private List<String> candidates(Item item) {
    List<List<String>> rarestFirst = new ArrayList<>();
    for (Map.Entry<String, Object> value : item.values.entrySet()) {
      rarestFirst.add(holders.getOrDefault(value, List.of()));
    }
    rarestFirst.sort(Comparator.comparingInt(List::size));
    Set<String> candidates = new LinkedHashSet<>();
    for (List<String> keys : rarestFirst) {
      for (int i = 0; i < keys.size() && candidates.size() < MOST_CANDIDATES; i++) {
        candidates.add(keys.get(i));
      }
    }
    return List.copyOf(candidates);
  }

  private static Likeness likeness(Item item, Item former) {
    int fixed = 0;
    int same = 0;
    int different = 0;
    for (Map.Entry<String, Object> value : former.values.entrySet()) {
      boolean equal = value.getValue().equals(item.values.get(value.getKey()));
      if (former.fixed.contains(value.getKey())) {
        fixed += equal ? 1 : 0;
      } else if (!item.fixed.contains(value.getKey())) {
        same += equal ? 1 : 0;
        different += equal ? 0 : 1;
      }
    }
    for (String name : item.values.keySet()) {
      different += former.values.containsKey(name) || item.fixed.contains(name) ? 0 : 1;
    }
    return new Likeness(fixed, same, different);
  }

  private static Map<Map.Entry<String, Object>, List<String>> holdersIn(
      Map<String, Item> items, Collection<String> keys) {
    Map<Map.Entry<String, Object>, List<String>> holders = new HashMap<>();
    for (String key : keys) {
      for (Map.Entry<String, Object> value :
          Objects.requireNonNull(items.get(key)).values.entrySet()) {
        holders.computeIfAbsent(value, unused -> new ArrayList<>(1)).add(key);
      }
    }
    return holders;
  }
}
