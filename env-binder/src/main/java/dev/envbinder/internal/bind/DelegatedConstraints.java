package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.text.Library;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.TypeModel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns Hibernate Validator's verdicts, its failures and its absence into problems. */
final class DelegatedConstraints {
  /** A broken constraint: the property that it is on, if any, and how to say so after its value. */
  record Verdict(String property, String position, String message) {}

  private DelegatedConstraints() {}

  static void checkMember(
      Binding binding, Member member, @Nullable Found found, @Nullable Object content) {
    run(
        binding,
        member.name,
        () -> binding.report().hiddenParts(member),
        () -> HibernateValidation.ofMember(member, content),
        (property, complaint) -> binding.report().violation(member, found, content, complaint));
  }

  static void checkDerived(
      Binding binding, TypeModel shape, Member derived, @Nullable Object content) {
    run(
        binding,
        shape.prefix,
        () -> binding.report().hiddenParts(shape),
        () -> HibernateValidation.ofMember(derived, content),
        (property, complaint) -> binding.report().violation(shape, derived.property, complaint));
  }

  static void checkWhole(Binding binding, TypeModel shape, Object config) {
    Set<String> checked = new HashSet<>();
    shape.members.forEach(member -> checked.add(member.property));
    shape.derived.forEach(member -> checked.add(member.property));
    run(
        binding,
        shape.prefix,
        () -> binding.report().hiddenParts(shape),
        () -> HibernateValidation.ofWhole(config, checked),
        (property, complaint) -> binding.report().violation(shape, property, complaint));
  }

  private static void run(
      Binding binding,
      String name,
      Supplier<List<String>> hiddenParts,
      Supplier<List<Verdict>> validation,
      BiConsumer<String, String> complain) {
    if (!Library.HIBERNATE_VALIDATOR.isVisibleTo(DelegatedConstraints.class)) {
      String message = "has a constraint that " + Library.HIBERNATE_VALIDATOR.advice();
      binding.problems.add(
          Problem.of(
              Problem.Kind.NOT_FOUND, name, name.isEmpty() ? "the type " + message : message));
      return;
    }
    try {
      for (Verdict verdict : validation.get()) {
        // A custom validator may have put the value in its message.
        String message = Masking.scrub(verdict.message(), hiddenParts.get());
        complain.accept(
            verdict.property(),
            verdict.position()
                + (message.startsWith("must ") ? message : "is refused: " + message));
      }
    } catch (RuntimeException e) {
      List<String> hidden = hiddenParts.get();
      String message = "Hibernate Validator failed: " + Diagnosis.messageOf(e, hidden);
      if (e.getCause() != null) {
        message += ": " + Diagnosis.messageOf(e.getCause(), hidden);
      }
      binding.problems.add(
          Problem.of(Problem.Kind.CONSTRAINT, name, message)
              .withCause(hidden.isEmpty() ? e : null));
    }
  }
}
