package dev.envbinder.internal.marshal;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.bind.Initializers;
import dev.envbinder.internal.marshal.Flattened.Entry;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.Layout;
import dev.envbinder.internal.resolve.Resolution;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a bind would make of some variables. It holds marshalling to its law. */
final class ReadBack {
  final Layout layout;
  private final TypeModel root;
  private final Binding binding;

  ReadBack(TypeModel root, Source source) {
    this.root = root;
    this.binding = new Binding(root, source).unrecorded();
    this.layout = binding.resolutions.layout();
  }

  Resolution resolve(SettingModel variable) {
    return binding.resolutions.of(variable);
  }

  @Nullable Found find(SettingModel variable) {
    return resolve(variable).winner();
  }

  /** Whether a bind would give the entry's value, from a variable or from its default. */
  boolean gives(Entry entry) {
    Found found = find(entry.variable());
    return found == null ? isDefault(entry) : found.faults.isEmpty() && means(found.text, entry);
  }

  static boolean isDefault(Entry entry) {
    String text = entry.variable().defaultText;
    return text != null && means(text, entry);
  }

  /** Adds a problem to the config for each setting or group that would not read back the same. */
  void verify(Flattened config) {
    Set<String> refused = new HashSet<>();
    config.problems.forEach(problem -> refused.add(problem.name()));
    for (Entry entry : config.entries) {
      if (Collections.disjoint(refused, entry.variable().names)) {
        verify(config, entry);
      }
    }
    Initializers initializers = new Initializers();
    for (SettingModel variable : config.unset) {
      Found found = find(variable);
      if (found != null) {
        config.refuse(variable.name, "it has no value, but would read back from " + found.name);
      } else if (variable.defaultText != null) {
        config.refuse(variable.name, "it has no value, but would read back as its default");
      } else if (variable.optional && initializers.has(variable)) {
        config.refuse(variable.name, "it has no value, but would read back as its initializer");
      }
    }
    // A setting that was refused is not there to make its group exist.
    if (config.problems.isEmpty()) {
      verifyGroups(config);
    }
  }

  private void verifyGroups(Flattened config) {
    Set<String> present = layout.survey(root).instances();
    Set<String> unexpected = new HashSet<>(present);
    for (Flattened.Instance instance : config.instances) {
      String prefix = instance.model().prefix;
      unexpected.remove(prefix);
      if (!present.contains(prefix) && !instance.hasUntouched()) {
        config.refuse(
            prefix,
            "the group would read back as absent, because it sets no variable or because its key"
                + " runs into a variable's name");
      }
    }
    unexpected.stream()
        .sorted()
        .forEach(prefix -> config.refuse(prefix, "other variables would read back as this group"));
  }

  private void verify(Flattened config, Entry entry) {
    SettingModel variable = entry.variable();
    Found found = find(variable);
    if (found == null && !isDefault(entry) && entry.text().isEmpty()) {
      config.refuse(
          variable.name, "it is empty, which reads back as unset. Declare allowEmpty = true");
    } else if (!gives(entry) && (found == null || parses(found, variable))) {
      config.refuse(variable.name, "its text would read back as another value");
    } else if (!gives(entry) || variable.isConstrained()) {
      config.problems.addAll(binding.check(variable));
    }
  }

  private static boolean means(String text, Entry entry) {
    SettingModel variable = entry.variable();
    try {
      return entry.text().equals(variable.converter.format(variable.converter.parse(text)));
    } catch (RuntimeException meansNothing) {
      return false;
    }
  }

  private static boolean parses(Found found, SettingModel variable) {
    try {
      return found.faults.isEmpty() && variable.converter.parse(found.text) != null;
    } catch (RuntimeException refused) {
      return false;
    }
  }
}
