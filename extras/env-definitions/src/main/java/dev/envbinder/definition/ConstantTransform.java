package dev.envbinder.definition;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An edit to constants for one {@link FileTransform} alone, such as doubling the backslashes of a
 * path that goes into source code. Immutable.
 *
 * @param pattern the literal text to find
 * @param replacement {@code with}, the text to put in its place
 * @param constants {@code in}, the names of the constants to edit
 */
public record ConstantTransform(String pattern, String replacement, List<String> constants) {
  /**
   * Copies the names.
   *
   * @throws EnvException if there is a replacement but no pattern
   */
  public ConstantTransform {
    Objects.requireNonNull(replacement, "replacement");
    if (pattern.isEmpty() && !replacement.isEmpty()) {
      throw Faults.invalid("", "pattern is missing or empty; give the text to replace");
    }
    constants = List.copyOf(constants);
  }

  /** Returns the constants' names, and no text, which may be secret. */
  @Override
  public String toString() {
    return "transform of the constants " + constants;
  }

  void edit(Map<String, String> values) {
    for (String name : constants) {
      String value = values.get(name);
      if (value == null) {
        throw new EnvException(
            Problem.of(
                Problem.Kind.MISSING,
                name,
                "const_transforms edits a constant that was not given; pass it with the others"));
      }
      if (!pattern.isEmpty()) {
        values.put(name, Constants.replace(name, value, pattern, replacement));
      }
    }
  }
}
