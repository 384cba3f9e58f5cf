package dev.envbinder.internal.marshal;

import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.Unwrap;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compares values as the type's constructor or setters leave them. It builds each object on its own
 * and lends it the config's other values, so it needs no source from which the whole would bind.
 */
final class Reconstruction {
  /** Stands for a setting that is unset, and so left to the type's own default. */
  private static final Object UNSET = new Object();

  private final Flattened config;

  Reconstruction(Flattened config) {
    this.config = config;
  }

  /** Returns the entries whose value the variables do not give, even through its type. */
  List<SettingEntry> notGivenBy(ReadBack variables, List<SettingEntry> entries) {
    Map<SettingModel, Object> others = new HashMap<>();
    List<SettingEntry> differing = new ArrayList<>();
    for (SettingEntry entry : entries) {
      Object value = variables.valueOf(entry.setting());
      if (!entry.hasValue(value)) {
        differing.add(entry);
        boolean set = variables.find(entry.setting()) != null;
        if (set && value != null) {
          others.put(entry.setting(), value);
        } else if (!set && value == null && entry.text().isEmpty() && entry.setting().optional) {
          // Empty text counts as unset, which is right if the type's own default is empty too.
          others.put(entry.setting(), UNSET);
        }
      }
    }
    Set<SettingModel> alike = new HashSet<>();
    for (Part part : others.isEmpty() ? List.<Part>of() : config.parts) {
      Map<SettingModel, Object> candidates = madeRight(part, others);
      candidates.keySet().removeIf(setting -> !variables.check(setting).isEmpty());
      // One may have come right only through another, which is about to be rewritten.
      if (madeRight(part, candidates).size() == candidates.size()) {
        alike.addAll(candidates.keySet());
      }
    }
    differing.removeIf(entry -> alike.contains(entry.setting()));
    return differing;
  }

  /**
   * Refuses what the type would change, or would add by a default of its own.
   *
   * @param read gives an entry's value as it will be read
   * @param compared tells the entries that must come out the same
   */
  void verify(Function<SettingEntry, @Nullable Object> read, Predicate<SettingEntry> compared) {
    Map<String, String> refusals = new LinkedHashMap<>();
    Set<String> groups = new HashSet<>();
    config.parts.forEach(part -> groups.add(part.model().prefix));
    for (Part part : config.parts) {
      Object built =
          build(
              part,
              setting -> {
                SettingEntry entry = config.entry(setting.name);
                return entry == null ? null : read.apply(entry);
              });
      if (built != null) {
        compare(part, config.another(part.model(), built), compared, groups, refusals);
      }
    }
    refusals.forEach(config::refuse);
  }

  private void compare(
      Part part,
      Flattened built,
      Predicate<SettingEntry> compared,
      Set<String> groups,
      Map<String, String> refusals) {
    for (SettingEntry entry : part.entries()) {
      SettingEntry again = built.entry(entry.name());
      // A variant's model is made anew with its item, so only the text can tell that one.
      boolean same =
          again != null && (again.text().equals(entry.text()) || entry.hasValue(again.value()));
      if (!same && compared.test(entry)) {
        refusals.put(entry.name(), "its type would change the value as it is read back");
      }
    }
    List<String> added =
        built.parts.stream().map(p -> p.model().prefix).filter(p -> !groups.contains(p)).toList();
    for (String prefix : added) {
      refusals.put(prefix, "the group is absent, but would read back as its default");
    }
    for (SettingEntry entry : added.isEmpty() ? built.entries : List.<SettingEntry>of()) {
      if (config.entry(entry.name()) == null) {
        refusals.put(entry.name(), "it has no value, but would read back as its default");
      }
    }
  }

  /** Returns those of the part's values that its type turns into the config's. */
  private Map<SettingModel, Object> madeRight(Part part, Map<SettingModel, Object> values) {
    Map<SettingModel, Object> right = new HashMap<>();
    List<Member> members = part.model().members;
    Object built =
        members.stream()
                .anyMatch(member -> member instanceof SettingModel s && values.containsKey(s))
            ? build(part, values::get)
            : null;
    if (built != null) {
      @Nullable Object[] results = part.model().mapping.extract(built);
      for (int i = 0; i < results.length; i++) {
        if (members.get(i) instanceof SettingModel setting) {
          SettingEntry entry = config.entry(setting.name);
          Object value = values.get(setting);
          if (entry != null && value != null && entry.hasValue(Unwrap.optional(results[i]))) {
            right.put(setting, value);
          }
        }
      }
    }
    return right;
  }

  /** Returns null if the type refuses, since what is null may rightly come from elsewhere. */
  private static @Nullable Object build(
      Part part, Function<SettingModel, @Nullable Object> replacements) {
    List<Reader<?>> readers = new ArrayList<>();
    for (int i = 0; i < part.values().size(); i++) {
      Member member = part.model().members.get(i);
      Object value = member instanceof SettingModel setting ? replacements.apply(setting) : null;
      value = value == null ? part.values().get(i) : value;
      readers.add(
          value == null || value == UNSET
              ? Reader.missing(member.name)
              : Reader.of(member.name, value));
    }
    try {
      return part.model().mapping.create(readers);
    } catch (Exception | AssertionError refused) {
      return null;
    }
  }
}
