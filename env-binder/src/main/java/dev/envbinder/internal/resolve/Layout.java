package dev.envbinder.internal.resolve;

import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.VariantGroup;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds which optional groups, items and variants some layers have. Not thread-safe. */
public final class Layout {
  private final Resolutions resolutions;
  private @Nullable ItemSearch search;

  Layout(Resolutions resolutions) {
    this.resolutions = resolutions;
  }

  /** Whether a source supplies any variable of the type. A faulty one counts; a default not. */
  boolean isSupplied(TypeModel model) {
    for (Member member : model.members) {
      if (isSupplied(member)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the group is to be read: its switch decides, and else its variables. */
  public boolean isPresent(NestedGroup group) {
    Object on = group.toggle == null ? null : valueOf(group.toggle);
    return !group.optional || (on == null ? isSupplied(group.model) : on.equals(true));
  }

  public boolean isSwitchedOff(NestedGroup group) {
    return group.toggle != null && Objects.equals(valueOf(group.toggle), false);
  }

  /** Returns a map's items in the source's order, or a list's under their indexes as typed. */
  public Items items(RepeatedGroup group) {
    if (search == null) {
      search = new ItemSearch(resolutions, this);
    }
    return search.items(group);
  }

  /** Returns the variant that the source picks, or null if it picks none that exists. */
  public @Nullable TypeModel chosen(VariantGroup group) {
    return (TypeModel) valueOf(group.selector);
  }

  /** Returns the settings that a bind looks at, those of absent optional groups included. */
  public List<SettingModel> settings(TypeModel model) {
    return survey(model).settings();
  }

  public Survey survey(TypeModel model) {
    return new Survey(model, this);
  }

  private @Nullable Object valueOf(SettingModel setting) {
    Found found = resolutions.of(setting).effective();
    return found == null ? null : setting.valueOf(found);
  }

  private boolean isSupplied(Member member) {
    if (member instanceof SettingModel setting) {
      return resolutions.of(setting).isSet();
    } else if (member instanceof NestedGroup group) {
      // Switching an inner group off must not switch the outer one on.
      return !isSwitchedOff(group)
          && ((group.toggle != null && isSupplied(group.toggle)) || isSupplied(group.model));
    } else if (member instanceof RepeatedGroup group) {
      return !items(group).present.isEmpty();
    }
    VariantGroup group = (VariantGroup) member;
    boolean supplied = isSupplied(group.selector);
    for (TypeModel variant : group.variants.values()) {
      supplied = supplied || isSupplied(variant);
    }
    return supplied;
  }
}
