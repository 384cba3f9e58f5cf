package dev.envbinder.processor.analysis;

import static dev.envbinder.processor.analysis.CompiledConstraints.compiled;

import com.palantir.javapoet.CodeBlock;
import dev.envbinder.processor.model.Checks.Compiled;
import dev.envbinder.processor.model.Literals;
import dev.envbinder.spi.Constraint;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;

/**
 * Knows checks that stand in for the everyday constraints of Hibernate Validator. They accept only
 * what it would, so a valid value need not start it.
 */
record PlainChecks(CompiledConstraints known) {
  private static final String JAKARTA = "jakarta.validation.constraints.";
  private static final String HIBERNATE = "org.hibernate.validator.constraints.";

  /** Returns none if Hibernate Validator must always be asked, if only to name a mistake. */
  List<Compiled> of(Annotated constraint, TypeMirror type) {
    try {
      return changesUnwrapping(constraint) ? List.of() : byName(constraint, type);
    } catch (IllegalArgumentException | ArithmeticException malformed) {
      return List.of();
    }
  }

  private List<Compiled> byName(Annotated constraint, TypeMirror type) {
    boolean text = known.isText(type);
    boolean number = text || known.isKnownNumber(type);
    boolean duration = Mirrors.nameOf(type).equals(Duration.class.getName());
    return switch (constraint.name()) {
      case JAKARTA + "Email" -> withPattern(compiled(Constraint.email(), "email()"), constraint);
      case JAKARTA + "Digits" -> number ? digits(constraint) : List.of();
      case HIBERNATE + "URL" -> text ? withPattern(url(constraint), constraint) : List.of();
      case HIBERNATE + "Length" -> text ? List.of(CompiledConstraints.size(constraint)) : List.of();
      case HIBERNATE + "Range" -> number ? range(constraint) : List.of();
      case HIBERNATE + "time.DurationMin", HIBERNATE + "time.DurationMax" ->
          duration ? List.of(durationBound(constraint)) : List.of();
      // One that would be compiled, but for its message.
      default -> Stream.ofNullable(known.withoutMessage(constraint, type)).toList();
    };
  }

  private static boolean changesUnwrapping(Annotated constraint) {
    return constraint.list("payload", TypeMirror.class).stream()
        .anyMatch(type -> Mirrors.nameOf(type).startsWith("jakarta.validation.valueextraction."));
  }

  private static List<Compiled> withPattern(Compiled check, Annotated constraint) {
    return constraint.get("regexp", String.class, ".*").equals(".*")
        ? List.of(check)
        : List.of(check, CompiledConstraints.pattern(constraint));
  }

  private static Compiled url(Annotated constraint) {
    String protocol = constraint.get("protocol", String.class, "");
    String host = constraint.get("host", String.class, "");
    int port = constraint.get("port", Number.class, -1).intValue();
    return compiled(
        Constraint.url(protocol, host, port),
        "url($L, $L, $L)",
        Literals.string(protocol),
        Literals.string(host),
        port);
  }

  private static List<Compiled> digits(Annotated constraint) {
    int integer = constraint.get("integer", Number.class, -1).intValue();
    int fraction = constraint.get("fraction", Number.class, -1).intValue();
    return integer < 0 || fraction < 0
        ? List.of()
        : List.of(
            compiled(Constraint.digits(integer, fraction), "digits($L, $L)", integer, fraction));
  }

  private static List<Compiled> range(Annotated constraint) {
    return List.of(
        CompiledConstraints.min(whole(constraint, "min")),
        CompiledConstraints.max(constraint.get("max", Number.class, Long.MAX_VALUE).longValue()));
  }

  private static Compiled durationBound(Annotated constraint) {
    Duration bound =
        Duration.ofNanos(whole(constraint, "nanos"))
            .plusMillis(whole(constraint, "millis"))
            .plusSeconds(whole(constraint, "seconds"))
            .plusMinutes(whole(constraint, "minutes"))
            .plusHours(whole(constraint, "hours"))
            .plusDays(whole(constraint, "days"));
    boolean inclusive = constraint.get("inclusive", Boolean.class, true);
    CodeBlock code =
        CodeBlock.of(
            "$T.ofSeconds($L, $L)",
            Duration.class,
            CompiledConstraints.literal(bound.getSeconds()),
            bound.getNano());
    return constraint.simpleName().equals("DurationMin")
        ? compiled(Constraint.durationMin(bound, inclusive), "durationMin($L, $L)", code, inclusive)
        : compiled(
            Constraint.durationMax(bound, inclusive), "durationMax($L, $L)", code, inclusive);
  }

  private static long whole(Annotated constraint, String attribute) {
    return constraint.get(attribute, Number.class, 0).longValue();
  }
}
