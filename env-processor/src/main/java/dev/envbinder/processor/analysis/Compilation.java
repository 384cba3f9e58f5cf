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
import javax.lang.model.type.TypeMirror;

/** What is known of the compilation around a type. It holds names, as elements last one round. */
final class Compilation {
  final ProcessingEnvironment environment;
  final CompiledFiles files;
  final SourceNotes notes;

  /** The types that the compiler has handed over, and those of them that are not class files. */
  private final Set<String> processedTypes = new HashSet<>();

  private final Set<String> sourceTypes = new HashSet<>();

  /** The types first seen in this round, to which Lombok may not yet have added its members. */
  private final Set<String> newTypes = new HashSet<>();

  private TypeAnnotations typeAnnotations;

  Compilation(ProcessingEnvironment environment) {
    this.environment = environment;
    this.files = new CompiledFiles(environment);
    this.notes = new SourceNotes(files, this::isInSource);
    this.typeAnnotations = new TypeAnnotations(files, this::isInSource);
  }

  void startRound(Iterable<TypeElement> types) {
    newTypes.clear();
    for (TypeElement type : types) {
      String name = type.getQualifiedName().toString();
      processedTypes.add(name);
      if (!files.isLoaded(type)) {
        newTypes.add(name);
      }
    }
    sourceTypes.addAll(newTypes);
    typeAnnotations = new TypeAnnotations(files, this::isInSource);
  }

  Mirrors mirrorsFor(TypeElement type) {
    return new Mirrors(files, typeAnnotations, notes, type);
  }

  Diagnostics diagnosticsFor(TypeElement type) {
    return new Diagnostics(type, this::isInSource);
  }

  boolean isInSource(Element element) {
    return element instanceof TypeElement type
        ? sourceTypes.contains(type.getQualifiedName().toString())
        : isInSource(Mirrors.ownerOf(element));
  }

  boolean isProcessed(TypeElement type) {
    return processedTypes.contains(type.getQualifiedName().toString());
  }

  /** Whether the type has a binder, or is sure to get one in this compilation. */
  boolean hasBinder(TypeElement type) {
    if (!ConfigTypes.getsBinder(type)) {
      return false;
    }
    String binder = ConfigModel.binderOf(ClassName.get(type)).canonicalName();
    return isProcessed(type)
        ? ConfigTypes.asksForBinder(type)
        : environment.getElementUtils().getTypeElement(binder) != null;
  }

  /** Whether another processor has yet to supply a supertype, or members. */
  boolean isIncomplete(TypeElement type) {
    return lacksSupertype(type)
        || Mirrors.lineage(type).stream()
            .anyMatch(
                owner ->
                    newTypes.contains(owner.getQualifiedName().toString()) && usesLombok(owner));
  }

  static boolean lacksSupertype(TypeElement type) {
    return Mirrors.supertypes(type).stream()
        .flatMap(
            each ->
                Stream.<TypeMirror>concat(
                    Stream.of(each.getSuperclass()), each.getInterfaces().stream()))
        .anyMatch(supertype -> supertype.getKind() == TypeKind.ERROR);
  }

  private static boolean usesLombok(TypeElement type) {
    return Stream.concat(
            Stream.of(type), type.getEnclosedElements().stream().filter(e -> e.getKind().isField()))
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(
            annotation -> Mirrors.nameOf(annotation.getAnnotationType()).startsWith("lombok."));
  }
}
