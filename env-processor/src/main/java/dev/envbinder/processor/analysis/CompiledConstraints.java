package dev.envbinder.processor.analysis;

import com.palantir.javapoet.CodeBlock;
import dev.envbinder.processor.model.Checks.Compiled;
import dev.envbinder.processor.model.Literals;
import dev.envbinder.spi.Constraint;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Knows Jakarta's own constraints: which types each fits, and how to compile the common ones. */
record CompiledConstraints(Mirrors mirrors) {
  private static final String PACKAGE = "jakarta.validation.constraints.";
  private static final String TEXT = "java.lang.CharSequence";
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(value|min|max|regexp|inclusive)}");
  private static final Set<String> NUMBERS =
      Set.of("Byte", "Short", "Integer", "Long", "Float", "Double", "BigInteger", "BigDecimal");
  private static final Map<String, Integer> PATTERN_FLAGS =
      Map.of(
          "UNIX_LINES", Pattern.UNIX_LINES,
          "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
          "COMMENTS", Pattern.COMMENTS,
          "MULTILINE", Pattern.MULTILINE,
          "DOTALL", Pattern.DOTALL,
          "UNICODE_CASE", Pattern.UNICODE_CASE,
          "CANON_EQ", Pattern.CANON_EQ);

  /** Whether the constraint can apply to the type. One that is not Jakarta's own might. */
  boolean fits(Annotated constraint, TypeMirror type) {
    if (!constraint.name().startsWith(PACKAGE)) {
      return true;
    }
    return switch (constraint.simpleName()) {
      case "Null", "NotNull" -> true;
      case "NotBlank", "Pattern", "Email" -> isAny(type, TEXT);
      case "AssertTrue", "AssertFalse" -> isAny(type, "java.lang.Boolean");
      case "NotEmpty", "Size" ->
          type.getKind() == TypeKind.ARRAY
              || isAny(type, TEXT, "java.util.Collection", "java.util.Map");
      case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
          isAny(
              type, "java.time.temporal.TemporalAccessor", "java.util.Date", "java.util.Calendar");
      default -> isAny(type, TEXT, "java.lang.Number", "javax.money.MonetaryAmount");
    };
  }

  /**
   * Returns null if the constraint is one for Hibernate Validator.
   *
   * @throws IllegalArgumentException if its attributes make no sense
   */
  @Nullable Compiled compile(Annotated constraint, TypeMirror type) {
    Compiled plain = withoutMessage(constraint, type);
    String message = constraint.get("message", String.class);
    if (plain == null || message == null) {
      return plain;
    }
    // Bundles, escapes and attributes that were not written are for Hibernate Validator.
    String rest =
        PLACEHOLDER.matcher(message).replaceAll(p -> constraint.has(p.group(1)) ? "" : "{");
    if (rest.contains("{") || rest.contains("\\")) {
      return null;
    }
    String text =
        PLACEHOLDER
            .matcher(message)
            .replaceAll(
                p ->
                    Matcher.quoteReplacement(
                        String.valueOf(constraint.attributes().get(p.group(1)))));
    return new Compiled(
        plain.constraint().withMessage(text),
        CodeBlock.of("$L.withMessage($L)", plain.code(), Literals.string(text)));
  }

  @Nullable Compiled withoutMessage(Annotated constraint, TypeMirror type) {
    if (!constraint.name().startsWith(PACKAGE)) {
      return null;
    }
    return switch (constraint.simpleName()) {
      case "NotNull" -> compiled(Constraint.notNull(), "notNull()");
      case "NotBlank" -> compiled(Constraint.notBlank(), "notBlank()");
      case "NotEmpty" -> compiled(Constraint.notEmpty(), "notEmpty()");
      case "AssertTrue" -> compiled(Constraint.assertTrue(), "assertTrue()");
      case "AssertFalse" -> compiled(Constraint.assertFalse(), "assertFalse()");
      case "Size" -> size(constraint);
      case "Pattern" -> pattern(constraint);
      default -> isKnownNumber(type) || isText(type) ? bound(constraint) : null;
    };
  }

  private static @Nullable Compiled bound(Annotated constraint) {
    long whole = constraint.get("value", Number.class, 0).longValue();
    String decimal = constraint.get("value", String.class, "");
    boolean inclusive = constraint.get("inclusive", Boolean.class, true);
    return switch (constraint.simpleName()) {
      case "Min" -> min(whole);
      case "Max" -> max(whole);
      case "DecimalMin" ->
          compiled(
              Constraint.decimalMin(decimal, inclusive), "decimalMin($S, $L)", decimal, inclusive);
      case "DecimalMax" ->
          compiled(
              Constraint.decimalMax(decimal, inclusive), "decimalMax($S, $L)", decimal, inclusive);
      case "Positive" -> compiled(Constraint.positive(), "positive()");
      case "PositiveOrZero" -> compiled(Constraint.positiveOrZero(), "positiveOrZero()");
      case "Negative" -> compiled(Constraint.negative(), "negative()");
      case "NegativeOrZero" -> compiled(Constraint.negativeOrZero(), "negativeOrZero()");
      default -> null;
    };
  }

  static Compiled min(long bound) {
    return compiled(Constraint.min(bound), "min($L)", literal(bound));
  }

  static Compiled max(long bound) {
    return compiled(Constraint.max(bound), "max($L)", literal(bound));
  }

  static String literal(long whole) {
    return whole == (int) whole ? String.valueOf(whole) : whole + "L";
  }

  static Compiled size(Annotated constraint) {
    int min = constraint.get("min", Number.class, 0).intValue();
    int max = constraint.get("max", Number.class, Integer.MAX_VALUE).intValue();
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("min must be from 0 to max");
    }
    return max == Integer.MAX_VALUE
        ? compiled(Constraint.size(min, max), "size($L, $T.MAX_VALUE)", min, Integer.class)
        : compiled(Constraint.size(min, max), "size($L, $L)", min, max);
  }

  static Compiled pattern(Annotated constraint) {
    String regexp = constraint.get("regexp", String.class, "");
    int flags = 0;
    for (String flag : constraint.list("flags", String.class)) {
      flags |= PATTERN_FLAGS.getOrDefault(flag, 0);
    }
    return compiled(
        Constraint.pattern(regexp, flags), "pattern($L, $L)", Literals.string(regexp), flags);
  }

  static Compiled compiled(Constraint constraint, String call, Object... arguments) {
    return new Compiled(
        constraint, CodeBlock.of("$T.$L", Constraint.class, CodeBlock.of(call, arguments)));
  }

  boolean isText(TypeMirror type) {
    return isAny(type, TEXT);
  }

  boolean isKnownNumber(TypeMirror type) {
    return NUMBERS.contains(
        Mirrors.nameOf(mirrors.boxed(type)).replaceFirst("^java\\.(lang|math)\\.", ""));
  }

  private boolean isAny(TypeMirror type, String... classNames) {
    return Stream.of(classNames).anyMatch(name -> mirrors.isA(type, name));
  }
}
