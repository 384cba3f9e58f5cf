package dev.envbinder.internal.marshal;

import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.bind.Initializers;
import dev.envbinder.internal.model.SettingModel;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Holds marshalling to its law: adds a problem for whatever would not read back the same. */
final class Verification {
  private final Flattened config;
  private final ReadBack written;

  Verification(Flattened config, ReadBack written) {
    this.config = config;
    this.written = written;
  }

  /** Checks the whole config, of which these entries are held to their values. */
  void ofWhole(List<SettingEntry> entries) {
    ofSettings(entries, config.unset);
    // A setting that was refused is not there to make its group exist.
    if (config.problems.isEmpty()) {
      ofGroups(Set.of());
    }
    if (config.problems.isEmpty()) {
      Set<String> names = entries.stream().map(SettingEntry::name).collect(Collectors.toSet());
      new Reconstruction(config)
          .verify(
              entry -> names.contains(entry.name()) ? written.valueOf(entry.setting()) : null,
              entry -> names.contains(entry.name()));
    }
  }

  void ofSettings(List<SettingEntry> entries, List<SettingModel> unset) {
    Set<String> refused = new HashSet<>();
    config.problems.forEach(problem -> refused.add(problem.name()));
    Set<String> differing = new HashSet<>();
    new Reconstruction(config).notGivenBy(written, entries).forEach(e -> differing.add(e.name()));
    for (SettingEntry entry : entries) {
      if (Collections.disjoint(refused, entry.setting().names)) {
        verify(entry, differing.contains(entry.name()));
      }
    }
    Initializers initializers = new Initializers();
    for (SettingModel setting : unset) {
      Found found = written.find(setting);
      if (found != null) {
        config.refuse(setting.name, "it has no value, but would read back from " + found.name);
      } else if (setting.defaultText != null) {
        config.refuse(setting.name, "it has no value, but would read back as its default");
      } else if (setting.optional && initializers.has(setting)) {
        config.refuse(setting.name, "it has no value, but would read back as its initializer");
      }
    }
  }

  /** Passes over the groups with these prefixes, which need no variable. */
  void ofGroups(Set<String> byDefault) {
    Set<String> present = written.survey().instances();
    Set<String> unexpected = new TreeSet<>(present);
    config.switchedOn.forEach(part -> unexpected.remove(part.model().prefix));
    for (Part instance : config.instances) {
      String prefix = instance.model().prefix;
      unexpected.remove(prefix);
      if (!present.contains(prefix)
          && !byDefault.contains(prefix)
          && instance.leftAlone().isEmpty()) {
        config.refuse(
            prefix,
            "the group would read back as absent, because it sets no variable or because its key"
                + " runs into a variable's name");
      }
    }
    unexpected.forEach(
        prefix -> config.refuse(prefix, "other variables would read back as this group"));
  }

  private void verify(SettingEntry entry, boolean differs) {
    SettingModel setting = entry.setting();
    boolean set = differs && written.find(setting) != null;
    if (differs && !set && entry.text().isEmpty()) {
      config.refuse(
          setting.name, "it is empty, which reads back as unset. Declare allowEmpty = true");
    } else if (differs && (!set || written.valueOf(setting) != null)) {
      config.refuse(setting.name, "its text would read back as another value");
    } else if (differs || setting.isConstrained()) {
      config.problems.addAll(written.check(setting));
    }
  }
}
