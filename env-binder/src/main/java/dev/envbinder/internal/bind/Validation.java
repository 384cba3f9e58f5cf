package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.Unwrap;
import dev.envbinder.read.Reader;
import dev.envbinder.spi.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Applies the compiled constraints, and passes the others on. It asks the bind only for wording.
 */
final class Validation {
  private final Binding binding;

  Validation(Binding binding) {
    this.binding = binding;
  }

  /** Checks a value that has no {@code Optional} around it. A group has no variable found. */
  List<Problem> ofMember(Member member, @Nullable Found found, @Nullable Object value) {
    boolean wrapped = member instanceof SettingModel setting && setting.secret;
    Object content = wrapped ? Unwrap.secret(value) : value;
    List<Problem> problems = new ArrayList<>();
    for (Constraint constraint : member.constraints) {
      List<String> complaints = constraint.violations(content);
      if (!complaints.isEmpty()) {
        Violations violations = new Violations(binding.report(), member, found, content);
        for (String complaint : complaints) {
          problems.add(violations.of(complaint));
        }
      }
    }
    if (member.needsValidator(content)) {
      problems.addAll(DelegatedConstraints.ofMember(binding.report(), member, found, content));
    }
    return problems;
  }

  /** Checks what only the built config shows: initializers, derived properties, and itself. */
  List<Problem> ofConfig(TypeModel model, List<Reader<?>> readers, Object config) {
    List<Problem> problems = new ArrayList<>();
    try {
      @Nullable Object[] values = model.mapping.extract(config);
      for (int i = 0; i < values.length; i++) {
        if (!readers.get(i).isPresent() && !isEmptyOptional(values[i])) {
          problems.addAll(ofMember(model.members.get(i), null, Unwrap.optional(values[i])));
        }
      }
      for (Member property : model.derived) {
        Object value = Objects.requireNonNull(property.getter).apply(config);
        if (!isEmptyOptional(value)) {
          problems.addAll(ofDerived(model, property, Unwrap.secret(Unwrap.optional(value))));
        }
      }
    } catch (RuntimeException e) {
      problems.add(binding.report().typeRefused(model, readers, e));
    }
    if (model.validatesWhole) {
      problems.addAll(DelegatedConstraints.ofWhole(binding.report(), model, config));
    }
    return problems;
  }

  private List<Problem> ofDerived(TypeModel model, Member property, @Nullable Object content) {
    List<Problem> problems = new ArrayList<>();
    for (Constraint constraint : property.constraints) {
      for (String complaint : constraint.violations(content)) {
        problems.add(binding.report().violation(model, property.property, complaint));
      }
    }
    if (property.needsValidator(content)) {
      problems.addAll(DelegatedConstraints.ofDerived(binding.report(), model, property, content));
    }
    return problems;
  }

  private static boolean isEmptyOptional(@Nullable Object value) {
    return value != null && Unwrap.optional(value) == null;
  }
}
