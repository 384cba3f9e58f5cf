package dev.envbinder.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;

/** How generated code reaches a property. */
public sealed interface Access {
  record Field(String name) implements Access {}

  /** Where the method is overloaded, a primitive must be passed unboxed to pick the right one. */
  record Method(String name, boolean overloaded) implements Access {}

  record Constructor(boolean overloaded) implements Access {}

  /** A field that only a {@code VarHandle} reaches. The owner is an expression for its class. */
  record Handle(CodeBlock owner, String name, TypeName erasedType) implements Access {}
}
