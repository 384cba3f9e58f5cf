package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.Items;
import dev.envbinder.internal.resolve.Resolutions;
import java.util.ArrayList;
import java.util.List;

/** Finds the items of a list or a map of groups that would vanish for how they are spelt. */
final class GroupSpellings {
  private final RepeatedGroup group;
  private final Resolutions resolutions;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<String> intended = new ArrayList<>();

  GroupSpellings(RepeatedGroup group, Resolutions resolutions) {
    this.group = group;
    this.resolutions = resolutions;
    Items items = resolutions.layout().items(group);
    for (int i = 0; i < items.names.size(); i++) {
      for (String name : items.names.get(i)) {
        if (!resolutions.root.declares(name)) {
          examine(name, resolutions.layers.get(i), items);
        }
      }
    }
    String whole = group.documentName();
    Found found =
        whole == null || resolutions.root.declares(whole)
            ? null
            : LayerWalk.find(resolutions.layers, whole);
    if (found != null) {
      examineWhole(found);
    }
  }

  /** Returns a warning for each name that is in another tool's style. */
  List<Warning> warnings() {
    return warnings;
  }

  /** Returns the names that would make an item, and that some name is near to. */
  List<String> intended() {
    return intended;
  }

  private void examine(String name, Source layer, Items items) {
    int start = group.name.length();
    String plain = group.name + withSingleUnderscores(name.substring(start));
    if (group.keyOf(plain) != null) {
      String message = "is not read. Write it as " + plain;
      warnings.add(Warning.advisory(Misspellings.unknown(name, layer, message)));
      return;
    }
    for (int end = name.indexOf('_', start); end >= 0; end = name.indexOf('_', end + 1)) {
      for (String own : group.template.names()) {
        if (Spelling.isNear(own, name.substring(end + 1))
            && !items.present.containsKey(name.substring(start, end))
            && group.keyOf(name.substring(0, end + 1) + own) != null) {
          intended.add(name.substring(0, end + 1) + own);
        }
      }
    }
  }

  private void examineWhole(Found found) {
    String text = found.text.strip();
    if ((text.startsWith("[") || text.startsWith("{")) && text.length() > 2) {
      TypeModel item = group.item(group.keyed ? "<key>" : "0");
      List<SettingModel> settings = resolutions.layout().settings(item);
      String message =
          "is not read: each setting of each item is a variable of its own. Write "
              + (settings.isEmpty() ? item.prefix + "..." : settings.get(0).name)
              + " and so on";
      warnings.add(Warning.advisory(found.problem(Problem.Kind.UNKNOWN, message)));
    }
  }

  /** Gives {@code 0_HOST} for {@code _0__HOST} and {@code 0_.HOST}. */
  private static String withSingleUnderscores(String name) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if ("_.[]".indexOf(name.charAt(i)) < 0) {
        out.append(name.charAt(i));
      } else if (out.length() > 0 && out.charAt(out.length() - 1) != '_') {
        out.append('_');
      }
    }
    return out.toString();
  }
}
