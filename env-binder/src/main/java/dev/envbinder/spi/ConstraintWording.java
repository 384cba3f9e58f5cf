package dev.envbinder.spi;

import dev.envbinder.core.internal.lookup.Diagnosis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says how a value, or which of its parts, breaks a compiled constraint. */
final class ConstraintWording {
  private ConstraintWording() {}

  static String about(Constraint constraint, @Nullable String ownMessage) {
    if (ownMessage != null) {
      return Diagnosis.asComplaint(ownMessage);
    }
    List<Object> arguments = constraint.arguments();
    boolean inclusive = arguments.size() < 2 || !arguments.get(1).equals(false);
    return "must "
        + switch (constraint.name()) {
          case "NotNull" -> "not be null";
          case "NotBlank" -> "not be blank";
          case "NotEmpty" -> "not be empty";
          case "Size" -> "have a size of " + range((int) arguments.get(0), (int) arguments.get(1));
          case "Min", "DecimalMin", "DurationMin" ->
              (inclusive ? "be at least " : "be more than ") + arguments.get(0);
          case "Max", "DecimalMax", "DurationMax" ->
              (inclusive ? "be at most " : "be less than ") + arguments.get(0);
          case "Positive" -> "be more than 0";
          case "PositiveOrZero" -> "be at least 0";
          case "Negative" -> "be less than 0";
          case "NegativeOrZero" -> "be at most 0";
          case "Pattern" -> "match " + arguments.get(0);
          case "Email" -> "be a plain email address";
          case "URL" -> "be a plain URL";
          case "Digits" ->
              "have at most %s digits before the point and %s after it"
                  .formatted(arguments.toArray());
          case "AssertTrue" -> "be true";
          default -> "be false";
        };
  }

  static String aboutPart(
      Constraint constraint, @Nullable String ownMessage, String part, int position) {
    return "has a bad " + part + " " + position + ", which " + about(constraint, ownMessage);
  }

  private static String range(int min, int max) {
    if (max == Integer.MAX_VALUE) {
      return "at least " + min;
    }
    return min == max ? String.valueOf(min) : min == 0 ? "at most " + max : min + " to " + max;
  }
}
