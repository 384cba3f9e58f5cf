package dev.envbinder.internal.resolve;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.ServiceLinks;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the items of lists and maps of groups, each in time that only its own names add to. */
final class ItemSearch {
  /** Ends the search in a source that has an answer for every name. */
  private static final int MOST_PROBED = 10_000;

  private final List<Source> layers;
  private final Layout layout;

  private final Map<RepeatedGroup, Items> found = new HashMap<>();

  /** The names under the prefix of each item, for the groups inside it to search. */
  private final Map<String, List<List<String>>> namesOfItems = new HashMap<>();

  ItemSearch(Resolutions resolutions, Layout layout) {
    this.layers = resolutions.layers;
    this.layout = layout;
  }

  Items items(RepeatedGroup group) {
    Items items = found.get(group);
    if (items == null) {
      items = search(group);
      found.put(group, items);
    }
    return items;
  }

  private Items search(RepeatedGroup group) {
    List<List<String>> names = namesUnder(group.name);
    String documentName = group.documentName();
    int reach = documentName == null ? layers.size() : LayerWalk.reach(layers, documentName).size();
    Map<String, String> typed = new LinkedHashMap<>();
    Set<String> written = new HashSet<>();
    Set<String> claimed = new HashSet<>();
    List<Warning> warnings = new ArrayList<>();
    Map<String, Problem> faults = new LinkedHashMap<>();
    List<List<String>> keysByLayer = new ArrayList<>();
    for (int i = 0; i < reach; i++) {
      Outline outline = documentName == null ? null : Outline.of(layers.get(i));
      Map<String, String> keys = new LinkedHashMap<>();
      if (outline != null && documentName != null) {
        warnings.addAll(outline.warningsUnder(documentName));
        for (Outline.Key key :
            group.keyed ? outline.keysUnder(documentName) : List.<Outline.Key>of()) {
          int steps = DocumentKeys.stepsOfItem(key, group);
          if (steps > 0 && LayerWalk.reach(layers, key.nameAt(steps)).size() > i) {
            String flat = key.nameAt(steps).substring(group.name.length());
            String own = String.join(".", key.steps().subList(0, steps));
            String other = keys.putIfAbsent(flat, own);
            if (other != null && !other.equals(own)) {
              faults.putIfAbsent(own, DocumentKeys.clash(key, steps, own, other));
            }
            typed.putIfAbsent(flat, own);
            claimed.add(key.nameAt(key.steps().size()));
            if (!group.holdsValues) {
              written.add(flat);
            }
          }
        }
      }
      keysByLayer.add(List.copyOf(keys.keySet()));
    }
    Set<String> candidates = new LinkedHashSet<>();
    for (int i = 0; i < reach; i++) {
      candidates.addAll(keysByLayer.get(i));
      for (String name : names.get(i)) {
        String key = claimed.contains(name) ? null : group.keyOf(name);
        if (key != null
            && !candidates.contains(key)
            && !ServiceLinks.isOfService(name, layers.get(i))) {
          candidates.add(typedKeyOf(name, key, group, typed.keySet()));
        }
      }
    }
    shareOut(group, candidates, names);
    Map<String, TypeModel> present = new LinkedHashMap<>();
    List<TypeModel> absent = new ArrayList<>();
    // A source that cannot list its names can still be asked for one index after another.
    while (!group.keyed && present.size() < MOST_PROBED) {
      String index = String.valueOf(present.size());
      TypeModel item = group.item(index);
      if (!layout.isSupplied(item) && !isWritten(group.name + index)) {
        break;
      }
      present.put(index, item);
    }
    candidates.removeAll(present.keySet());
    for (String key : candidates) {
      TypeModel item = group.item(key);
      if (written.contains(key) || layout.isSupplied(item)) {
        present.put(key, item);
      } else {
        absent.add(item);
      }
    }
    return new Items(present, typed, absent, names, warnings, List.copyOf(faults.values()));
  }

  /** A variable reaches a document's entry even where a shorter key would fit its name too. */
  private static String typedKeyOf(
      String name, String key, RepeatedGroup group, Set<String> typed) {
    int start = group.name.length();
    for (int end = start + key.length();
        end >= 0 && !group.holdsValues;
        end = name.indexOf('_', end + 1)) {
      String longer = name.substring(start, end);
      if (typed.contains(longer) && group.template.declares(name.substring(end + 1))) {
        return longer;
      }
    }
    return key;
  }

  private boolean isWritten(String item) {
    for (Source layer : LayerWalk.reach(layers, item + "_")) {
      Outline outline = Outline.of(layer);
      if (outline != null && outline.hasMapping(item)) {
        return true;
      }
    }
    return false;
  }

  private List<List<String>> namesUnder(String prefix) {
    List<List<String>> ofItem = null;
    for (int end = prefix.length(); ofItem == null && end > 0; end--) {
      ofItem = prefix.charAt(end - 1) == '_' ? namesOfItems.get(prefix.substring(0, end)) : null;
    }
    List<List<String>> names = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      names.add(new ArrayList<>());
      for (String name : ofItem == null ? layers.get(i).names() : ofItem.get(i)) {
        if (name.startsWith(prefix)) {
          names.get(i).add(name);
        }
      }
    }
    return names;
  }

  private void shareOut(RepeatedGroup group, Set<String> keys, List<List<String>> names) {
    Map<String, List<List<String>>> shares = new HashMap<>();
    for (String key : group.template.hasOpenGroups() ? keys : Set.<String>of()) {
      List<List<String>> share = new ArrayList<>();
      while (share.size() < layers.size()) {
        share.add(new ArrayList<>());
      }
      shares.put(group.prefixOf(key), share);
    }
    for (int i = 0; i < layers.size() && !shares.isEmpty(); i++) {
      for (String name : names.get(i)) {
        for (int end = name.indexOf('_', group.name.length());
            end >= 0;
            end = name.indexOf('_', end + 1)) {
          List<List<String>> share = shares.get(name.substring(0, end + 1));
          if (share != null) {
            share.get(i).add(name);
          }
        }
      }
    }
    namesOfItems.putAll(shares);
  }
}
