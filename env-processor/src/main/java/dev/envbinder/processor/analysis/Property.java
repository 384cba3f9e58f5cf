package dev.envbinder.processor.analysis;

import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A field or a record component to bind.
 *
 * @param field where diagnostics go: javac gives a record component no line
 * @param type as the config type sees it, with a generic superclass's parameters filled in
 * @param kotlin the property as Kotlin knows it, if its class is Kotlin's
 */
record Property(
    String name,
    Element field,
    @Nullable RecordComponentElement component,
    TypeMirror type,
    @Nullable Annotated env,
    @Nullable Annotated group,
    KotlinClass.@Nullable Member kotlin) {

  private static final String ENV = "dev.envbinder.Env";
  private static final String ENV_GROUP = "dev.envbinder.EnvGroup";

  /** Follows a getter's name, in that of the method which bears a Kotlin property's annotations. */
  static final String KOTLIN_ANNOTATIONS = "$annotations";

  static boolean isAnnotated(Element member) {
    return Annotated.find(member, ENV) != null || Annotated.find(member, ENV_GROUP) != null;
  }

  static Property of(Element field, @Nullable RecordComponentElement component, TypeMirror type) {
    String name = field.getSimpleName().toString();
    KotlinClass kotlin = KotlinClass.of(Mirrors.ownerOf(field));
    return new Property(
        name,
        field,
        component,
        type,
        find(field, component, ENV),
        find(field, component, ENV_GROUP),
        kotlin == null ? null : kotlin.property(name));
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
    return "set"
        + (kotlin != null && name.matches("is\\P{Ll}.*") ? name.substring(2) : capitalized());
  }

  /** Whether a missing variable leaves the member as it is. */
  boolean mayStayUnset() {
    return env != null && !env.get("required", Boolean.class, true) && !env.has("defaultValue");
  }

  /** Whether its annotation leaves no room for a default of the type's own. */
  boolean isAlwaysSupplied() {
    return env != null && (env.has("defaultValue") || env.get("required", Boolean.class, false));
  }

  /** Whether it is bound with no annotation to say how. */
  boolean isBare() {
    return env == null && group == null;
  }

  boolean isFinal() {
    return field.getModifiers().contains(Modifier.FINAL);
  }

  boolean isNullable() {
    return kotlin != null && kotlin.isNullable();
  }

  /** Returns the name of the variable that switches a group on and off, or null. */
  @Nullable String enabledBy() {
    String name = group == null ? "" : group.get("enabledBy", String.class, "");
    return name.isEmpty() ? null : name;
  }

  private String capitalized() {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
