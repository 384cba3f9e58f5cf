package dev.envbinder.internal.resolve;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Merges the mappings that documents have for a {@code Map} setting into the text of one map. */
public final class MappedEntries {
  private final Map<String, Found> entries = new LinkedHashMap<>();

  /** The keys of each entry, one for each level of the setting's type. */
  private final Map<String, List<String>> paths = new HashMap<>();

  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable Found whole;

  /** Takes the layers above any variable that holds the whole map. */
  MappedEntries(SettingModel setting, TypeModel root, List<Source> layers) {
    List<Source> reached = LayerWalk.reach(layers, setting.name);
    Found first = null;
    for (int i = 0; i < reached.size(); i++) {
      Source layer = reached.get(i);
      Outline outline = Outline.of(layer);
      for (int n = 0; outline != null && n < setting.names.size(); n++) {
        String name = setting.names.get(n);
        warnings.addAll(outline.warningsUnder(name));
        List<Outline.Key> keys = keysOf(name, outline, root);
        if (first == null && (!keys.isEmpty() || isEmptyMapping(name, outline))) {
          Origin origin = keys.isEmpty() ? layer.origin(name) : keys.get(0).origin();
          first = new Found(name, "", origin, List.of(), layer);
        }
        if (first != null && setting.isMap() && entries.size() + keys.size() > Limits.ENTRIES) {
          whole = first.faulty(Problem.Kind.LIMIT, Limits.PAST_ENTRIES);
          return;
        }
        for (int k = 0; setting.isMap() && k < keys.size(); k++) {
          add(keys.get(k), setting, reached.subList(0, i), layer);
        }
      }
    }
    if (first != null && setting.isMap()) {
      whole = join(first);
    } else if (first != null) {
      String message =
          "is a mapping, which a JSON setting does not read. Write it as JSON in quotes";
      warnings.add(Warning.advisory(first.problem(Problem.Kind.INVALID, message)));
    }
  }

  /** Returns the keys of a mapping, less those that other settings declare. */
  public static List<Outline.Key> keysOf(String name, Outline outline, TypeModel root) {
    List<Outline.Key> keys = new ArrayList<>();
    for (Outline.Key key : outline.keysUnder(name)) {
      int steps = key.steps().size();
      boolean taken = root.declares(key.nameAt(steps));
      for (int step = 1; !taken && step < steps; step++) {
        SettingModel other = root.setting(key.nameAt(step));
        taken = other != null && other.isMap();
      }
      if (!taken) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** Returns the text of a map that has only the entry with this key. */
  public static String alone(SettingModel setting, String key, String text) {
    String json = Escapes.json(text);
    List<String> path = split(List.of(key.split("\\.", -1)), 0, depthOf(setting));
    for (int i = path.size() - 1; i >= 0; i--) {
      json = "{" + Escapes.json(path.get(i)) + ":" + json + "}";
    }
    return json;
  }

  /** Returns the whole map, or null if no layer has a mapping for it. */
  @Nullable Found whole() {
    return whole;
  }

  Map<String, Found> entries() {
    return entries;
  }

  List<Warning> warnings() {
    return warnings;
  }

  private static boolean isEmptyMapping(String name, Outline outline) {
    return outline.hasMapping(name) && outline.keysUnder(name).isEmpty();
  }

  private void add(Outline.Key key, SettingModel setting, List<Source> above, Source layer) {
    String typed = String.join(".", key.steps());
    String name = key.nameAt(key.steps().size());
    List<Source> stack = new ArrayList<>(above);
    stack.add(layer);
    if (entries.containsKey(typed) || LayerWalk.reach(stack, name).size() < stack.size()) {
      return;
    }
    // A variable above still changes one entry. A mapping above has had its say, by its own keys.
    LayerWalk walk = new LayerWalk(above, List.of(name), false);
    Found entry = walk.next();
    while (entry != null && isOfMapping(entry, setting)) {
      entry = walk.next();
    }
    entry = entry == null ? read(key, name, layer) : entry;
    if (entry != null) {
      entries.put(typed, entry);
      paths.put(typed, split(key.steps(), key.ownSteps(), depthOf(setting)));
      Outline outline = entry.outline();
      warnings.addAll(outline == null ? List.of() : outline.warningsOf(name));
    }
  }

  private static boolean isOfMapping(Found found, SettingModel setting) {
    Outline outline = found.outline();
    return outline != null && outline.hasMapping(setting.name);
  }

  private static @Nullable Found read(Outline.Key key, String name, Source layer) {
    try {
      String text = key.text();
      return text == null ? null : new Found(name, text, key.origin(), List.of(), layer);
    } catch (RuntimeException e) {
      return new Found(name, "", key.origin(), Diagnosis.faultsOf(e), layer);
    }
  }

  private Found join(Found first) {
    Map<String, Origin> parts = new LinkedHashMap<>();
    List<Problem> faults = new ArrayList<>();
    for (Found entry : entries.values()) {
      parts.put(entry.name, entry.origin);
      faults.addAll(entry.faults);
    }
    String text = faults.isEmpty() ? json(entries.keySet(), 0) : "";
    return new Found(first.name, text, first.origin.withReferences(parts), faults, null);
  }

  /** A key that has both a value and deeper keys stands twice, which the converter refuses. */
  private String json(Collection<String> keys, int level) {
    StringJoiner json = new StringJoiner(",", "{", "}");
    Map<String, List<String>> inner = new LinkedHashMap<>();
    for (String key : keys) {
      List<String> path = Objects.requireNonNull(paths.get(key));
      if (level == path.size() - 1) {
        String text = Objects.requireNonNull(entries.get(key)).text;
        json.add(Escapes.json(path.get(level)) + ":" + Escapes.json(text));
      } else {
        List<String> group = inner.getOrDefault(path.get(level), new ArrayList<>());
        group.add(key);
        inner.put(path.get(level), group);
      }
    }
    for (Map.Entry<String, List<String>> map : inner.entrySet()) {
      json.add(Escapes.json(map.getKey()) + ":" + json(map.getValue(), level + 1));
    }
    return json.toString();
  }

  /** Gives each outer map one key, and the innermost all that is left. */
  private static List<String> split(List<String> steps, int ownSteps, int depth) {
    List<String> path = new ArrayList<>();
    int from = 0;
    for (int to = Math.max(1, ownSteps); path.size() < depth - 1 && to < steps.size(); to++) {
      path.add(String.join(".", steps.subList(from, to)));
      from = to;
    }
    path.add(String.join(".", steps.subList(from, steps.size())));
    return path;
  }

  private static int depthOf(SettingModel setting) {
    int depth = 0;
    for (int i = setting.type.indexOf("Map<"); i >= 0; i = setting.type.indexOf("Map<", i + 1)) {
      depth++;
    }
    return depth;
  }
}
