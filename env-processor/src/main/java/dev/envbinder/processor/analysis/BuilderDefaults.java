package dev.envbinder.processor.analysis;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.spi.Mapping;
import java.lang.invoke.MethodHandles;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Lombok moves the initializer of a {@code @Builder.Default} field into a private method. It is the
 * method that is sought, since the annotation is in no class file.
 */
final class BuilderDefaults {
  private BuilderDefaults() {}

  static String methodOf(Element field) {
    return "$default$" + field.getSimpleName();
  }

  static boolean exists(Element field) {
    return Mirrors.staticMethod(Mirrors.ownerOf(field), methodOf(field)) != null;
  }

  /** Returns an expression for the default. */
  static CodeBlock call(Mirrors mirrors, TypeElement config, Element field) {
    return CodeBlock.of(
        "$T.<$T>call($T.lookup(), $L, $S)",
        Mapping.class,
        TypeName.get(mirrors.boxed(mirrors.asMemberOf(config, field))),
        MethodHandles.class,
        mirrors.classOf(config, Mirrors.ownerOf(field)),
        methodOf(field));
  }
}
