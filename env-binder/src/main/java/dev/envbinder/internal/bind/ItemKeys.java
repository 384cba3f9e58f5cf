package dev.envbinder.internal.bind;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.text.Refusal;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.TypedKeys;
import dev.envbinder.internal.resolve.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns the keys or indexes in the names of a group's items into those of its map or list. */
final class ItemKeys {
  private static final int MOST_LISTED = 8;

  private final RepeatedGroup group;
  private final Items items;
  private final Map<String, Object> constants = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  ItemKeys(RepeatedGroup group, Items items) {
    this.group = group;
    this.items = items;
    if (!group.keyed) {
      checkIndexes();
    } else if (!group.enumKeys.isEmpty()) {
      matchConstants();
    }
  }

  List<Problem> problems() {
    return problems;
  }

  Object of(String key) {
    String typed = items.typedKeys.get(key);
    if (!group.enumKeys.isEmpty() || typed == null || typed.equals(key)) {
      return constants.getOrDefault(key, key);
    }
    return TypedKeys.mark(typed, key);
  }

  Object collect(Map<Object, Object> values) {
    if (group.keyed) {
      return Collections.unmodifiableMap(values);
    }
    List<Object> list = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      list.add(values.get(String.valueOf(i)));
    }
    return Collections.unmodifiableList(list);
  }

  private void checkIndexes() {
    for (int i = 0; i < items.present.size(); i++) {
      if (!items.present.containsKey(String.valueOf(i))) {
        String message =
            "not set, though the list has items under "
                + items.present.keySet().stream()
                    .map(group::prefixOf)
                    .limit(MOST_LISTED)
                    .collect(Collectors.joining(", "))
                + ". Number the items from 0, with no gap and no leading zero";
        problems.add(Problem.of(Problem.Kind.MISSING, group.name + i + "_", message));
        return;
      }
    }
  }

  private void matchConstants() {
    Converter<Enum<?>> converter = group.keyConverter();
    Map<Object, String> spellings = new HashMap<>();
    for (String key : items.present.keySet()) {
      String complaint;
      try {
        Enum<?> constant = converter.parse(key);
        constants.put(key, constant);
        String other = spellings.putIfAbsent(constant, key);
        complaint = other == null ? "" : "means the same as " + other + "; use one spelling";
      } catch (RuntimeException e) {
        complaint = Refusal.from(e).complaint();
      }
      if (!complaint.isEmpty()) {
        problems.add(
            Problem.of(
                Problem.Kind.INVALID, group.prefixOf(key), "the key " + key + " " + complaint));
      }
    }
  }
}
