package dev.envbinder.internal.resolve;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;

/** Tells where the key of a map's item ends, in what a document wrote under that map. */
final class DocumentKeys {
  private DocumentKeys() {}

  static Problem clash(Outline.Key key, int steps, String own, String other) {
    String message =
        "the keys " + other + " and " + own + " give this one name. Rename one of them";
    return Problem.of(Problem.Kind.INVALID, key.nameAt(steps), message).withOrigin(key.origin());
  }

  /** Returns how many of the steps are the item's key, or 0 if they lead to no item. */
  static int stepsOfItem(Outline.Key key, RepeatedGroup group) {
    int all = key.steps().size();
    String name = key.nameAt(all);
    if (!name.startsWith(group.name) || group.belongsToAnother(name)) {
      return 0;
    } else if (group.holdsValues) {
      String flat = group.keyOf(name);
      return flat != null && name.equals(group.prefixOf(flat)) ? all : 0;
    }
    // With no prefix of its own, a map shares the root with keys that are nobody's.
    if (key.ownSteps() > 0 && !group.name.isEmpty()) {
      return key.ownSteps();
    }
    for (int steps = Math.max(1, key.ownSteps()); steps < all; steps++) {
      int start = key.nameAt(steps).length() + 1;
      for (int end = all; end > steps; end--) {
        // What an item's own Map setting holds goes on after that setting's name.
        String inner = key.nameAt(end).substring(start);
        SettingModel setting = group.template.setting(inner);
        if (end == all ? group.template.declares(inner) : setting != null && setting.isMap()) {
          return steps;
        }
      }
    }
    return 0;
  }
}
