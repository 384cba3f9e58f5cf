package dev.envbinder.spi;

import dev.envbinder.convert.Converter;
import java.util.function.Function;

/**
 * Receives a config type's members in order. A method that declares no member describes the last
 * one declared. Only the library implements this interface, so later releases may add to it.
 *
 * @param <T> the config type
 */
public interface Members<T> {
  /** Puts the prefix before the names that are declared after it. */
  Members<T> prefix(String prefix);

  /**
   * Declares a setting.
   *
   * @param member the name of the field or component
   * @param name the name of the variable, less any prefix
   * @param type what the documentation calls the value's type
   */
  Members<T> setting(String member, String name, String type, Converter<?> converter);

  /** Declares a nested config. */
  Members<T> group(String member, String prefix, Mapping<?> mapping);

  /** Declares a nested config that may be absent. */
  Members<T> optionalGroup(String member, String prefix, Mapping<?> mapping);

  /** Declares a list of nested configs. */
  Members<T> listGroup(String member, String prefix, Mapping<?> mapping);

  /** Declares a map of nested configs. */
  Members<T> mapGroup(String member, String prefix, Mapping<?> mapping);

  /** Declares a map of all the plain values under a prefix. The type is that of each value. */
  Members<T> valueGroup(String member, String prefix, String type, Converter<?> converter);

  /**
   * Gives one setting of the group a default for this use of it.
   *
   * @param name what follows the group's prefix, and any index or key
   */
  Members<T> groupDefault(String name, String text);

  /** Gives the optional group a boolean switch, whose name follows the group's prefix. */
  Members<T> enabledBy(String name);

  /** Makes the constants the keys of the map, in the place of text. */
  Members<T> enumKeys(Enum<?>[] constants);

  /** Declares a subtype of a sealed type. All the variants together are its only member. */
  Members<T> variant(String name, Mapping<?> mapping);

  /** Declares a property that is not bound, but has constraints. It counts as no member. */
  Members<T> derived(String property, Function<T, ?> getter);

  /** Gives the setting a default. */
  Members<T> defaultValue(String text);

  /** Lets the setting be missing. */
  Members<T> optional();

  /** Lets the setting be missing, and says that the type then supplies a value of its own. */
  Members<T> ownDefault();

  /** Gives the setting old names. It comes before {@link #fallback}. */
  Members<T> deprecated(String... names);

  /** Gives the setting other names. */
  Members<T> fallback(String... names);

  /** Makes empty text a value of the setting. */
  Members<T> allowEmpty();

  /** Declares the setting secret. */
  Members<T> secret();

  /** Says that the setting's text is a path to its value, and so cannot be written back. */
  Members<T> fileContents();

  /** Describes the setting. */
  Members<T> description(String text);

  /** Lists the constants that the setting, or each of its items, chooses from. */
  Members<T> choices(Enum<?>[] constants);

  /** Adds a compiled constraint. */
  Members<T> check(Constraint constraint);

  /**
   * Has Hibernate Validator check the member's content, which the function puts in an object that
   * bears the constraints.
   *
   * @param constraints the annotations, as the documentation lists them
   */
  <V> Members<T> validateIn(Function<V, ?> holder, String... constraints);

  /**
   * Spares Hibernate Validator any content that passes all these checks. Together they must accept
   * nothing that the constraints of {@link #validateIn} refuse.
   */
  Members<T> plainChecks(Constraint... checks);

  /** Has Hibernate Validator check what the type declares beside its members' constraints. */
  Members<T> validateWhole();
}
