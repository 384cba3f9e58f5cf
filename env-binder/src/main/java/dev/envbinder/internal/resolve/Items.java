package dev.envbinder.internal.resolve;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.internal.model.TypeModel;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What some layers have of one list or map of groups. */
public final class Items {
  /** The items, under their keys or indexes as variables spell them. */
  public final Map<String, TypeModel> present;

  /** For those of the keys that a document gave, how it spells them. */
  public final Map<String, String> typedKeys;

  /** The items that a name hints at, but that nothing supplies. */
  public final Collection<TypeModel> absent;

  /** For each layer, its names that start with the group's prefix, whoever they belong to. */
  public final List<List<String>> names;

  public final List<Warning> warnings;
  public final List<Problem> faults;

  Items(
      Map<String, TypeModel> present,
      Map<String, String> typedKeys,
      Collection<TypeModel> absent,
      List<List<String>> names,
      List<Warning> warnings,
      List<Problem> faults) {
    this.faults = faults;
    this.present = Collections.unmodifiableMap(present);
    this.typedKeys = Collections.unmodifiableMap(typedKeys);
    this.absent = absent;
    this.names = names;
    this.warnings = warnings;
  }
}
