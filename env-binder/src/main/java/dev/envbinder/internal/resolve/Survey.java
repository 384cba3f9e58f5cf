package dev.envbinder.internal.resolve;

import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.VariantGroup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What some layers have of a config type, at every depth. */
public final class Survey {
  private final List<SettingModel> settings = new ArrayList<>();
  private final Set<SettingModel> dormant = new HashSet<>();
  private final Set<SettingModel> switchedOff = new HashSet<>();
  private final Set<String> instances = new HashSet<>();
  private final List<VariantGroup> choices = new ArrayList<>();
  private final List<RepeatedGroup> repeated = new ArrayList<>();

  Survey(TypeModel model, Layout layout) {
    add(model, layout);
  }

  /** Returns the settings in order. Of a choice, only the chosen variant is surveyed. */
  public List<SettingModel> settings() {
    return settings;
  }

  /** Returns those of them whose optional group is absent, so that no default applies. */
  public Set<SettingModel> dormant() {
    return dormant;
  }

  /** Returns those of the dormant ones that may be set, but are not read. */
  public Set<SettingModel> switchedOff() {
    return switchedOff;
  }

  /** Returns the prefixes of the optional groups and the items that are present. */
  public Set<String> instances() {
    return instances;
  }

  public List<VariantGroup> choices() {
    return choices;
  }

  public List<RepeatedGroup> repeated() {
    return repeated;
  }

  private void add(TypeModel model, Layout layout) {
    for (Member member : model.members) {
      if (member instanceof SettingModel setting) {
        settings.add(setting);
      } else if (member instanceof NestedGroup group) {
        add(group, layout);
      } else if (member instanceof RepeatedGroup group) {
        repeated.add(group);
        for (TypeModel item : layout.items(group).present.values()) {
          instances.add(item.prefix);
          add(item, layout);
        }
      } else if (member instanceof VariantGroup group) {
        settings.add(group.selector);
        choices.add(group);
        TypeModel chosen = layout.chosen(group);
        if (chosen != null) {
          add(chosen, layout);
        }
      }
    }
  }

  private void add(NestedGroup group, Layout layout) {
    if (group.toggle != null) {
      settings.add(group.toggle);
    }
    Survey inner = new Survey(group.model, layout);
    settings.addAll(inner.settings);
    choices.addAll(inner.choices);
    repeated.addAll(inner.repeated);
    boolean present = layout.isPresent(group);
    dormant.addAll(present ? inner.dormant : inner.settings);
    switchedOff.addAll(layout.isSwitchedOff(group) ? inner.settings : inner.switchedOff);
    if (present) {
      instances.addAll(inner.instances);
      instances.addAll(group.optional ? Set.of(group.model.prefix) : Set.of());
    }
  }
}
