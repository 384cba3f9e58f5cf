package dev.envbinder.processor.analysis;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.spi.Mapping;
import java.lang.invoke.MethodHandles;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Lombok moves the initializer of a {@code @Builder.Default} field into a private method. It is the
 * method that is sought, since the annotation is in no class file.
 */
final class BuilderDefaults {
  private static final String PREFIX = "$default$";

  private BuilderDefaults() {}

  static List<String> methodsIn(Mirrors mirrors, TypeElement owner) {
    return mirrors.staticMethodsOf(owner).keySet().stream()
        .filter(name -> name.startsWith(PREFIX))
        .toList();
  }

  static boolean exists(Mirrors mirrors, Element field) {
    return mirrors
        .staticMethodsOf(Mirrors.ownerOf(field))
        .containsKey(PREFIX + field.getSimpleName());
  }

  /** Returns an expression for the default. */
  static CodeBlock call(Mirrors mirrors, TypeElement config, Element field) {
    return CodeBlock.of(
        "$T.<$T>call($T.lookup(), $L, $S)",
        Mapping.class,
        TypeName.get(mirrors.boxed(mirrors.asMemberOf(config, field))),
        MethodHandles.class,
        mirrors.classOf(config, Mirrors.ownerOf(field)),
        PREFIX + field.getSimpleName());
  }
}
