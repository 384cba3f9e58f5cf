package dev.envbinder.internal.marshal;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.core.internal.text.Refusal;
import dev.envbinder.internal.bind.SettingSecrets;
import dev.envbinder.internal.model.Contents;
import dev.envbinder.internal.model.Group;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.TypedKeys;
import dev.envbinder.internal.model.VariantGroup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A config taken apart into the text of its variables. */
final class Flattened {
  record Entry(SettingModel variable, String text) {}

  final List<Entry> entries = new ArrayList<>();

  /** The variables whose value is null or an empty {@code Optional}. */
  final List<SettingModel> unset = new ArrayList<>();

  /** The variables that stay as the file has them. */
  final List<SettingModel> untouched = new ArrayList<>();

  /** The values of the secrets that must not be written, null where they have none. */
  final Map<SettingModel, @Nullable Object> omittedSecrets = new LinkedHashMap<>();

  /** The optional groups and the items, which exist only while one of their variables is set. */
  final List<Instance> instances = new ArrayList<>();

  record Instance(TypeModel model, List<Entry> entries, boolean hasUntouched) {
    /** Returns an entry whose presence is enough to make the group exist. */
    Optional<Entry> anchor() {
      return entries.stream()
          .filter(e -> !e.text().isEmpty() || e.variable().allowEmpty)
          .findFirst();
    }
  }

  /** The optional groups that are written as switched off, and whose lines stay. */
  final List<TypeModel> switchedOff = new ArrayList<>();

  final List<Problem> problems = new ArrayList<>();
  private final boolean omitSecrets;

  Flattened(TypeModel root, Object config, boolean omitSecrets) {
    this.omitSecrets = omitSecrets;
    add(root, config);
  }

  private void add(TypeModel model, Object config) {
    @Nullable Object[] values = model.mapping.extract(config);
    for (int i = 0; i < values.length; i++) {
      Member member = model.members.get(i);
      Object value = Contents.of(values[i]);
      if (member instanceof SettingModel variable) {
        addVariable(variable, value);
        continue;
      }
      if (member instanceof NestedGroup group && group.toggle != null) {
        addVariable(group.toggle, value != null);
        if (value == null) {
          switchedOff.add(group.model);
        }
      }
      if (value != null) {
        addGroup((Group) member, value);
      }
    }
  }

  private void addVariable(SettingModel variable, @Nullable Object value) {
    if (variable.fileContents || (omitSecrets && variable.secret)) {
      untouched.add(variable);
      if (!variable.fileContents) {
        omittedSecrets.put(variable, value);
      }
    } else if (value == null) {
      unset.add(variable);
    } else if (!Names.isValid(variable.name)) {
      refuse(variable.name, "a name can hold only letters, digits, _ . and -");
    } else {
      try {
        String text = variable.converter.format(value);
        entries.add(new Entry(variable, Objects.requireNonNull(text, "format gave null")));
      } catch (RuntimeException e) {
        refuse(variable.name, "the value " + complaint(variable, value, Refusal.from(e)));
      }
    }
  }

  private void addGroup(Group member, Object value) {
    if (member instanceof NestedGroup group) {
      if (group.optional) {
        addInstance(group.model, value);
      } else {
        add(group.model, value);
      }
    } else if (member instanceof RepeatedGroup group) {
      Set<String> keys = new HashSet<>();
      items(value).forEach((key, item) -> addItem(group, key, item, keys));
    } else if (member instanceof VariantGroup group) {
      TypeModel variant =
          group.variants.values().stream()
              .filter(model -> model.mapping.type().isInstance(value))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("Recompile: " + value.getClass()));
      addVariable(group.selector, variant);
      add(variant, value);
    }
  }

  private void addItem(
      RepeatedGroup group, @Nullable Object key, @Nullable Object item, Set<String> keys) {
    if (key == null || item == null) {
      refuse(group.name, "the group holds a null");
    } else if (!keys.add(TypedKeys.inVariables(key))) {
      refuse(group.prefixOf(TypedKeys.inVariables(key)), "two keys would have this one name");
    } else {
      addInstance(group.item(TypedKeys.inVariables(key)), item);
    }
  }

  private void addInstance(TypeModel model, Object config) {
    int firstEntry = entries.size();
    int untouchedBefore = untouched.size();
    add(model, config);
    List<Entry> own = List.copyOf(entries.subList(firstEntry, entries.size()));
    instances.add(new Instance(model, own, untouched.size() > untouchedBefore));
  }

  private static Map<?, ?> items(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map;
    }
    Map<Integer, Object> byIndex = new LinkedHashMap<>();
    ((List<?>) container).forEach(item -> byIndex.put(byIndex.size(), item));
    return byIndex;
  }

  private static String complaint(SettingModel variable, Object value, Refusal refusal) {
    RuntimeException foreign = refusal.foreign();
    if (foreign == null) {
      return refusal.complaint();
    }
    // With no text to scrub by, a secret's part in the message could not be told from the rest.
    boolean secret = SettingSecrets.isSecret(variable);
    List<String> hidden = new ReportedValue(variable.name, null, null, secret).hiddenParts(value);
    return refusal.complaint()
        + ": "
        + (secret ? foreign.getClass().getName() : Diagnosis.messageOf(foreign, hidden));
  }

  void refuse(String name, String reason) {
    problems.add(Problem.of(Problem.Kind.INVALID, name, "cannot be written: " + reason));
  }
}
