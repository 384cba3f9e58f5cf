package dev.envbinder.internal.resolve;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.internal.model.SettingModel;
import java.util.List;

/** Says what to do about a deprecated name, in a way that is safe to follow. */
final class OldNames {
  private OldNames() {}

  static List<Warning> warnings(SettingModel setting, Found used, List<Found> shadowed) {
    if (setting.deprecated.contains(used.name)) {
      return deprecated(used, "is deprecated. Rename it to " + setting.name);
    }
    String suffix = SettingModel.FILE_SUFFIX;
    if (setting.fileNames.contains(used.name)
        && setting.deprecated.contains(
            used.name.substring(0, used.name.length() - suffix.length()))) {
      return deprecated(
          used,
          setting.fileNames.contains(setting.name + suffix)
              ? "is deprecated. Rename it to " + setting.name + suffix
              : "is deprecated. Set " + setting.name + " to what its file holds, and remove it");
    }
    for (Found old : shadowed) {
      if (setting.deprecated.contains(old.name)) {
        // It is worth a word only if it says something else, and the winner is not made of it.
        return old.text.isEmpty()
                || old.text.equals(used.text)
                || used.origin.references().contains(old.name)
            ? List.of()
            : deprecated(old, "is deprecated, and overridden by " + used.name + ". Remove it");
      }
    }
    return List.of();
  }

  private static List<Warning> deprecated(Found old, String message) {
    return List.of(Warning.strict(old.problem(Problem.Kind.DEPRECATED, message)));
  }
}
