package dev.envbinder.processor.analysis;

import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin knows of a class, and Java's view of it hides. No type of Kotlin's library appears
 * here, so a build that has no Kotlin in it never loads that library.
 *
 * @param subclasses the canonical names of a sealed type's direct subtypes
 * @param constructor the descriptor of the primary constructor, or null if there is none
 * @param parameters those of the primary constructor
 * @param fault why the metadata could not be read, or null
 */
record KotlinClass(
    Kind kind,
    List<String> subclasses,
    @Nullable String constructor,
    List<Member> parameters,
    List<Member> properties,
    @Nullable String fault) {

  enum Kind {
    CLASS,
    SEALED,
    OBJECT,
    VALUE,
    OTHER
  }

  /**
   * A parameter or a property.
   *
   * @param hasDefault whether it has a default argument, as only a parameter can
   * @param classes the canonical names of its class, and then of those in its type arguments
   * @param typeAnnotations resolves the annotations in its type, which kapt's stubs lack
   */
  record Member(
      String name,
      boolean isNullable,
      boolean hasDefault,
      boolean isLateinit,
      boolean hasField,
      List<String> classes,
      Function<Elements, List<TypeAnnotations.Found>> typeAnnotations) {}

  /** Returns null for a class that was not written in Kotlin. */
  static @Nullable KotlinClass of(TypeElement type) {
    Annotated metadata = Annotated.find(type, "kotlin.Metadata");
    try {
      return metadata == null ? null : KotlinMetadata.read(metadata);
    } catch (IllegalArgumentException | LinkageError e) {
      return new KotlinClass(Kind.CLASS, List.of(), null, List.of(), List.of(), e.toString());
    }
  }

  static boolean is(TypeElement type, Kind kind) {
    KotlinClass kotlin = of(type);
    return kotlin != null && kotlin.kind == kind;
  }

  @Nullable Member parameter(String name) {
    return parameters.stream().filter(each -> each.name.equals(name)).findFirst().orElse(null);
  }

  @Nullable Member property(String name) {
    return properties.stream().filter(each -> each.name.equals(name)).findFirst().orElse(null);
  }
}
