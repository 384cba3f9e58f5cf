package dev.envbinder.spi;

import dev.envbinder.core.Secret;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Jakarta constraint that the processor compiled. Each factory stands for the annotation of its
 * name, and gives the verdicts of Hibernate Validator. Immutable.
 *
 * <p>A <em>plain check</em> gives only half a verdict: Hibernate Validator accepts whatever it
 * accepts, and has to be asked about the rest.
 */
public final class Constraint {
  private final String name;
  private final List<Object> arguments;
  private final String target;
  private final @Nullable String message;

  private Constraint(String name, List<Object> arguments, String target, @Nullable String message) {
    this.name = name;
    this.arguments = arguments;
    this.target = target;
    this.message = message;
  }

  private static Constraint of(String name, Object... arguments) {
    return new Constraint(name, List.of(arguments), "value", null);
  }

  /** Returns {@code @NotNull}. */
  public static Constraint notNull() {
    return of("NotNull");
  }

  /** Returns {@code @NotBlank}. */
  public static Constraint notBlank() {
    return of("NotBlank");
  }

  /** Returns {@code @NotEmpty}. */
  public static Constraint notEmpty() {
    return of("NotEmpty");
  }

  /** Returns {@code @Size}. */
  public static Constraint size(int min, int max) {
    return of("Size", min, max);
  }

  /** Returns {@code @Min}. */
  public static Constraint min(long value) {
    return of("Min", value);
  }

  /** Returns {@code @Max}. */
  public static Constraint max(long value) {
    return of("Max", value);
  }

  /** Returns {@code @DecimalMin}. */
  public static Constraint decimalMin(String value, boolean inclusive) {
    return of("DecimalMin", new BigDecimal(value), inclusive);
  }

  /** Returns {@code @DecimalMax}. */
  public static Constraint decimalMax(String value, boolean inclusive) {
    return of("DecimalMax", new BigDecimal(value), inclusive);
  }

  /** Returns {@code @Positive}. */
  public static Constraint positive() {
    return of("Positive");
  }

  /** Returns {@code @PositiveOrZero}. */
  public static Constraint positiveOrZero() {
    return of("PositiveOrZero");
  }

  /** Returns {@code @Negative}. */
  public static Constraint negative() {
    return of("Negative");
  }

  /** Returns {@code @NegativeOrZero}. */
  public static Constraint negativeOrZero() {
    return of("NegativeOrZero");
  }

  /** Returns {@code @Pattern}, with the flags of {@link Pattern}. */
  public static Constraint pattern(String regexp, int flags) {
    return of("Pattern", Pattern.compile(regexp, flags));
  }

  /** Returns {@code @AssertTrue}. */
  public static Constraint assertTrue() {
    return of("AssertTrue");
  }

  /** Returns {@code @AssertFalse}. */
  public static Constraint assertFalse() {
    return of("AssertFalse");
  }

  /** Returns the plain check of {@code @Email}, without its pattern. */
  public static Constraint email() {
    return of("Email");
  }

  /**
   * Returns the plain check of {@code @URL}, without its pattern. Empty text and the port -1 stand
   * for any.
   */
  public static Constraint url(String protocol, String host, int port) {
    return of("URL", protocol, host, port);
  }

  /** Returns the plain check of {@code @Digits}. */
  public static Constraint digits(int integer, int fraction) {
    return of("Digits", integer, fraction);
  }

  /** Returns the plain check of {@code @DurationMin}. */
  public static Constraint durationMin(Duration value, boolean inclusive) {
    return of("DurationMin", value, inclusive);
  }

  /** Returns the plain check of {@code @DurationMax}. */
  public static Constraint durationMax(Duration value, boolean inclusive) {
    return of("DurationMax", value, inclusive);
  }

  /** Applies this to each item of a collection or an array, or to each value of a map. */
  public Constraint onItems() {
    return new Constraint(name, arguments, "item", message);
  }

  /** Applies this to each key of a map. */
  public Constraint onKeys() {
    return new Constraint(name, arguments, "key", message);
  }

  /** Replaces the usual complaint. */
  public Constraint withMessage(String message) {
    return new Constraint(name, arguments, target, message);
  }

  /** Returns the annotation's simple name. */
  public String name() {
    return name;
  }

  /** Returns the factory's arguments; a decimal as a {@code BigDecimal}, a pattern compiled. */
  public List<Object> arguments() {
    return arguments;
  }

  /**
   * Checks a member's content, with no {@code Optional} or {@code Secret} around it.
   *
   * @return none if it passes, or complaints to follow the value, which hold no part of it
   */
  public List<String> violations(@Nullable Object value) {
    if (target.equals("value")) {
      return accepts(value) ? List.of() : List.of(ConstraintWording.about(this, message));
    }
    List<String> complaints = new ArrayList<>();
    int position = 0;
    for (Object part : partsOf(value)) {
      position++;
      if (!accepts(part instanceof Secret<?> secret ? secret.reveal() : part)) {
        complaints.add(ConstraintWording.aboutPart(this, message, target, position));
      }
    }
    return complaints;
  }

  /** Returns the rule in words, such as {@code must be at least 1}. */
  @Override
  public String toString() {
    return (target.equals("value") ? "" : "each " + target + " ")
        + ConstraintWording.about(this, null);
  }

  private Collection<?> partsOf(@Nullable Object whole) {
    if (whole instanceof Map<?, ?> map) {
      return target.equals("key") ? map.keySet() : map.values();
    } else if (whole instanceof Collection<?> items) {
      return items;
    }
    List<Object> items = new ArrayList<>();
    for (int i = 0; whole != null && i < Array.getLength(whole); i++) {
      items.add(Array.get(whole, i));
    }
    return items;
  }

  private boolean accepts(@Nullable Object value) {
    if (value == null) {
      return !name.startsWith("Not");
    }
    return switch (name) {
      case "NotNull" -> true;
      case "NotBlank" -> !value.toString().isBlank();
      case "NotEmpty" -> sizeOf(value) > 0;
      case "Size" ->
          sizeOf(value) >= (int) arguments.get(0) && sizeOf(value) <= (int) arguments.get(1);
      case "Pattern" -> ((Pattern) arguments.get(0)).matcher((CharSequence) value).matches();
      case "AssertTrue" -> (boolean) value;
      case "AssertFalse" -> !(boolean) value;
      case "Email" -> PlainValues.isEmail(value.toString());
      case "URL" ->
          PlainValues.isUrl(
              value.toString(),
              (String) arguments.get(0),
              (String) arguments.get(1),
              (int) arguments.get(2));
      case "Digits" -> PlainValues.hasDigits(value, (int) arguments.get(0), (int) arguments.get(1));
      case "DurationMin", "DurationMax" ->
          isOnAllowedSide(((Duration) value).compareTo((Duration) arguments.get(0)));
      default -> isWithinBound(value);
    };
  }

  private boolean isWithinBound(Object value) {
    if (value instanceof CharSequence) {
      try {
        return isWithinBound(new BigDecimal(value.toString()));
      } catch (NumberFormatException notANumber) {
        return false;
      }
    }
    Number number = (Number) value;
    if (Double.isNaN(isFloating(number) ? number.doubleValue() : 0)) {
      return false;
    }
    return isOnAllowedSide(
        compare(number, arguments.isEmpty() ? Long.valueOf(0) : (Number) arguments.get(0)));
  }

  /** Judges how a value compares to the bound. */
  private boolean isOnAllowedSide(int order) {
    if (order == 0) {
      return arguments.isEmpty()
          ? name.endsWith("OrZero")
          : arguments.size() == 1 || (boolean) arguments.get(1);
    }
    return (order > 0) == (name.endsWith("Min") || name.startsWith("Positive"));
  }

  /** Compares as Hibernate Validator does: to a whole bound, negative zero is less than zero. */
  private static int compare(Number number, Number bound) {
    if (bound instanceof Long whole) {
      if (number instanceof Double) {
        return Double.compare(number.doubleValue(), whole.doubleValue());
      } else if (number instanceof Float) {
        return Float.compare(number.floatValue(), whole.floatValue());
      } else if (number instanceof Integer || number instanceof Long) {
        return Long.compare(number.longValue(), whole);
      }
    } else if (isFloating(number) && Double.isInfinite(number.doubleValue())) {
      return Double.compare(number.doubleValue(), 0);
    }
    return decimal(number).compareTo(decimal(bound));
  }

  private static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    return isFloating(number)
        ? BigDecimal.valueOf(number.doubleValue())
        : BigDecimal.valueOf(number.longValue());
  }

  private static boolean isFloating(Number number) {
    return number instanceof Double || number instanceof Float;
  }

  private static int sizeOf(Object value) {
    if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof Collection<?> items) {
      return items.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : Array.getLength(value);
  }
}
