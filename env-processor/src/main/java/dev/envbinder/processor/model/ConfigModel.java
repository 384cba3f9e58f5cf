package dev.envbinder.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A config type.
 *
 * @param mayThrow whether the constructor or a setter declares a checked exception
 * @param variants the subtypes of a sealed type, which has no members of its own
 * @param derived the properties that are not bound, but have constraints
 */
public record ConfigModel(
    ClassName type,
    String prefix,
    List<MemberModel> members,
    Construction construction,
    boolean mayThrow,
    List<Variant> variants,
    List<Derived> derived,
    boolean validatesWhole) {

  /** The name of the variable that chooses a variant. */
  public static final String SELECTOR = "TYPE";

  /** A type that another nests. One with no binder of its own is mapped inside its user's. */
  public record Nested(ConfigModel model, boolean hasBinder) {}

  public record Variant(String name, Nested target) {}

  public record Derived(String property, Access read, Checks checks) {}

  /** Whether it takes an instance to tell which members are required. */
  public boolean asksForInitializers() {
    return members.stream().anyMatch(member -> member.whenMissing() == WhenMissing.INITIALIZER);
  }

  /** Returns the name of a type's binder, which the library derives the same way at run time. */
  public static ClassName binderOf(ClassName type) {
    String simpleName = String.join("_", type.simpleNames()).replace('$', '_');
    return ClassName.get(type.packageName(), simpleName + "_Binder");
  }
}
