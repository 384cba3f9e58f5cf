package dev.envbinder.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Sets variables for a test, or for each test of a class. Readers, binders and {@code
 * Sources.process()} see them; {@link System#getenv} does not.
 *
 * <pre>{@code
 * @Test
 * @WithEnv(value = "SHOP_PORT=0", isolated = true)
 * void starts(@Bound Config config) {
 *   assertEquals(0, config.port());
 * }
 * }</pre>
 *
 * <p>The variables are a {@code Scope} around the test, its constructor and its lifecycle methods,
 * so tests can run in parallel. A thread that the test starts needs {@code Scope.wrap}.
 *
 * <p>Annotations add up, and the nearest wins: the method's, the class's, its supertypes', then
 * those of enclosing classes. Within one, {@link #value} and {@link #unset} win over {@link
 * #files}, and those over {@link #resources}.
 */
@Documented
@Inherited
@Repeatable(WithEnv.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(EnvExtension.class)
public @interface WithEnv {
  /** Variables as {@code NAME=value}. The value is taken as typed, with no quoting or expansion. */
  String[] value() default {};

  /** Names to unset. Only {@link #isolated} hides a variable of {@code ./.env}. */
  String[] unset() default {};

  /** Files, relative to the working directory. The first that has a name wins. */
  String[] files() default {};

  /** Files on the class path, named from its root. The first that has a name wins. */
  String[] resources() default {};

  /**
   * Whether to hide the machine: the process environment and the standard {@code .env} files. The
   * test's other annotations still apply, and none of them can undo this.
   */
  boolean isolated() default false;

  /** Holds repeated annotations, of which the last wins. */
  @Documented
  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @ExtendWith(EnvExtension.class)
  @interface List {
    /** The annotations, in the order written. */
    WithEnv[] value();
  }
}
