package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.NearNames;
import dev.envbinder.core.internal.text.Neighbours;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.resolve.Items;
import dev.envbinder.internal.resolve.Resolutions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the names that no setting has, but that were almost surely meant for one. */
final class Misspellings {
  private Misspellings() {}

  /**
   * @param unset the names that would have been read, had they been set
   * @param collections the plain lists, the maps that documents supplied, and the repeated groups
   *     that were read
   */
  static List<Warning> in(Resolutions resolutions, List<String> unset, List<Member> collections) {
    List<Warning> warnings = new ArrayList<>();
    Set<String> intended = new LinkedHashSet<>(unset);
    Map<String, SettingModel> lists = new HashMap<>();
    Map<String, SettingModel> maps = new HashMap<>();
    boolean groups = false;
    for (Member collection : collections) {
      if (collection instanceof SettingModel map && map.isMap()) {
        maps.put(map.name, map);
      } else if (collection instanceof SettingModel list) {
        lists.put(list.name, list);
        if (hasKeysUnder(resolutions, list.name) && !resolutions.of(list).isSet()) {
          warnings.addAll(
              new ForeignSpellings(resolutions).ofShape(list.name, "a list of plain values"));
        }
      } else {
        groups = true;
        warnings.addAll(new ForeignSpellings(resolutions).ofGroup((RepeatedGroup) collection));
        intended.addAll(ofMisspeltItems((RepeatedGroup) collection, resolutions));
      }
    }
    if (!maps.isEmpty()) {
      warnings.addAll(new ForeignSpellings(resolutions).ofNewEntries(maps));
    }
    NearNames near = new NearNames(intended);
    for (Source layer : resolutions.layers) {
      for (String name : layer.names()) {
        SettingModel list = lists.isEmpty() ? null : lists.get(withoutIndex(name));
        boolean foreign =
            groups && (name.indexOf("__", 1) > 0 || name.contains("[") || name.contains("."));
        List<String> meant = near.nearTo(name);
        if ((list != null || foreign || !meant.isEmpty()) && isStray(name, layer, resolutions)) {
          ForeignSpellings spellings = new ForeignSpellings(resolutions);
          List<Warning> advice =
              list != null
                  ? spellings.ofIndexed(name, layer, list)
                  : foreign ? spellings.ofSeparators(name, layer) : List.of();
          warnings.addAll(advice.isEmpty() ? typos(name, layer, meant) : advice);
        }
      }
    }
    return warnings;
  }

  static Problem unknown(String name, Source layer, String message) {
    return Problem.of(Problem.Kind.UNKNOWN, name, message).withOrigin(layer.origin(name));
  }

  static boolean isStray(String name, Source layer, Resolutions resolutions) {
    return !resolutions.root.declares(name) && !UnknownNames.isPlatforms(name, layer);
  }

  private static List<Warning> typos(String name, Source layer, List<String> meant) {
    List<Warning> warnings = new ArrayList<>();
    for (String setting : meant) {
      if (!Neighbours.areDistinct(setting, name)) {
        String message = "is no setting, and " + setting + " is not set. Did you mean that?";
        warnings.add(Warning.strict(unknown(name, layer, message)));
      }
    }
    return warnings;
  }

  private static boolean hasKeysUnder(Resolutions resolutions, String name) {
    for (Source layer : resolutions.layers) {
      Outline outline = Outline.of(layer);
      if (outline != null && !outline.keysUnder(name).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** An item whose only variable is misspelt would otherwise vanish without a word. */
  private static List<String> ofMisspeltItems(RepeatedGroup group, Resolutions resolutions) {
    List<String> intended = new ArrayList<>();
    Items items = resolutions.layout().items(group);
    int start = group.name.length();
    for (List<String> names : items.names) {
      for (String name : names) {
        int first = resolutions.root.declares(name) ? -1 : name.indexOf('_', start);
        for (int end = first; end >= 0; end = name.indexOf('_', end + 1)) {
          for (String own : group.template.names()) {
            if (Spelling.isNear(own, name.substring(end + 1))
                && !items.present.containsKey(name.substring(start, end))
                && group.keyOf(name.substring(0, end + 1) + own) != null) {
              intended.add(name.substring(0, end + 1) + own);
            }
          }
        }
      }
    }
    return intended;
  }

  /** Returns {@code HOSTS} for {@code HOSTS_0}, {@code HOSTS__0_} or {@code HOSTS[0]}. */
  private static String withoutIndex(String name) {
    int end = name.length() - (name.endsWith("_") || name.endsWith("]") ? 1 : 0);
    int digits = end;
    while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
      digits--;
    }
    int start = digits;
    while (start > 0 && "_.[".indexOf(name.charAt(start - 1)) >= 0) {
      start--;
    }
    // A longer number is a port or a year.
    boolean indexed =
        start < digits ? end - digits <= 2 : name.startsWith("0", digits) && end - digits == 1;
    return digits < end && indexed ? name.substring(0, start) : "";
  }
}
