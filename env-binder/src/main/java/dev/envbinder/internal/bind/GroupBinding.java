package dev.envbinder.internal.bind;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.internal.model.Group;
import dev.envbinder.internal.model.Layout;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the members that nest other config types. */
final class GroupBinding {
  private GroupBinding() {}

  /** The reader is missing if the group is absent, or if this added a problem to the binding. */
  static Reader<?> read(Binding binding, Member group) {
    Object value;
    if (group instanceof Group.Nested nested) {
      value = nested(binding, nested);
    } else if (group instanceof Group.Repeated repeated) {
      value = repeated(binding, repeated);
    } else {
      Reader<?> variant = binding.read(((Group.Variants) group).selector);
      value = variant.isPresent() ? binding.read((TypeModel) variant.get()) : null;
    }
    if (value == null) {
      return Reader.missing(group.name);
    }
    if (group.isConstrained()) {
      new Validation(binding).check(group, null, value);
    }
    return Reader.of(group.name, value);
  }

  private static @Nullable Object nested(Binding binding, Group.Nested group) {
    if (!group.optional || layout(binding).isSupplied(group.shape)) {
      return binding.read(group.shape);
    }
    for (SettingModel variable : layout(binding).variables(group.shape)) {
      binding.unset.addAll(variable.names);
    }
    return null;
  }

  private static @Nullable Object repeated(Binding binding, Group.Repeated group) {
    int before = binding.problems.size();
    Map<String, TypeModel> items = layout(binding).items(group);
    if (!group.keyed) {
      checkIndexes(binding, group, items);
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, TypeModel> item : items.entrySet()) {
      Object value = binding.read(item.getValue());
      if (value != null) {
        values.put(item.getKey(), value);
      }
    }
    noteMisspeltItems(binding, group, items);
    if (binding.problems.size() > before) {
      return null;
    }
    if (group.keyed) {
      return Collections.unmodifiableMap(values);
    }
    List<Object> list = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      list.add(values.get(String.valueOf(i)));
    }
    return Collections.unmodifiableList(list);
  }

  /** An item whose only variable is misspelt would otherwise vanish without a word. */
  private static void noteMisspeltItems(
      Binding binding, Group.Repeated group, Map<String, TypeModel> items) {
    int start = group.name.length();
    for (Source layer : binding.layers) {
      for (String name : layer.names()) {
        if (!name.startsWith(group.name) || binding.root.declares(name)) {
          continue;
        }
        for (int end = name.indexOf('_', start); end >= 0; end = name.indexOf('_', end + 1)) {
          for (String own : group.template.names) {
            String intended = name.substring(0, end + 1) + own;
            if (Spelling.isNear(own, name.substring(end + 1))
                && group.keyOf(intended) != null
                && !items.containsKey(name.substring(start, end))) {
              binding.unset.add(intended);
            }
          }
        }
      }
    }
  }

  private static void checkIndexes(
      Binding binding, Group.Repeated group, Map<String, TypeModel> items) {
    for (int i = 0; i < items.size(); i++) {
      if (!items.containsKey(String.valueOf(i))) {
        binding.report().gap(group, i, items.keySet());
        return;
      }
    }
  }

  private static Layout layout(Binding binding) {
    return new Layout(binding.layers, binding.warnings);
  }
}
