package dev.envbinder;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record, a class or a sealed type a binder. A type with an {@link Env} or {@link EnvGroup}
 * member gets one anyway, and needs this only for a prefix or for {@link #allFields}. In a Kotlin
 * class that is marked, each parameter of the primary constructor is a setting, as in a record.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface EnvConfig {
  /** Goes, as written, before all the type's names. A subclass inherits it unless marked itself. */
  String prefix() default "";

  /**
   * Whether every instance field of a class is a setting, inherited ones included, unless it is
   * {@code transient} or a final one that no constructor takes. A field with no annotation is
   * required if it starts as null, zero or false, and otherwise keeps its initial value when its
   * variable is missing. To find out, the binder builds instances that it throws away.
   *
   * <p>A subclass, or a variant of a sealed type, inherits this unless marked itself.
   */
  boolean allFields() default false;
}
