package dev.envbinder.internal.model;

import java.util.HashMap;
import java.util.Map;

/** A member that nests other config types. Immutable. */
public abstract sealed class Group extends Member permits NestedGroup, RepeatedGroup, VariantGroup {
  Group(MemberDraft declared) {
    super(declared);
  }

  static Map<String, String> prefixed(String prefix, Map<String, String> defaults) {
    Map<String, String> full = new HashMap<>();
    for (Map.Entry<String, String> entry : defaults.entrySet()) {
      full.put(prefix + entry.getKey(), entry.getValue());
    }
    return full;
  }

  /** Whether the variable is one of those whose names depend on the source. */
  boolean declares(String variable) {
    return false;
  }
}
