package dev.envbinder.processor.analysis;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.spi.Mapping;
import java.lang.invoke.MethodHandles;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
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

  /**
   * Whether there is a default, and it is used. A {@code defaultValue} wins over it, also from
   * inside a group that needs no variable: {@code Pool pool = new Pool()} would leave that setting
   * zero.
   */
  static boolean holds(Mirrors mirrors, Property property) {
    if (!exists(mirrors, property.field())) {
      return false;
    }
    TypeElement group = property.group() == null ? null : Mirrors.elementOf(property.type());
    if (group == null || group.getKind() != ElementKind.CLASS) {
      return true;
    }
    List<Property> members = new PropertyFinder(mirrors, group).find(true);
    return members.stream().noneMatch(BuilderDefaults::hasDefaultValue)
        || members.stream().anyMatch(member -> needsVariable(mirrors, member));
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

  private static boolean hasDefaultValue(Property member) {
    return member.env() != null && member.env().has("defaultValue");
  }

  private static boolean needsVariable(Mirrors mirrors, Property member) {
    return member.group() == null
        && !hasDefaultValue(member)
        && !member.mayStayUnset()
        && !exists(mirrors, member.field())
        && mirrors.optionalContent(member.type()) == null;
  }
}
