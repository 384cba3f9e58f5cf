package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import dev.envbinder.processor.model.ConfigModel;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** What is known of the compilation around a type. It holds names, as elements last one round. */
final class Compilation {
  final ProcessingEnvironment environment;
  private final Set<String> sourceTypes = new HashSet<>();

  /** The types first seen in this round, to which Lombok may not yet have added its members. */
  private final Set<String> newTypes = new HashSet<>();

  Compilation(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  void startRound(Iterable<TypeElement> types) {
    newTypes.clear();
    types.forEach(type -> newTypes.add(type.getQualifiedName().toString()));
    sourceTypes.addAll(newTypes);
  }

  Mirrors mirrorsFor(TypeElement type) {
    return new Mirrors(environment, type);
  }

  Diagnostics diagnosticsFor(TypeElement type) {
    return new Diagnostics(type, this::isInSource);
  }

  boolean isInSource(Element element) {
    return element instanceof TypeElement type
        ? sourceTypes.contains(type.getQualifiedName().toString())
        : isInSource(Mirrors.ownerOf(element));
  }

  /** Whether the type has a binder, or is sure to get one in this compilation. */
  boolean hasBinder(TypeElement type) {
    if (!ConfigTypes.getsBinder(type)) {
      return false;
    }
    String binder = ConfigModel.binderOf(ClassName.get(type)).canonicalName();
    return isInSource(type)
        ? ConfigTypes.asksForBinder(type)
        : environment.getElementUtils().getTypeElement(binder) != null;
  }

  /** Whether another processor has yet to supply a superclass, or members. */
  boolean isIncomplete(TypeElement type) {
    return Mirrors.lineage(type).stream()
        .anyMatch(
            owner ->
                owner.getSuperclass().getKind() == TypeKind.ERROR
                    || (newTypes.contains(owner.getQualifiedName().toString())
                        && usesLombok(owner)));
  }

  /** Whether a class file has constraints on the property's type arguments. */
  boolean hidesInnerConstraints(Property property) {
    return !isInSource(property.field())
        && !Mirrors.arguments(property.type()).isEmpty()
        && new ClassFileAnnotations(environment)
            .onTypeArguments(property.owner(), property.name()).stream()
                .filter(
                    name -> property.group() == null || !name.equals("jakarta.validation.Valid"))
                .map(environment.getElementUtils()::getTypeElement)
                .anyMatch(
                    annotation -> annotation != null && ConstraintReader.isConstraint(annotation));
  }

  private static boolean usesLombok(TypeElement type) {
    return Stream.concat(
            Stream.of(type), type.getEnclosedElements().stream().filter(e -> e.getKind().isField()))
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(annotation -> new Annotated(annotation).name().startsWith("lombok."));
  }
}
