package dev.envbinder.processor.model;

/** What a member holds when no source supplies it. */
public enum WhenMissing {
  /**
   * What its reader gives: a {@code defaultValue} or an empty container. Otherwise it must be set.
   */
  AS_READ,
  /** Null or zero, which it is given. */
  NULL,
  /** Its initializer, if it has one. */
  LEFT_ALONE,
  /** Its initializer. Only an instance shows whether it has one, and if not it must be set. */
  INITIALIZER,
  /** Its default argument in Kotlin, or the initializer of its Kotlin property. */
  KOTLIN_DEFAULT,
  /** The initializer that Lombok moved into a method. */
  BUILDER_DEFAULT;

  /** Whether the type is known to supply a value. */
  public boolean isOwnDefault() {
    return this == KOTLIN_DEFAULT || this == BUILDER_DEFAULT;
  }
}
