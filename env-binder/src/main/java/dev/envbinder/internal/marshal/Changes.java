package dev.envbinder.internal.marshal;

import dev.envbinder.internal.model.SettingModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between two configs, setting by setting. */
final class Changes {
  final List<SettingEntry> entries = new ArrayList<>();
  final List<SettingModel> unset = new ArrayList<>();
  final List<LeftAlone> leftAlone = new ArrayList<>();

  /** The settings of the groups, items and variants that are gone. */
  final List<SettingModel> dropped = new ArrayList<>();

  /** The optional groups and the items that nothing but the file can make exist. */
  final List<Part> instancesOfFile = new ArrayList<>();

  /** The prefixes of the groups that the type supplies itself, and will go on supplying. */
  final Set<String> byDefault = new HashSet<>();

  private final Set<String> names = new HashSet<>();

  /**
   * @param source what the first was bound from
   * @param isForeign tells the settings that the environment supplies
   */
  Changes(Flattened before, Flattened after, ReadBack source, Predicate<SettingModel> isForeign) {
    for (SettingEntry entry : after.entries) {
      // The earlier value may have been changed in place, so only its text can be trusted.
      SettingEntry earlier = before.entry(entry.name());
      if (earlier == null
          || !(earlier.text().equals(entry.text()) || entry.isMeantBy(earlier.text()))) {
        entries.add(entry);
        names.add(entry.name());
      }
    }
    Set<String> wasUnset = namesOf(before.unset.stream());
    after.unset.stream().filter(setting -> !wasUnset.contains(setting.name)).forEach(unset::add);
    leftAlone.addAll(differing(before.leftAlone, after.leftAlone));
    addDropped(before, after, source);
    addGroupsOfTheType(before, after, source.survey().instances());
    for (Part instance : after.instances) {
      if (!byDefault.contains(instance.model().prefix)
          && instance.entries().stream().map(SettingEntry::setting).noneMatch(isForeign)
          && instance.leftAlone().stream().map(LeftAlone::setting).noneMatch(isForeign)) {
        instancesOfFile.add(instance);
      }
    }
  }

  boolean includes(SettingEntry entry) {
    return names.contains(entry.name());
  }

  boolean isEmpty() {
    return entries.isEmpty() && unset.isEmpty() && leftAlone.isEmpty() && dropped.isEmpty();
  }

  static List<LeftAlone> differing(List<LeftAlone> before, List<LeftAlone> after) {
    Map<String, @Nullable Object> prints = new HashMap<>();
    before.forEach(line -> prints.put(line.setting().name, line.print()));
    return after.stream()
        .filter(line -> !Objects.equals(line.print(), prints.get(line.setting().name)))
        .toList();
  }

  /** The first line of a group ends the type's default for it, so a change writes all of that. */
  private void addGroupsOfTheType(Flattened before, Flattened after, Set<String> inSource) {
    Map<String, List<Part>> later = notIn(inSource, after);
    List<Part> unchanged = new ArrayList<>();
    notIn(inSource, before)
        .forEach(
            (member, earlier) -> {
              List<Part> now = later.getOrDefault(member, List.of());
              if (textsOf(earlier).equals(textsOf(now))) {
                unchanged.addAll(now);
              } else {
                now.stream()
                    .flatMap(part -> part.entries().stream())
                    .filter(entry -> names.add(entry.name()))
                    .forEach(entries::add);
              }
            });
    // One inside a group that is written is written with it.
    unchanged.removeIf(part -> part.entries().stream().anyMatch(this::includes));
    unchanged.forEach(part -> byDefault.add(part.model().prefix));
  }

  /** Returns the groups and items that no variable supplies, under their members' prefixes. */
  private static Map<String, List<Part>> notIn(Set<String> prefixes, Flattened config) {
    Map<String, String> containers = new HashMap<>();
    for (Flattened.Repeated repeated : config.repeated) {
      repeated
          .items()
          .values()
          .forEach(item -> containers.put(item.model().prefix, repeated.group().name));
    }
    return config.instances.stream()
        .filter(part -> !prefixes.contains(part.model().prefix))
        .collect(
            Collectors.groupingBy(
                part -> containers.getOrDefault(part.model().prefix, part.model().prefix)));
  }

  private static Map<String, String> textsOf(List<Part> parts) {
    Map<String, String> texts = new HashMap<>();
    parts.forEach(part -> part.entries().forEach(entry -> texts.put(entry.name(), entry.text())));
    return texts;
  }

  private void addDropped(Flattened before, Flattened after, ReadBack source) {
    Set<String> present = namesOf(after.settings());
    before.settings().filter(setting -> !present.contains(setting.name)).forEach(dropped::add);
    // An unread line would bring its group back: that of any variant, or one switched off.
    for (Flattened.Choice choice : before.choices) {
      if (!present.contains(choice.group().selector.name)) {
        choice.group().variants.values().forEach(v -> dropped.addAll(source.layout.settings(v)));
      }
    }
    Set<String> groups = new HashSet<>();
    after.parts.forEach(part -> groups.add(part.model().prefix));
    for (Part part : before.parts) {
      if (!groups.contains(part.model().prefix)) {
        dropped.addAll(source.layout.settings(part.model()));
      }
    }
    dropped.removeIf(setting -> !present.add(setting.name));
  }

  private static Set<String> namesOf(Stream<SettingModel> settings) {
    return settings.map(setting -> setting.name).collect(Collectors.toCollection(HashSet::new));
  }
}
