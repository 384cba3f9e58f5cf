package dev.envbinder.internal.model;

import dev.envbinder.spi.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A property of a config type, and the constraints on it. Only {@link TypeModel} writes the fields
 * of this class and its subclasses, and only while it is being built.
 */
public sealed class Member permits SettingModel, Group {
  /** The name in Java. */
  public final String property;

  /** The full name of a variable, or the full prefix of a group. */
  public final String name;

  public final List<Constraint> constraints = new ArrayList<>();

  /** Puts the content in an object that Hibernate Validator can check. */
  public @Nullable Function<@Nullable Object, ?> holder;

  public List<String> delegatedConstraints = List.of();

  /** Gets the value of a property that is not bound. */
  public @Nullable Function<Object, ?> getter;

  Member(String property, String name) {
    this.property = property;
    this.name = name;
  }

  public boolean isDelegated() {
    return holder != null;
  }

  public boolean isConstrained() {
    return !constraints.isEmpty() || isDelegated();
  }
}
