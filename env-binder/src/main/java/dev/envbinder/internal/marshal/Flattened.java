package dev.envbinder.internal.marshal;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.core.internal.text.Ordering;
import dev.envbinder.core.internal.text.Refusal;
import dev.envbinder.internal.bind.SettingSecrets;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.TypedKeys;
import dev.envbinder.internal.model.Unwrap;
import dev.envbinder.internal.model.VariantGroup;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A config taken apart into the text of its variables, and the reasons not to write it. */
final class Flattened {
  /** Spells the key of a map's item as its variables do. */
  interface Keys {
    Keys USUAL = (group, key) -> TypedKeys.inVariables(key);

    String spell(RepeatedGroup group, Object key);
  }

  /** A list or a map of groups, with its items under their keys as variables spell them. */
  record Repeated(RepeatedGroup group, Map<String, Part> items) {}

  record Choice(VariantGroup group, Part variant) {}

  final TypeModel root;
  final List<SettingEntry> entries = new ArrayList<>();
  final List<LeftAlone> leftAlone = new ArrayList<>();
  final List<TypeModel> switchedOff = new ArrayList<>();

  /** The settings whose value is null or an empty {@code Optional}. */
  final List<SettingModel> unset = new ArrayList<>();

  /** The settings whose value has no text. Each has a problem too. */
  final List<LeftAlone> unwritable = new ArrayList<>();

  /** Every object, the inner before the outer. */
  final List<Part> parts = new ArrayList<>();

  /** The optional groups and the items that exist only while one of their variables is set. */
  final List<Part> instances = new ArrayList<>();

  /** The optional groups that exist because their switch is on. */
  final List<Part> switchedOn = new ArrayList<>();

  final List<Repeated> repeated = new ArrayList<>();
  final List<Choice> choices = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();

  private final Map<String, SettingEntry> byName = new HashMap<>();
  private final boolean omitSecrets;
  private final Keys keys;

  Flattened(TypeModel root, Object config, boolean omitSecrets, Keys keys) {
    this.root = root;
    this.omitSecrets = omitSecrets;
    this.keys = keys;
    add(root, Objects.requireNonNull(config, "config"));
  }

  /** Takes another object apart in the same way. */
  Flattened another(TypeModel model, Object config) {
    return new Flattened(model, config, omitSecrets, keys);
  }

  @Nullable SettingEntry entry(String name) {
    return byName.get(name);
  }

  boolean leavesAlone(SettingModel setting) {
    return setting.fileContents || (omitSecrets && setting.secret);
  }

  /** Returns every setting that the config has a place for. */
  Stream<SettingModel> settings() {
    return Stream.concat(unset.stream(), settingsInUse());
  }

  /** Returns the settings whose lines are needed. */
  Stream<SettingModel> settingsInUse() {
    return Stream.concat(
        entries.stream().map(SettingEntry::setting),
        Stream.concat(leftAlone.stream(), unwritable.stream()).map(LeftAlone::setting));
  }

  void refuse(String name, String reason) {
    problems.add(Problem.of(Problem.Kind.INVALID, name, "cannot be written: " + reason));
  }

  /** Throws the problems, if there are any. The target completes "Cannot write Config". */
  void throwIfRefused(String target) {
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot write " + root.typeName() + target, problems);
    }
  }

  private Part add(TypeModel model, Object config) {
    int firstEntry = entries.size();
    int firstLeftAlone = leftAlone.size();
    int firstOff = switchedOff.size();
    @Nullable Object[] extracted = model.mapping.extract(config);
    List<@Nullable Object> values = new ArrayList<>(extracted.length);
    for (int i = 0; i < extracted.length; i++) {
      Object value = Unwrap.optional(extracted[i]);
      values.add(value);
      addMember(model.members.get(i), value);
    }
    Part part =
        new Part(
            model,
            values,
            from(entries, firstEntry),
            from(leftAlone, firstLeftAlone),
            from(switchedOff, firstOff));
    parts.add(part);
    return part;
  }

  private void addMember(Member member, @Nullable Object value) {
    if (member instanceof SettingModel setting) {
      addSetting(setting, value);
    } else if (member instanceof NestedGroup group) {
      addNested(group, value);
    } else if (member instanceof RepeatedGroup group && value != null) {
      addItems(group, value);
    } else if (member instanceof VariantGroup group && value != null) {
      TypeModel variant =
          group.variants.values().stream()
              .filter(model -> model.mapping.type().isInstance(value))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("Recompile: " + value.getClass()));
      addSetting(group.selector, variant);
      choices.add(new Choice(group, add(variant, value)));
    }
  }

  private void addSetting(SettingModel setting, @Nullable Object value) {
    if (leavesAlone(setting)) {
      Object print = value == null ? null : LeftAlone.printOf(setting, value);
      leftAlone.add(new LeftAlone(setting, print));
    } else if (value == null) {
      unset.add(setting);
    } else if (!Names.isValid(setting.name)) {
      addUnwritable(setting, value, "a name can hold only letters, digits, _ . and -");
    } else {
      try {
        String text = setting.converter.format(value);
        SettingEntry entry =
            new SettingEntry(setting, value, Objects.requireNonNull(text, "format gave null"));
        entries.add(entry);
        byName.put(setting.name, entry);
      } catch (RuntimeException e) {
        addUnwritable(setting, value, "the value " + complaint(setting, value, Refusal.from(e)));
      }
    }
  }

  private void addUnwritable(SettingModel setting, Object value, String reason) {
    unwritable.add(new LeftAlone(setting, LeftAlone.printOf(setting, value)));
    refuse(setting.name, reason);
  }

  private void addNested(NestedGroup group, @Nullable Object value) {
    if (group.toggle != null) {
      addSetting(group.toggle, value != null);
      if (value == null) {
        switchedOff.add(group.model);
      }
    }
    if (value != null) {
      Part part = add(group.model, value);
      if (group.optional) {
        (group.toggle == null ? instances : switchedOn).add(part);
      }
    }
  }

  private void addItems(RepeatedGroup group, Object container) {
    Map<String, Part> items = new LinkedHashMap<>();
    repeated.add(new Repeated(group, items));
    for (Map.Entry<?, ?> item : inSteadyOrder(container)) {
      String key = item.getKey() == null ? null : keys.spell(group, item.getKey());
      if (key == null || item.getValue() == null) {
        refuse(group.name, "the group holds a null");
      } else if (items.containsKey(key)) {
        refuse(group.prefixOf(key), "two keys would have this one name");
      } else {
        Part part = add(group.item(key), item.getValue());
        items.put(key, part);
        instances.add(part);
      }
    }
  }

  private static List<Map.Entry<?, ?>> inSteadyOrder(Object container) {
    List<Map.Entry<?, ?>> items = new ArrayList<>();
    if (container instanceof Map<?, ?> map) {
      map.forEach((key, item) -> items.add(new SimpleEntry<>(key, item)));
      if (!Ordering.hasOwnOrder(map)) {
        items.sort(Comparator.comparing(item -> String.valueOf(item.getKey())));
      }
    } else {
      ((List<?>) container).forEach(item -> items.add(new SimpleEntry<>(items.size(), item)));
    }
    return items;
  }

  private static <E> List<E> from(List<E> list, int first) {
    return List.copyOf(list.subList(first, list.size()));
  }

  private static String complaint(SettingModel setting, Object value, Refusal refusal) {
    RuntimeException foreign = refusal.foreign();
    if (foreign == null) {
      return refusal.complaint();
    }
    // With no text to scrub by, a secret's part in the message could not be told from the rest.
    boolean secret = SettingSecrets.isSecret(setting);
    List<String> hidden = new ReportedValue(setting.name, null, null, secret).hiddenParts(value);
    return refusal.complaint()
        + ": "
        + (secret ? foreign.getClass().getName() : Diagnosis.messageOf(foreign, hidden));
  }
}
