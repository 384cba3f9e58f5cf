package dev.envbinder.processor.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An annotation, with the attributes that the user wrote. */
final class Annotated {
  final AnnotationMirror mirror;
  private final Map<String, AnnotationValue> attributes = new TreeMap<>();

  Annotated(AnnotationMirror mirror) {
    this.mirror = mirror;
    mirror
        .getElementValues()
        .forEach((attribute, value) -> attributes.put(attribute.getSimpleName().toString(), value));
  }

  static @Nullable Annotated find(Element element, String annotation) {
    return element.getAnnotationMirrors().stream()
        .map(Annotated::new)
        .filter(found -> found.name().equals(annotation))
        .findFirst()
        .orElse(null);
  }

  TypeElement type() {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  String name() {
    return type().getQualifiedName().toString();
  }

  String simpleName() {
    return type().getSimpleName().toString();
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Returns an attribute's value: a string, a boxed primitive, a type, or a constant's name. */
  <V> @Nullable V get(String attribute, Class<V> type) {
    AnnotationValue value = attributes.get(attribute);
    return value == null ? null : plain(value, type);
  }

  <V> V get(String attribute, Class<V> type, V otherwise) {
    return Objects.requireNonNullElse(get(attribute, type), otherwise);
  }

  /** Compilers differ on whether one element written without braces is an array. */
  <V> List<V> list(String attribute, Class<V> type) {
    AnnotationValue value = attributes.get(attribute);
    return value == null
        ? List.of()
        : elements(value).stream().map(item -> plain(item, type)).filter(Objects::nonNull).toList();
  }

  boolean isUnresolved() {
    return attributes.values().stream()
        .flatMap(value -> elements(value).stream())
        .anyMatch(
            value ->
                "<error>".equals(value.toString())
                    || (value.getValue() instanceof TypeMirror type && Mirrors.isUnresolved(type)));
  }

  /** Returns a text that is the same for the copies of one annotation. */
  String identity() {
    return name() + attributes;
  }

  private static List<AnnotationValue> elements(AnnotationValue value) {
    return value.getValue() instanceof List<?> items
        ? items.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  private static <V> @Nullable V plain(AnnotationValue annotationValue, Class<V> type) {
    Object value = annotationValue.getValue();
    if (value instanceof VariableElement constant) {
      value = constant.getSimpleName().toString();
    }
    return type.isInstance(value) ? type.cast(value) : null;
  }
}
