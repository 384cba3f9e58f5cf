package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.lookup.ReferredNames;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.Items;
import dev.envbinder.internal.resolve.MappedEntries;
import dev.envbinder.internal.resolve.Resolutions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Recognizes a list or a map that is written as another tool would read it, and says how to. */
final class ForeignSpellings {
  private final Resolutions resolutions;

  ForeignSpellings(Resolutions resolutions) {
    this.resolutions = resolutions;
  }

  /** For a name such as {@code HOSTS_0}, beside a plain list. */
  List<Warning> ofIndexed(String name, Source layer, SettingModel list) {
    for (Source other : resolutions.layers) {
      if (other.origin(list.name).references().contains(name)) {
        return List.of();
      }
    }
    return advice(name, layer, "a list is one variable. Write " + list.name + "=first,second");
  }

  /** For a name such as {@code Nodes__0__Host} or {@code NODES[0].HOST}. */
  List<Warning> ofSeparators(String name, Source layer) {
    StringBuilder out = new StringBuilder();
    for (char c : Names.upperSnake(name).toCharArray()) {
      if ("_[]".indexOf(c) < 0) {
        out.append(c);
      } else if (out.length() > 0 && out.charAt(out.length() - 1) != '_') {
        out.append('_');
      }
    }
    String plain = out.toString();
    boolean ofItem = resolutions.root.setting(plain) == null && resolutions.root.declares(plain);
    // The system properties have each name in both spellings.
    return !ofItem || LayerWalk.find(List.of(layer), plain) != null
        ? List.of()
        : advice(name, layer, "write it as " + plain);
  }

  /** For JSON in one variable, and for a document's part of another shape. */
  List<Warning> ofGroup(RepeatedGroup group) {
    List<Warning> warnings = new ArrayList<>();
    Items items = resolutions.layout().items(group);
    String whole = Objects.requireNonNullElse(group.documentName(), "");
    for (String name : whole.isEmpty() ? List.<String>of() : List.of(whole, group.name + "0")) {
      Found found =
          resolutions.root.declares(name) ? null : LayerWalk.find(resolutions.layers, name);
      if (found != null
          && isJson(found.text, !items.present.isEmpty() && found.origin.line() == 0)) {
        String message =
            "is not read: each setting of each item is a variable. Write "
                + example(group)
                + " and so on";
        warnings.add(Warning.advisory(found.problem(Problem.Kind.UNKNOWN, message)));
      }
    }
    for (String key : items.present.keySet()) {
      if (key.length() > 2 && key.startsWith("_") && key.endsWith("_")) {
        String message =
            "has the key " + key + ". Write " + example(group) + ", with single underscores";
        warnings.add(
            Warning.advisory(Problem.of(Problem.Kind.UNKNOWN, group.prefixOf(key), message)));
      }
    }
    if (items.present.isEmpty() && !whole.isEmpty()) {
      warnings.addAll(
          ofShape(whole, group.keyed ? "a mapping of keys to mappings" : "a list of mappings"));
    }
    return warnings;
  }

  /** For a variable that would add an entry to a mapping, whose key it cannot spell. */
  List<Warning> ofNewEntries(Map<String, SettingModel> maps) {
    ReferredNames used = new ReferredNames();
    for (SettingModel map : maps.values()) {
      for (Found entry : resolutions.of(map).entries().values()) {
        used.add(entry.name);
        used.add(entry.spelling());
        used.addAllOf(entry.origin);
      }
    }
    List<Warning> warnings = new ArrayList<>();
    for (Source layer : resolutions.layers) {
      Outline outline = Outline.of(layer);
      for (String name : outline != null && outline.hasPaths() ? Set.<String>of() : layer.names()) {
        for (int end = name.indexOf('_'); end >= 0; end = name.indexOf('_', end + 1)) {
          String map = name.substring(0, end);
          if (maps.containsKey(map)
              && !used.contains(name)
              && Misspellings.isStray(name, layer, resolutions)) {
            warnings.addAll(
                advice(
                    name,
                    layer,
                    "a variable only changes an entry that a file has. Add its key to "
                        + map
                        + " there"));
          }
        }
      }
    }
    return warnings;
  }

  /** For a document that has keys under the name, of which a bind made nothing. */
  List<Warning> ofShape(String name, String wanted) {
    for (Source layer : LayerWalk.reach(resolutions.layers, name)) {
      Outline outline = Outline.of(layer);
      List<Outline.Key> keys =
          outline == null ? List.of() : MappedEntries.keysOf(name, outline, resolutions.root);
      if (!keys.isEmpty()) {
        Problem problem =
            Problem.of(Problem.Kind.UNKNOWN, name, "is not read: it must be " + wanted);
        return List.of(Warning.advisory(problem.withOrigin(keys.get(0).origin())));
      }
    }
    return List.of();
  }

  /** An empty array says nothing wrong, unless it was meant to clear some items. */
  private static boolean isJson(String raw, boolean emptyCounts) {
    String text = raw.strip();
    text = text.startsWith("'") || text.startsWith("\"") ? text.substring(1) : text;
    return (text.startsWith("[") || text.startsWith("{")) && (emptyCounts || text.length() > 2);
  }

  private String example(RepeatedGroup group) {
    TypeModel item = group.item(group.keyed ? "<key>" : "0");
    List<SettingModel> settings = resolutions.layout().settings(item);
    return settings.isEmpty() ? item.prefix : settings.get(0).name;
  }

  private List<Warning> advice(String name, Source layer, String fix) {
    return LayerWalk.find(resolutions.layers, name) == null
        ? List.of()
        : List.of(Warning.advisory(Misspellings.unknown(name, layer, "is not read: " + fix)));
  }
}
