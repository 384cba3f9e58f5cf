package dev.envbinder;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record, a class or a sealed type a binder. A type with an {@link Env} or {@link EnvGroup}
 * member gets one anyway, and needs this only for a prefix.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface EnvConfig {
  /** Goes, as written, before all the type's names. A subclass inherits it unless marked itself. */
  String prefix() default "";
}
