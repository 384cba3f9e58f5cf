package dev.envbinder.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One config, whose names are known beforehand. */
public final class NestedGroup extends Group {
  public final TypeModel model;
  public final boolean optional;

  /** The boolean that switches an optional group on or off, if it has one. */
  public final @Nullable SettingModel toggle;

  NestedGroup(
      MemberDraft declared, ModelBuilder nested, ModelBuilder owner, Map<String, String> outer) {
    super(declared);
    Map<String, String> defaults = prefixed(name, declared.defaults);
    defaults.putAll(outer);
    optional = declared.optional;
    toggle = declared.toggle == null ? null : owner.setting(declared.toggle, -1, defaults);
    model = nested.build(defaults);
  }
}
