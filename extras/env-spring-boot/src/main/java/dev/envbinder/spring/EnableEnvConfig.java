package dev.envbinder.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Import;

/**
 * Makes a singleton bean of each config type, bound from {@linkplain SpringSources#of Spring's
 * property sources}.
 *
 * <pre>{@code
 * @SpringBootApplication
 * @EnableEnvConfig(Config.class)
 * public class ShopApplication {}
 * }</pre>
 *
 * <p>A bean has its type's full name. It is never lazy, so a bad config stops the start, with one
 * report for all the types. Warnings go to Spring's log, under {@code dev.envbinder}. With the
 * property {@code envbinder.strict=true}, each bind is {@link dev.envbinder.Binder#strict strict}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import(ConfigRegistrar.class)
public @interface EnableEnvConfig {
  /** The config types. One that is listed again, here or elsewhere, is still one bean. */
  Class<?>[] value();
}
