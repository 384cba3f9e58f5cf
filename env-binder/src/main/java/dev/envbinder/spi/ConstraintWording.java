package dev.envbinder.spi;

import dev.envbinder.core.Secret;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says how a value, or which of its parts, breaks a compiled constraint. */
final class ConstraintWording {
  private ConstraintWording() {}

  static String about(Constraint constraint, @Nullable String ownMessage) {
    if (ownMessage != null) {
      return ownMessage.startsWith("must ") ? ownMessage : "is refused: " + ownMessage;
    }
    List<Object> arguments = constraint.arguments();
    boolean inclusive = arguments.size() < 2 || !arguments.get(1).equals(false);
    return "must "
        + switch (constraint.name()) {
          case "NotNull" -> "not be null";
          case "NotBlank" -> "not be blank";
          case "NotEmpty" -> "not be empty";
          case "Size" -> "have a size of " + range((int) arguments.get(0), (int) arguments.get(1));
          case "Min", "DecimalMin" ->
              (inclusive ? "be at least " : "be more than ") + arguments.get(0);
          case "Max", "DecimalMax" ->
              (inclusive ? "be at most " : "be less than ") + arguments.get(0);
          case "Positive" -> "be more than 0";
          case "PositiveOrZero" -> "be at least 0";
          case "Negative" -> "be less than 0";
          case "NegativeOrZero" -> "be at most 0";
          case "Pattern" -> "match " + arguments.get(0);
          case "AssertTrue" -> "be true";
          default -> "be false";
        };
  }

  static List<String> aboutParts(
      Constraint constraint, String part, @Nullable String ownMessage, @Nullable Object whole) {
    List<String> complaints = new ArrayList<>();
    int position = 0;
    for (Object item : parts(part, whole)) {
      position++;
      if (!constraint.accepts(item instanceof Secret<?> secret ? secret.reveal() : item)) {
        complaints.add(
            "has a bad " + part + " " + position + ", which " + about(constraint, ownMessage));
      }
    }
    return complaints;
  }

  private static Collection<?> parts(String part, @Nullable Object whole) {
    if (whole instanceof Map<?, ?> map) {
      return part.equals("key") ? map.keySet() : map.values();
    } else if (whole instanceof Collection<?> items) {
      return items;
    }
    List<Object> items = new ArrayList<>();
    for (int i = 0; whole != null && i < Array.getLength(whole); i++) {
      items.add(Array.get(whole, i));
    }
    return items;
  }

  private static String range(int min, int max) {
    if (max == Integer.MAX_VALUE) {
      return "at least " + min;
    }
    return min == max ? String.valueOf(min) : min == 0 ? "at most " + max : min + " to " + max;
  }
}
