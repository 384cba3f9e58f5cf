package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.text.Library;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns Hibernate Validator's verdicts, its failures and its absence into problems. */
final class DelegatedConstraints {
  /** A broken constraint: the property that it is on, if any, and how to say so after its value. */
  record Verdict(String property, String position, String message) {}

  private DelegatedConstraints() {}

  static List<Problem> ofMember(
      Report report, Member member, @Nullable Found found, @Nullable Object content) {
    Violations violations = new Violations(report, member, found, content);
    return run(
        member.name,
        () -> report.hiddenParts(member),
        () -> HibernateValidation.ofMember(member, content),
        (property, complaint) -> violations.of(complaint));
  }

  static List<Problem> ofDerived(
      Report report, TypeModel model, Member derived, @Nullable Object content) {
    return run(
        model.prefix,
        () -> report.hiddenParts(model),
        () -> HibernateValidation.ofMember(derived, content),
        (property, complaint) -> report.violation(model, derived.property, complaint));
  }

  static List<Problem> ofWhole(Report report, TypeModel model, Object config) {
    Set<String> checked = new HashSet<>();
    model.members.forEach(member -> checked.add(member.property));
    model.derived.forEach(member -> checked.add(member.property));
    return run(
        model.prefix,
        () -> report.hiddenParts(model),
        () -> HibernateValidation.ofWhole(config, checked),
        (property, complaint) -> report.violation(model, property, complaint));
  }

  private static List<Problem> run(
      String name,
      Supplier<List<String>> hiddenParts,
      Supplier<List<Verdict>> validation,
      BiFunction<String, String, Problem> complain) {
    if (!Library.HIBERNATE_VALIDATOR.isVisibleTo(DelegatedConstraints.class)) {
      String message = "has a constraint that " + Library.HIBERNATE_VALIDATOR.advice();
      return List.of(
          Problem.of(
              Problem.Kind.NOT_FOUND, name, name.isEmpty() ? "the type " + message : message));
    }
    try {
      List<Problem> problems = new ArrayList<>();
      List<Verdict> verdicts = validation.get();
      List<String> hidden = verdicts.isEmpty() ? List.of() : hiddenParts.get();
      // A custom validator may have put the value in its message. Bad items mostly share one.
      Map<String, String> scrubbed = new HashMap<>();
      for (Verdict verdict : verdicts) {
        String message =
            scrubbed.computeIfAbsent(verdict.message(), text -> Masking.scrub(text, hidden));
        String complaint = Diagnosis.asComplaint(message);
        problems.add(complain.apply(verdict.property(), verdict.position() + complaint));
      }
      return problems;
    } catch (RuntimeException e) {
      List<String> hidden = hiddenParts.get();
      String message = "Hibernate Validator failed: " + Diagnosis.messageOf(e, hidden);
      if (e.getCause() != null) {
        message += ": " + Diagnosis.messageOf(e.getCause(), hidden);
      }
      return List.of(
          Problem.of(Problem.Kind.CONSTRAINT, name, message)
              .withCause(hidden.isEmpty() ? e : null));
    }
  }
}
