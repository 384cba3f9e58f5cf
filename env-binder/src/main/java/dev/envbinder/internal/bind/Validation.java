package dev.envbinder.internal.bind;

import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.model.Contents;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.read.Reader;
import dev.envbinder.spi.Constraint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies the compiled constraints, and passes the others on. */
final class Validation {
  private final Binding binding;

  Validation(Binding binding) {
    this.binding = binding;
  }

  /** Checks a value that has no {@code Optional} around it. A group has no variable found. */
  void check(Member member, @Nullable Found found, @Nullable Object value) {
    boolean wrapped = member instanceof SettingModel variable && variable.secret;
    Object content = wrapped ? Contents.revealed(value) : value;
    for (Constraint constraint : member.constraints) {
      for (String complaint : constraint.violations(content)) {
        binding.report().violation(member, found, content, complaint);
      }
    }
    if (member.isDelegated()) {
      DelegatedConstraints.checkMember(binding, member, found, content);
    }
  }

  /** Checks what only the built config shows: initializers, derived properties, and itself. */
  void checkConfig(TypeModel shape, List<Reader<?>> readers, Object config) {
    try {
      @Nullable Object[] values = shape.mapping.extract(config);
      for (int i = 0; i < values.length; i++) {
        if (!readers.get(i).isPresent() && !isEmptyOptional(values[i])) {
          check(shape.members.get(i), null, Contents.of(values[i]));
        }
      }
      for (Member property : shape.derived) {
        Object value = Objects.requireNonNull(property.getter).apply(config);
        if (!isEmptyOptional(value)) {
          checkDerived(shape, property, Contents.revealed(Contents.of(value)));
        }
      }
    } catch (RuntimeException e) {
      binding.report().typeRefused(shape, readers, e);
    }
    if (shape.validatesWhole) {
      DelegatedConstraints.checkWhole(binding, shape, config);
    }
  }

  private void checkDerived(TypeModel shape, Member property, @Nullable Object content) {
    for (Constraint constraint : property.constraints) {
      for (String complaint : constraint.violations(content)) {
        binding.report().violation(shape, property.property, complaint);
      }
    }
    if (property.isDelegated()) {
      DelegatedConstraints.checkDerived(binding, shape, property, content);
    }
  }

  private static boolean isEmptyOptional(@Nullable Object value) {
    return value != null && Contents.of(value) == null;
  }
}
