package dev.envbinder.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a binder comes by an instance, before it assigns the members that are no arguments. */
public record Construction(Kind kind, List<Argument> arguments) {
  /** A constructor that takes nothing. It also stands in for a type that is never built. */
  public static final Construction NO_ARGUMENTS = new Construction(Kind.CONSTRUCTOR, List.of());

  public enum Kind {
    CONSTRUCTOR,
    /** The synthetic constructor that applies Kotlin's default arguments. */
    KOTLIN_DEFAULTS,
    KOTLIN_OBJECT
  }

  /**
   * What is passed for one parameter.
   *
   * @param member its index, or -1 for a parameter that always takes its default
   * @param builderDefault an expression for Lombok's default of such a parameter
   */
  public record Argument(int member, TypeName erasedType, @Nullable CodeBlock builderDefault) {
    public boolean isBound() {
      return member >= 0;
    }
  }
}
