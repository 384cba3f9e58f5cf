package dev.envbinder.processor.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the members of a type that are bound. */
record PropertyFinder(Mirrors mirrors, TypeElement config) {

  /** Returns the nearest instance field of that name, which may be inherited. */
  static @Nullable VariableElement fieldFor(TypeElement type, String name) {
    VariableElement nearest = null;
    for (TypeElement owner : Mirrors.lineage(type)) {
      VariableElement field = Mirrors.fieldNamed(owner, name);
      nearest = field == null || has(field, Modifier.STATIC) ? nearest : field;
    }
    return nearest;
  }

  /** Returns every component of a record, or the bound fields of a class, inherited ones first. */
  List<Property> find(boolean asGroup) {
    List<Property> properties = new ArrayList<>();
    for (RecordComponentElement component : config.getRecordComponents()) {
      Element field = Mirrors.fieldNamed(config, component.getSimpleName().toString());
      properties.add(Property.of(field == null ? component : field, component, component.asType()));
    }
    Set<Element> parameters = bindsParameters(asGroup) ? parameterFields() : Set.of();
    for (TypeElement owner : Mirrors.lineage(config)) {
      boolean allFields = ConfigTypes.bindsAllFields(config, owner);
      for (VariableElement field : mirrors.typeAnnotations.fieldsOf(owner)) {
        boolean bound =
            Property.isAnnotated(field)
                || parameters.contains(field)
                || (allFields && canBeSet(field));
        if (bound && (has(field, Modifier.STATIC) || owner.getKind() != ElementKind.RECORD)) {
          properties.add(Property.of(field, null, mirrors.asMemberOf(config, field)));
        }
      }
    }
    return properties;
  }

  /**
   * Whether each parameter of a Kotlin class's primary constructor is a setting. With no mark, it
   * is so only if the annotated properties are not enough to build the class.
   */
  boolean bindsParameters(boolean asGroup) {
    KotlinClass kotlin = KotlinClass.of(config);
    if (kotlin == null) {
      return false;
    } else if (asGroup || Mirrors.lineage(config).stream().anyMatch(ConfigTypes::isMarked)) {
      return true;
    }
    return ConfigTypes.asksForBinder(config)
        && kotlin.parameters().stream().anyMatch(p -> !p.hasDefault() && !isAnnotated(p.name()))
        && constructors()
            .noneMatch(c -> mirrors.notes.parameterNames(c).stream().allMatch(this::isAnnotated));
  }

  /** Returns the fields that {@code allFields} would bind, and that are not final. */
  List<String> writableFields() {
    return Mirrors.lineage(config).stream()
        .flatMap(owner -> mirrors.typeAnnotations.fieldsOf(owner).stream())
        .filter(field -> !has(field, Modifier.FINAL) && canBeSet(field))
        .map(field -> field.getSimpleName().toString())
        .toList();
  }

  boolean hasSetter(String field) {
    return ElementFilter.methodsIn(mirrors.elements.getAllMembers(config)).stream()
        .anyMatch(method -> method.getSimpleName().toString().equalsIgnoreCase("set" + field));
  }

  private Set<Element> parameterFields() {
    return Objects.requireNonNull(KotlinClass.of(config)).parameters().stream()
        .map(parameter -> fieldFor(config, parameter.name()))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  private boolean isAnnotated(String name) {
    VariableElement field = fieldFor(config, name);
    return field != null && Property.isAnnotated(field);
  }

  private boolean canBeSet(VariableElement field) {
    String name = field.getSimpleName().toString();
    // Compilers and bytecode tools put a $ in the names of the fields that they add.
    if (has(field, Modifier.STATIC)
        || has(field, Modifier.TRANSIENT)
        || name.contains("$")
        || Mirrors.isOfJdk(Mirrors.ownerOf(field))) {
      return false;
    }
    return !has(field, Modifier.FINAL) || constructors().anyMatch(each -> takes(each, field));
  }

  private boolean takes(ExecutableElement constructor, VariableElement field) {
    int index = mirrors.notes.parameterNames(constructor).indexOf(field.getSimpleName().toString());
    return index >= 0
        && mirrors.types.isAssignable(
            mirrors.asMemberOf(config, field), constructor.getParameters().get(index).asType());
  }

  private Stream<ExecutableElement> constructors() {
    return ElementFilter.constructorsIn(config.getEnclosedElements()).stream();
  }

  private static boolean has(Element field, Modifier modifier) {
    return field.getModifiers().contains(modifier);
  }
}
