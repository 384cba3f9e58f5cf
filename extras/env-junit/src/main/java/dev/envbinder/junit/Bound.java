package dev.envbinder.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives a parameter of a test, a lifecycle method or a test class's constructor what {@code
 * EnvBinder.bind} returns for its type, under the test's {@link WithEnv}. A failed bind fails the
 * test with its problems. Each parameter is bound anew, so parallel tests share nothing.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@ExtendWith(EnvExtension.class)
public @interface Bound {}
