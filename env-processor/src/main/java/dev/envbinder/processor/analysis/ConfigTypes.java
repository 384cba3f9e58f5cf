package dev.envbinder.processor.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  private static boolean isOrExtendsConfig(TypeElement type) {
    return Mirrors.lineage(type).stream().anyMatch(ConfigTypes::asksForBinder);
  }

  private static boolean isAbstract(TypeElement type) {
    return type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Whether the type is nothing but a choice between its permitted subtypes. */
  static boolean hasVariants(TypeElement type) {
    return isAbstract(type)
        && type.getKind() != ElementKind.ENUM
        && (type.getModifiers().contains(Modifier.SEALED)
            || KotlinClass.is(type, KotlinClass.Kind.SEALED));
  }

  static boolean canBeGroup(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        || (hasVariants(type) && !Mirrors.isOfJdk(type))
        || (canBeBuilt(type)
            && (isOrExtendsConfig(type) || KotlinClass.is(type, KotlinClass.Kind.CLASS)));
  }

  static boolean canBeBuilt(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        || (type.getKind() == ElementKind.CLASS && !isAbstract(type));
  }

  static boolean getsBinder(TypeElement type) {
    return hasVariants(type) ? isMarked(type) : !isBase(type) && isOrExtendsConfig(type);
  }

  /** Whether the class is never built itself, and has its annotated fields for its subclasses. */
  static boolean onlyLendsFields(TypeElement type) {
    return isBase(type) && asksForBinder(type) && !getsBinder(type);
  }

  /** No round need hold a generic class's subclasses, so it is enough that it can have some. */
  private static boolean isBase(TypeElement type) {
    boolean isOpenGeneric =
        !type.getTypeParameters().isEmpty() && !type.getModifiers().contains(Modifier.FINAL);
    return type.getKind() == ElementKind.CLASS && (isAbstract(type) || isOpenGeneric);
  }

  /**
   * Whether {@code allFields} covers the fields that a config has from one of its classes. It
   * covers those that the marked class inherits, and reaches subclasses and variants until another
   * mark.
   */
  static boolean bindsAllFields(TypeElement config, TypeElement owner) {
    List<TypeElement> lineage = Mirrors.lineage(config);
    return lineage.subList(lineage.indexOf(owner), lineage.size()).stream()
        .map(
            heir ->
                Mirrors.supertypes(heir).stream()
                    .map(supertype -> Annotated.find(supertype, ENV_CONFIG))
                    .filter(Objects::nonNull)
                    .findFirst())
        .flatMap(Optional::stream)
        .anyMatch(mark -> mark.get("allFields", Boolean.class, false));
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
