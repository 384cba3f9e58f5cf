package dev.envbinder;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Nests another config type, or any record, under a prefix. With {@code @EnvGroup("X_")}:
 *
 * <ul>
 *   <li>{@code Db} reads {@code X_HOST}.
 *   <li>{@code Optional<Db>} is present if a source supplies any of its variables, and is then
 *       checked whole.
 *   <li>{@code List<Db>} reads {@code X_0_HOST}, {@code X_1_HOST} and so on. A gap is a problem.
 *   <li>{@code Map<String, Db>} reads {@code X_EU_WEST_HOST} under the key {@code EU_WEST}. The
 *       keys may be an enum's constants instead.
 *   <li>{@code Map<String, Integer>}, or a map of any other plain type, reads every variable that
 *       starts with {@code X_}, under the rest of its name.
 *   <li>A sealed type reads {@code X_TYPE}, which names a permitted subtype as if it were an enum
 *       constant, and then that subtype's variables.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.RECORD_COMPONENT})
public @interface EnvGroup {
  /**
   * The prefix, concatenated as written; {@code ""} adds none. Without this attribute it is the
   * member's name and an underscore: {@code readReplica} has {@code READ_REPLICA_}.
   */
  String value() default "\0";

  /**
   * Defaults for this use of the group, each as {@code NAME=text}, checked at compile time. The
   * name is what follows the group's prefix, index or key, as in {@code "PORT=6379"}. They replace
   * the nested type's own defaults and, like those, do not make an optional group present.
   */
  String[] defaults() default {};

  /**
   * The name, after the prefix, of a boolean variable that switches an {@code Optional} group.
   * False leaves the group empty and unread, true requires it, and unset leaves it to its
   * variables.
   */
  String enabledBy() default "";
}
