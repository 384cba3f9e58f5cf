package dev.envbinder.internal.marshal;

import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.VariantGroup;
import dev.envbinder.internal.resolve.Layout;
import dev.envbinder.internal.resolve.Survey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the lines of what a config does not have. Lines that already say so may stay. */
final class StaleLines {
  private final Flattened config;
  private final @Nullable Changes changes;

  /** Also has those that were removed: a name that {@code ${NAME:=word}} defines has no line. */
  private final Set<String> kept = new HashSet<>();

  /** With changes, only what those took away is stale. */
  StaleLines(Flattened config, @Nullable Changes changes) {
    this.config = config;
    this.changes = changes;
    config.settingsInUse().forEach(setting -> kept.addAll(setting.allNames));
  }

  /** Returns the names to remove, and never one of them again. */
  Set<String> next(ReadBack file) {
    Survey survey = file.survey();
    for (TypeModel off : config.switchedOff) {
      file.layout.settings(off).forEach(setting -> kept.addAll(setting.allNames));
    }
    List<SettingModel> settings = new ArrayList<>(changes == null ? config.unset : changes.unset);
    Set<String> absent = new HashSet<>();
    settings.forEach(setting -> absent.add(setting.name));
    if (changes == null) {
      gather(survey, file.layout, settings, absent);
    } else {
      settings.addAll(changes.dropped);
    }
    Set<String> present = file.source.names();
    Set<String> stale = new LinkedHashSet<>();
    for (SettingModel setting : settings) {
      List<String> names = new ArrayList<>(setting.allNames);
      names.removeIf(name -> kept.contains(name) || !present.contains(name));
      if (!absent.contains(setting.name)
          || new LayerWalk(file.source.layers(), names, setting.allowEmpty).next() != null) {
        stale.addAll(names);
      }
    }
    kept.addAll(stale);
    return stale;
  }

  /** Where a whole choice is gone, a variable of any variant would bring it back. */
  private void gather(
      Survey survey, Layout layout, List<SettingModel> settings, Set<String> absent) {
    settings.addAll(survey.settings());
    survey.dormant().forEach(setting -> absent.add(setting.name));
    for (VariantGroup choice : survey.choices()) {
      if (!kept.contains(choice.selector.name) && !survey.dormant().contains(choice.selector)) {
        for (TypeModel variant : choice.variants.values()) {
          gather(layout.survey(variant), layout, settings, absent);
        }
      }
    }
  }
}
