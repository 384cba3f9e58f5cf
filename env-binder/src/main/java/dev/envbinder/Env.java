package dev.envbinder;

import dev.envbinder.convert.Converter;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.temporal.ChronoUnit;

/**
 * Binds a field or a record component to a variable.
 *
 * <pre>{@code
 * record Config(@Env(value = "PORT", defaultValue = "8080", as = As.PORT) int port) {}
 * }</pre>
 *
 * <p>A setting is required unless it has a {@link #defaultValue}, is an {@code Optional}, or says
 * {@code required = false}. Empty text counts as unset. For a collection, {@link #as}, {@link
 * #unit} and {@link #pattern} apply to the items, or to a map's values.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.RECORD_COMPONENT})
public @interface Env {
  /** The name, less any prefix. By default the member's: {@code poolSize} is {@code POOL_SIZE}. */
  String value() default "";

  /**
   * The text to convert if no source supplies the variable, checked at compile time. Without this
   * attribute there is no default; {@code ""} is the empty string or collection.
   */
  String defaultValue() default "\0";

  /** If false, a missing variable leaves the field's initializer, or null or zero, in place. */
  boolean required() default true;

  /** Other names, tried in order in each layer of the source. Prefixes apply to them too. */
  String[] fallback() default {};

  /** Old names, tried before the fallbacks. Each gives a warning when it supplies the value. */
  String[] deprecated() default {};

  /** Whether empty text is a value. */
  boolean allowEmpty() default false;

  /**
   * Whether the value is masked in all output and may come from {@code NAME_FILE}. A {@code
   * Secret<T>} always is, and also stays out of a record's own {@code toString}.
   */
  boolean secret() default false;

  /** How to read the text, where the type alone does not say. */
  As as() default As.AUTO;

  /**
   * Your own converter, with a no-argument constructor that the config's package can call. It
   * converts the member's type less any {@code Optional}, the content of its {@code Secret}, or the
   * items of its collection.
   */
  @SuppressWarnings("rawtypes")
  Class<? extends Converter> converter() default Converter.class;

  /** What separates the items of a collection. */
  String separator() default ",";

  /** The unit of a {@code Duration} that is given as a bare number, which is otherwise refused. */
  ChronoUnit unit() default ChronoUnit.FOREVER;

  /** The {@link java.time.format.DateTimeFormatter} pattern of a date or time; ISO by default. */
  String pattern() default "";

  /** What the setting is for. By default the field's Javadoc, or the record's {@code @param}. */
  String description() default "";
}
