package dev.envbinder.processor.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A field or a record component to bind.
 *
 * @param field where diagnostics go: javac gives a record component no line
 * @param type as the config type sees it, with a generic superclass's parameters filled in
 */
record Property(
    String name,
    Element field,
    @Nullable RecordComponentElement component,
    TypeMirror type,
    @Nullable Annotated env,
    @Nullable Annotated group) {

  static final String ENV = "dev.envbinder.Env";
  static final String ENV_GROUP = "dev.envbinder.EnvGroup";

  /** Returns every component of a record, or the annotated fields of a class, inherited first. */
  static List<Property> of(TypeElement config, Mirrors mirrors) {
    List<Property> properties = new ArrayList<>();
    for (RecordComponentElement component : config.getRecordComponents()) {
      Element field =
          ElementFilter.fieldsIn(config.getEnclosedElements()).stream()
              .filter(
                  candidate -> candidate.getSimpleName().contentEquals(component.getSimpleName()))
              .map(Element.class::cast)
              .findFirst()
              .orElse(component);
      properties.add(of(field, component, component.asType()));
    }
    for (TypeElement owner : Mirrors.lineage(config)) {
      for (VariableElement field : mirrors.typeAnnotations.fieldsOf(owner)) {
        boolean isStatic = field.getModifiers().contains(Modifier.STATIC);
        if (isAnnotated(field) && (isStatic || owner.getKind() != ElementKind.RECORD)) {
          properties.add(of(field, null, mirrors.asMemberOf(config, field)));
        }
      }
    }
    return properties;
  }

  static boolean isAnnotated(Element member) {
    return Annotated.find(member, ENV) != null || Annotated.find(member, ENV_GROUP) != null;
  }

  private static Property of(
      Element field, @Nullable RecordComponentElement component, TypeMirror type) {
    return new Property(
        field.getSimpleName().toString(),
        field,
        component,
        type,
        find(field, component, ENV),
        find(field, component, ENV_GROUP));
  }

  private static @Nullable Annotated find(Element field, @Nullable Element component, String name) {
    Annotated annotation = component == null ? null : Annotated.find(component, name);
    return annotation == null ? Annotated.find(field, name) : annotation;
  }

  TypeElement owner() {
    return Mirrors.ownerOf(field);
  }

  List<String> getterNames() {
    return List.of("get" + capitalized(), "is" + capitalized(), name);
  }

  String setterName() {
    return "set" + capitalized();
  }

  /** Whether a missing variable leaves the member as it is. */
  boolean mayStayUnset() {
    return env != null && !env.get("required", Boolean.class, true) && !env.has("defaultValue");
  }

  private String capitalized() {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
