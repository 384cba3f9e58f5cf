package dev.envbinder.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.spi.Constraint;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constraints on a property.
 *
 * @param holder those for Hibernate Validator
 */
public record Checks(List<Compiled> compiled, @Nullable Holder holder) {

  /**
   * Returns checks that together accept only what is valid, and need no holder. Null if Hibernate
   * Validator must be asked about every value.
   */
  public @Nullable List<Compiled> direct() {
    if (holder == null) {
      return compiled;
    }
    return holder.plain().isEmpty()
        ? null
        : Stream.concat(compiled.stream(), holder.plain().stream()).toList();
  }

  /** A constraint, and the code that makes it. */
  public record Compiled(Constraint constraint, CodeBlock code) {}

  /**
   * A class to generate, which holds a property's content and bears its constraints.
   *
   * @param names what the documentation calls the constraints
   * @param plain what passes all of these meets the constraints; empty if one has no such check
   */
  public record Holder(TypeName type, List<Slot> slots, List<String> names, List<Compiled> plain) {}

  /**
   * A property of a holder. One is enough, unless the annotations cannot stand in one place.
   *
   * @param type with the constraints on its type arguments
   */
  public record Slot(Kind kind, TypeName type, List<AnnotationSpec> annotations) {
    public enum Kind {
      FIELD,
      GETTER,
      /** In an {@code Optional}: Hibernate Validator ignores a field's own type annotations. */
      TYPE_ARGUMENT
    }
  }
}
