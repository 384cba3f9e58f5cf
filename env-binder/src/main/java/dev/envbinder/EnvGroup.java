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
 *   <li>{@code Map<String, Db>} reads {@code X_EU_WEST_HOST} under the key {@code EU_WEST}.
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
}
