package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.NearNames;
import dev.envbinder.core.internal.text.Neighbours;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.resolve.Resolutions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the names that no setting has, but that were almost surely meant for one. */
final class Misspellings {
  private Misspellings() {}

  /**
   * @param unset the names that would have been read, had they been set
   * @param collections the plain lists and the repeated groups that were read
   */
  static List<Warning> in(Resolutions resolutions, List<String> unset, List<Member> collections) {
    List<Warning> warnings = new ArrayList<>();
    Set<String> intended = new LinkedHashSet<>(unset);
    Map<String, SettingModel> lists = new HashMap<>();
    for (Member collection : collections) {
      if (collection instanceof SettingModel list) {
        lists.put(list.name, list);
      } else {
        GroupSpellings spellings = new GroupSpellings((RepeatedGroup) collection, resolutions);
        warnings.addAll(spellings.warnings());
        intended.addAll(spellings.intended());
      }
    }
    Set<String> explained = new HashSet<>();
    for (Warning warning : warnings) {
      explained.add(warning.problem().name());
    }
    NearNames near = new NearNames(intended);
    for (Source layer :
        intended.isEmpty() && lists.isEmpty() ? List.<Source>of() : resolutions.layers) {
      for (String name : layer.names()) {
        SettingModel list = lists.isEmpty() ? null : lists.get(withoutIndex(name));
        List<String> meant = near.nearTo(name);
        if ((list == null && meant.isEmpty())
            || explained.contains(name)
            || !isStray(name, layer, resolutions)) {
          continue;
        } else if (list != null) {
          warnings.addAll(indexed(name, layer, list, resolutions));
          continue;
        }
        for (String setting : meant) {
          if (!Neighbours.areDistinct(setting, name)) {
            String message = "is no setting, and " + setting + " is not set. Did you mean that?";
            warnings.add(Warning.strict(unknown(name, layer, message)));
          }
        }
      }
    }
    return warnings;
  }

  static Problem unknown(String name, Source layer, String message) {
    return Problem.of(Problem.Kind.UNKNOWN, name, message).withOrigin(layer.origin(name));
  }

  private static boolean isStray(String name, Source layer, Resolutions resolutions) {
    return !resolutions.root.declares(name) && !UnknownNames.isPlatforms(name, layer);
  }

  private static List<Warning> indexed(
      String name, Source layer, SettingModel list, Resolutions resolutions) {
    Found winner = resolutions.of(list).winner();
    if (LayerWalk.find(resolutions.layers, name) == null
        || (winner != null && winner.origin.references().contains(name))) {
      return List.of();
    }
    String message = "is not read: a list is one variable. Write " + list.name + "=first,second";
    return List.of(Warning.advisory(unknown(name, layer, message)));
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
    return digits < end && end - digits <= 2 && start < digits ? name.substring(0, start) : "";
  }
}
