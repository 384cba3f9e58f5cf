package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.spi.Constraint;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Pattern.Flag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintDef;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.AssertFalseDef;
import org.hibernate.validator.cfg.defs.AssertTrueDef;
import org.hibernate.validator.cfg.defs.DecimalMaxDef;
import org.hibernate.validator.cfg.defs.DecimalMinDef;
import org.hibernate.validator.cfg.defs.MaxDef;
import org.hibernate.validator.cfg.defs.MinDef;
import org.hibernate.validator.cfg.defs.NegativeDef;
import org.hibernate.validator.cfg.defs.NegativeOrZeroDef;
import org.hibernate.validator.cfg.defs.NotBlankDef;
import org.hibernate.validator.cfg.defs.NotEmptyDef;
import org.hibernate.validator.cfg.defs.NotNullDef;
import org.hibernate.validator.cfg.defs.PatternDef;
import org.hibernate.validator.cfg.defs.PositiveDef;
import org.hibernate.validator.cfg.defs.PositiveOrZeroDef;
import org.hibernate.validator.cfg.defs.SizeDef;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;

/** The compiled constraints against the real Hibernate Validator, at the edges of every type. */
class ConstraintVerdictsTest {
  /** Hibernate Validator picks its validator by the declared type. */
  static final class Fields {
    Byte aByte;
    Short aShort;
    Integer anInt;
    Long aLong;
    Float aFloat;
    Double aDouble;
    BigInteger bigInteger;
    BigDecimal bigDecimal;
    String text;
    Boolean flag;
    Duration duration;
    List<String> list;
    Set<String> set;
    Map<String, String> map;
    int[] ints;
    String[] strings;
  }

  private static final long BIG = (1L << 53) + 1;

  private static final Map<String, List<?>> NUMBERS =
      Map.of(
          "aByte", List.of((byte) -1, (byte) 0, (byte) 1, Byte.MAX_VALUE),
          "aShort", List.of((short) -1, (short) 0, (short) 1, Short.MIN_VALUE),
          "anInt", List.of(-1, 0, 1, 2, Integer.MAX_VALUE),
          "aLong", List.of(-1L, 0L, 1L, BIG - 1, BIG, BIG + 1, Long.MIN_VALUE),
          "aFloat",
              List.of(
                  -0f,
                  0f,
                  0.1f,
                  0.5f,
                  1f,
                  -Float.MIN_VALUE,
                  (float) BIG,
                  Float.NaN,
                  Float.NEGATIVE_INFINITY),
          "aDouble",
              List.of(
                  -0d,
                  0d,
                  0.1,
                  0.5,
                  1d,
                  Math.nextDown(1d),
                  (double) BIG,
                  Double.NaN,
                  Double.POSITIVE_INFINITY),
          "bigInteger",
              List.of(
                  BigInteger.ZERO,
                  BigInteger.ONE,
                  BigInteger.TEN.pow(30),
                  BigInteger.TEN.pow(30).negate()),
          "bigDecimal",
              List.of(
                  new BigDecimal("0.00"),
                  new BigDecimal("0.10"),
                  new BigDecimal("0.99999999999999999999"),
                  new BigDecimal("-1e-400")),
          "text", List.of("", "0", "-0", "0.1", "1", " 1", "1e1", "-2", "x", "NaN"));

  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "\t\n",
          "\0",
          "\u00a0",
          "\u2003",
          "a",
          "ab",
          "AB",
          "abc",
          "ab\n",
          "\ud83d\ude00");

  private static final Map<String, List<?>> SIZED =
      Map.of(
          "text", TEXTS,
          "list", List.of(List.of(), List.of("a"), List.of("a", "b"), List.of("a", "b", "c")),
          "set", List.of(Set.of(), Set.of("a", "b")),
          "map", List.of(Map.of(), Map.of("a", "b", "c", "d")),
          "ints", List.of(new int[0], new int[2], new int[3]),
          "strings", List.of(new String[0], new String[2]));

  @Test
  void wholeBounds() {
    for (long bound : new long[] {0, 1, BIG}) {
      agree(Constraint.min(bound), new MinDef().value(bound), NUMBERS);
      agree(Constraint.max(bound), new MaxDef().value(bound), NUMBERS);
    }
  }

  @Test
  void decimalBounds() {
    for (String bound : List.of("0", "0.1", "1")) {
      for (boolean inclusive : List.of(true, false)) {
        agree(
            Constraint.decimalMin(bound, inclusive),
            new DecimalMinDef().value(bound).inclusive(inclusive),
            NUMBERS);
        agree(
            Constraint.decimalMax(bound, inclusive),
            new DecimalMaxDef().value(bound).inclusive(inclusive),
            NUMBERS);
      }
    }
  }

  @Test
  void signs() {
    agree(Constraint.positive(), new PositiveDef(), NUMBERS);
    agree(Constraint.positiveOrZero(), new PositiveOrZeroDef(), NUMBERS);
    agree(Constraint.negative(), new NegativeDef(), NUMBERS);
    agree(Constraint.negativeOrZero(), new NegativeOrZeroDef(), NUMBERS);
  }

  @Test
  void sizesTextAndTruth() {
    agree(Constraint.notNull(), new NotNullDef(), SIZED);
    agree(Constraint.notEmpty(), new NotEmptyDef(), SIZED);
    agree(Constraint.size(2, 2), new SizeDef().min(2).max(2), SIZED);
    agree(Constraint.notBlank(), new NotBlankDef(), Map.of("text", TEXTS));
    agree(Constraint.pattern("ab?$", 0), new PatternDef().regexp("ab?$"), Map.of("text", TEXTS));
    agree(
        Constraint.pattern("ab", Pattern.CASE_INSENSITIVE),
        new PatternDef().regexp("ab").flags(new Flag[] {Flag.CASE_INSENSITIVE}),
        Map.of("text", TEXTS));
    agree(Constraint.assertTrue(), new AssertTrueDef(), Map.of("flag", List.of(true, false)));
    agree(Constraint.assertFalse(), new AssertFalseDef(), Map.of("flag", List.of(true, false)));
  }

  /** Returns a validator that finds the constraint on those {@link Fields}. */
  static Validator validator(ConstraintDef<?, ?> real, Set<String> fields) {
    HibernateValidatorConfiguration configuration =
        Validation.byProvider(HibernateValidator.class)
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator());
    ConstraintMapping mapping = configuration.createConstraintMapping();
    var type = mapping.type(Fields.class);
    fields.forEach(field -> type.field(field).constraint(real.message("no")));
    return configuration.addMapping(mapping).buildValidatorFactory().getValidator();
  }

  private static void agree(
      Constraint compiled, ConstraintDef<?, ?> real, Map<String, List<?>> samples) {
    Validator validator = validator(real, samples.keySet());
    List<String> disagreements = new ArrayList<>();
    samples.forEach(
        (field, values) -> {
          for (Object value : Arrays.copyOf(values.toArray(), values.size() + 1)) {
            if (compiled.violations(value).isEmpty()
                != validator.validateValue(Fields.class, field, value).isEmpty()) {
              disagreements.add(field + " = " + value);
            }
          }
        });
    assertThat(disagreements).as("%s", compiled).isEmpty();
  }
}
