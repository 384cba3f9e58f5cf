package dev.envbinder.definition;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A variable that a {@link Definition} sets. Immutable.
 *
 * @param name {@code env_name}, which is not blank
 * @param values the items of its text, each compared whole and never split
 * @param join where its values go among those that are there already
 * @param inherit whether it is joined with the base environment's value, or replaces that
 * @param separator the text between two values
 */
public record Variable(
    String name, List<String> values, Join join, boolean inherit, String separator) {
  /** Where a variable's values go among those that are there already. */
  public enum Join {
    /** Before them; of equal values the first is kept. */
    PREPEND,
    /** After them; of equal values the last is kept. */
    APPEND,
    /** Nowhere: any text that is there must equal its own. */
    DISALLOWED
  }

  /**
   * Copies the values.
   *
   * @throws EnvException if the name is blank
   */
  public Variable {
    if (name.isBlank()) {
      throw Faults.invalid("", "env_name is missing or blank; name the variable");
    }
    values = List.copyOf(values);
    Objects.requireNonNull(join, "join");
    Objects.requireNonNull(separator, "separator");
  }

  /**
   * Returns a variable with the format's defaults: it prepends, inherits and joins with a colon.
   */
  public static Variable of(String name, String... values) {
    return new Variable(name, List.of(values), Join.PREPEND, true, ":");
  }

  /** Returns this variable with another way of joining. */
  public Variable withJoin(Join join) {
    return new Variable(name, values, join, inherit, separator);
  }

  /** Returns this variable, inheriting or not. */
  public Variable withInherit(boolean inherit) {
    return new Variable(name, values, join, inherit, separator);
  }

  /** Returns this variable with another separator, which may be empty. */
  public Variable withSeparator(String separator) {
    return new Variable(name, values, join, inherit, separator);
  }

  /** Returns the joined values, less duplicates. */
  public String text() {
    return String.join(separator, distinctValues());
  }

  /**
   * Returns the values of both, placed as the later variable's {@link #join} says.
   *
   * @throws EnvException if the names, the separators or {@code inherit} differ, if only one is
   *     {@code DISALLOWED}, or if both are and their texts differ
   */
  public Variable merge(Variable later) {
    if (!name.equals(later.name)) {
      throw conflict("the other variable is " + later.name);
    } else if (!separator.equals(later.separator)) {
      throw conflict(
          "the separators "
              + Escapes.json(separator)
              + " and "
              + Escapes.json(later.separator)
              + " differ");
    } else if (inherit != later.inherit) {
      throw conflict("one definition inherits it and the other does not");
    } else if ((join == Join.DISALLOWED) != (later.join == Join.DISALLOWED)) {
      throw conflict("only one definition has \"join\": \"disallowed\"");
    } else if (join == Join.DISALLOWED && !text().equals(later.text())) {
      throw conflict("the values differ, and \"join\" is \"disallowed\"");
    }
    return join == Join.DISALLOWED ? this : later.joinedWith(values);
  }

  /** Returns the name and the number of values, which may be secret. */
  @Override
  public String toString() {
    return Escapes.oneLine(name)
        + " ("
        + values.size()
        + (values.size() == 1 ? " value)" : " values)");
  }

  /** Returns the text that the variable has over a base value, or null if it is then unset. */
  @Nullable String over(@Nullable String base) {
    if (!inherit || base == null) {
      return values.isEmpty() ? null : text();
    } else if (join != Join.DISALLOWED) {
      return base.isEmpty() ? text() : joinedWith(List.of(base)).text();
    } else if (!text().equals(base)) {
      throw Faults.invalid(
          name,
          "is already set to another value, and \"join\" is \"disallowed\"; unset it, or define it"
              + " with \"inherit\": false");
    }
    return base;
  }

  Variable mapValues(UnaryOperator<String> change) {
    return withValues(values.stream().map(change).toList());
  }

  List<String> distinctValues() {
    if (join == Join.PREPEND) {
      return values.stream().distinct().toList();
    }
    List<String> backwards = new ArrayList<>(values);
    Collections.reverse(backwards);
    List<String> kept = new ArrayList<>(new LinkedHashSet<>(backwards));
    Collections.reverse(kept);
    return kept;
  }

  private Variable joinedWith(List<String> earlier) {
    Stream<List<String>> order =
        join == Join.PREPEND ? Stream.of(values, earlier) : Stream.of(earlier, values);
    return withValues(withValues(order.flatMap(List::stream).toList()).distinctValues());
  }

  private Variable withValues(List<String> values) {
    return new Variable(name, values, join, inherit, separator);
  }

  private EnvException conflict(String reason) {
    return Faults.invalid(name, "cannot be merged: " + reason);
  }
}
