package dev.envbinder.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.spi.Constraint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constraints on a property.
 *
 * @param holder those for Hibernate Validator
 * @param declaredBy an expression for the class whose annotations only the run time can read
 */
public record Checks(
    List<Compiled> compiled, @Nullable Holder holder, @Nullable CodeBlock declaredBy) {
  public static final Checks NONE = new Checks(List.of(), null, null);

  /** A constraint, and the code that makes it. */
  public record Compiled(Constraint constraint, CodeBlock code) {}

  /**
   * A class to generate, whose one field holds a property's content and bears its constraints.
   *
   * @param annotatedType the content's type, with the constraints on its type arguments
   */
  public record Holder(
      TypeName type,
      TypeName annotatedType,
      List<AnnotationSpec> onField,
      List<AnnotationSpec> onGetter,
      List<String> names) {}
}
