package dev.envbinder.processor.model;

import java.util.List;
import java.util.Set;

/**
 * A class that a bind finds or names at run time, and which a shrinker or a native image must keep.
 *
 * @param name the binary name
 * @param methods static ones that take nothing
 */
public record Reflected(String name, Set<Need> needs, List<String> fields, List<String> methods) {
  public static Reflected whole(String name) {
    return new Reflected(name, Set.of(Need.EVERYTHING), List.of(), List.of());
  }

  public enum Need {
    CONSTRUCTORS,
    /** Every member, with its annotations, for Jackson or Hibernate Validator. */
    EVERYTHING,
    PERMITTED_SUBCLASSES
  }
}
