package dev.envbinder.processor.analysis;

import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Tells which types are configs. */
final class ConfigTypes {
  private static final String ENV_CONFIG = "dev.envbinder.EnvConfig";

  private ConfigTypes() {}

  static boolean isMarked(TypeElement type) {
    return Annotated.find(type, ENV_CONFIG) != null;
  }

  /** Whether the type itself, rather than a superclass, bears one of the annotations. */
  static boolean asksForBinder(TypeElement type) {
    return isMarked(type) || type.getEnclosedElements().stream().anyMatch(Property::isAnnotated);
  }

  static boolean isOrExtendsConfig(TypeElement type) {
    return Mirrors.lineage(type).stream().anyMatch(ConfigTypes::asksForBinder);
  }

  static boolean isAbstract(TypeElement type) {
    return type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Whether the type is nothing but a choice between its permitted subtypes. */
  static boolean hasVariants(TypeElement type) {
    return isAbstract(type)
        && type.getModifiers().contains(Modifier.SEALED)
        && type.getKind() != ElementKind.ENUM;
  }

  static boolean canBeBuilt(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        || (type.getKind() == ElementKind.CLASS && !isAbstract(type));
  }

  /** An abstract class only lends its fields to subclasses, unless it is a marked sealed one. */
  static boolean getsBinder(TypeElement type) {
    if (hasVariants(type)) {
      return isMarked(type);
    }
    return !(type.getKind() == ElementKind.CLASS && isAbstract(type)) && isOrExtendsConfig(type);
  }

  /** Returns the nearest mark. A variant gets its sealed superclass's prefix by being nested. */
  static @Nullable Annotated markOf(TypeElement type) {
    List<TypeElement> lineage = Mirrors.lineage(type);
    for (int i = lineage.size() - 1; i >= 0; i--) {
      TypeElement ancestor = lineage.get(i);
      if (isMarked(ancestor)) {
        return hasVariants(ancestor) && !ancestor.equals(type)
            ? null
            : Annotated.find(ancestor, ENV_CONFIG);
      }
    }
    return null;
  }
}
