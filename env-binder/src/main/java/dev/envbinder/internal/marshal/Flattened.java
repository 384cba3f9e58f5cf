package dev.envbinder.internal.marshal;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.core.internal.text.Refusal;
import dev.envbinder.internal.bind.Secrecy;
import dev.envbinder.internal.model.Contents;
import dev.envbinder.internal.model.Group;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  record Instance(TypeModel shape, List<Entry> entries, boolean hasUntouched) {
    /** Returns an entry whose presence is enough to make the group exist. */
    Optional<Entry> anchor() {
      return entries.stream()
          .filter(e -> !e.text().isEmpty() || e.variable().allowEmpty)
          .findFirst();
    }
  }

  final List<Problem> problems = new ArrayList<>();
  private final boolean omitSecrets;

  Flattened(TypeModel root, Object config, boolean omitSecrets) {
    this.omitSecrets = omitSecrets;
    add(root, config);
  }

  private void add(TypeModel shape, Object config) {
    @Nullable Object[] values = shape.mapping.extract(config);
    for (int i = 0; i < values.length; i++) {
      Member member = shape.members.get(i);
      Object value = Contents.of(values[i]);
      if (member instanceof SettingModel variable) {
        addVariable(variable, value);
      } else if (value != null) {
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
    if (member instanceof Group.Nested group) {
      if (group.optional) {
        addInstance(group.shape, value);
      } else {
        add(group.shape, value);
      }
    } else if (member instanceof Group.Repeated group) {
      items(value).forEach((key, item) -> addItem(group, key, item));
    } else if (member instanceof Group.Variants group) {
      TypeModel variant =
          group.shapes.values().stream()
              .filter(shape -> shape.mapping.type().isInstance(value))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("Recompile: " + value.getClass()));
      addVariable(group.selector, variant);
      add(variant, value);
    }
  }

  private void addItem(Group.Repeated group, @Nullable Object key, @Nullable Object item) {
    if (key == null || item == null) {
      refuse(group.name, "the group holds a null");
    } else {
      addInstance(group.item(key.toString()), item);
    }
  }

  private void addInstance(TypeModel shape, Object config) {
    int firstEntry = entries.size();
    int untouchedBefore = untouched.size();
    add(shape, config);
    List<Entry> own = List.copyOf(entries.subList(firstEntry, entries.size()));
    instances.add(new Instance(shape, own, untouched.size() > untouchedBefore));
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
    boolean secret = Secrecy.isSecretByItself(variable);
    List<String> hidden = new ReportedValue(variable.name, null, null, secret).hiddenParts(value);
    return refusal.complaint()
        + ": "
        + (secret ? foreign.getClass().getName() : Diagnosis.messageOf(foreign, hidden));
  }

  void refuse(String name, String reason) {
    problems.add(Problem.of(Problem.Kind.INVALID, name, "cannot be written: " + reason));
  }
}
