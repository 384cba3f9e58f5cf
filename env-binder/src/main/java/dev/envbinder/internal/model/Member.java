package dev.envbinder.internal.model;

import dev.envbinder.spi.Constraint;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A property of a config type, and the constraints on it. Immutable. */
public sealed class Member permits SettingModel, Group {
  /** The name in Java. */
  public final String property;

  /** The full name of a variable, or the full prefix of a group. */
  public final String name;

  public final List<Constraint> constraints;

  /** Puts the content in an object that Hibernate Validator can check. */
  public final @Nullable Function<@Nullable Object, ?> holder;

  public final List<String> delegatedConstraints;

  /** What passes all of these meets the delegated constraints. Empty if nothing can tell. */
  private final List<Constraint> plainChecks;

  /** Gets the value of a property that is not bound. */
  public final @Nullable Function<Object, ?> getter;

  Member(MemberDraft declared) {
    property = declared.property;
    name = declared.name;
    constraints = List.copyOf(declared.constraints);
    holder = declared.holder;
    delegatedConstraints = declared.delegatedConstraints;
    plainChecks = declared.plainChecks;
    getter = declared.getter;
  }

  /** Whether only Hibernate Validator can tell if the content meets the delegated constraints. */
  public boolean needsValidator(@Nullable Object content) {
    for (Constraint check : plainChecks) {
      if (!check.violations(content).isEmpty()) {
        return true;
      }
    }
    return holder != null && plainChecks.isEmpty();
  }

  public boolean isConstrained() {
    return !constraints.isEmpty() || holder != null;
  }
}
