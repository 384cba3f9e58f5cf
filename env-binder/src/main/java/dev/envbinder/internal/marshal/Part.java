package dev.envbinder.internal.marshal;

import dev.envbinder.internal.model.TypeModel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One object of a config: the whole, a group, an item or a variant.
 *
 * @param values those of its own members; the other lists also cover the groups inside it
 * @param switchedOff the optional groups that are written as off, and whose lines stay
 */
record Part(
    TypeModel model,
    List<@Nullable Object> values,
    List<SettingEntry> entries,
    List<LeftAlone> leftAlone,
    List<TypeModel> switchedOff) {

  /** Returns an entry whose variable is enough to make the group exist. */
  Optional<SettingEntry> anchor() {
    return entries.stream().filter(SettingEntry::canAnchor).findFirst();
  }

  /** Shows no value. */
  @Override
  public String toString() {
    return model.prefix;
  }
}
