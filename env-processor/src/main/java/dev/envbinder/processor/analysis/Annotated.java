package dev.envbinder.processor.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An annotation, the same whichever compiler or class file it came from.
 *
 * @param attributes those that the user wrote, sorted by name. Each is a string, a boxed primitive,
 *     a type, an enum's constant, an annotation, or a list of such.
 */
record Annotated(TypeElement type, Map<String, Object> attributes) {
  /** Stands for a value that names something which does not exist yet. */
  static final Object UNRESOLVED = new Object();

  private static final String ERROR = "<error>";

  static List<Annotated> on(AnnotatedConstruct construct) {
    return construct.getAnnotationMirrors().stream().map(Annotated::of).toList();
  }

  static @Nullable Annotated find(AnnotatedConstruct construct, String annotation) {
    return construct.getAnnotationMirrors().stream()
        .filter(mirror -> Mirrors.nameOf(mirror.getAnnotationType()).equals(annotation))
        .findFirst()
        .map(Annotated::of)
        .orElse(null);
  }

  String name() {
    return type.getQualifiedName().toString();
  }

  String simpleName() {
    return type.getSimpleName().toString();
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Returns an attribute's value; for an enum's constant, its name. */
  <V> @Nullable V get(String attribute, Class<V> wanted) {
    return plain(attributes.get(attribute), wanted);
  }

  <V> V get(String attribute, Class<V> wanted, V otherwise) {
    return Objects.requireNonNullElse(get(attribute, wanted), otherwise);
  }

  <V> List<V> list(String attribute, Class<V> wanted) {
    return attributes.get(attribute) instanceof List<?> items
        ? items.stream().map(item -> plain(item, wanted)).filter(Objects::nonNull).toList()
        : List.of();
  }

  /** Returns every value in the annotation, however deeply nested. */
  Stream<Object> values() {
    return attributes.values().stream().flatMap(Annotated::flattened);
  }

  boolean isUnresolved() {
    return values()
        .anyMatch(
            value ->
                UNRESOLVED.equals(value)
                    || (value instanceof TypeMirror literal && Mirrors.isUnresolved(literal)));
  }

  /** Returns a text that is the same for the copies of one annotation. */
  String identity() {
    return attributes.entrySet().stream()
        .map(attribute -> attribute.getKey() + "=" + identity(attribute.getValue()))
        .collect(Collectors.joining(",", name() + "(", ")"));
  }

  private static String identity(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Annotated::identity).toList().toString();
    } else if (value instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    return value instanceof Annotated nested ? nested.identity() : value.toString();
  }

  private static Annotated of(AnnotationMirror mirror) {
    Map<String, Object> attributes = new TreeMap<>();
    mirror
        .getElementValues()
        .forEach(
            (attribute, written) -> {
              Object value = valueOf(written);
              // Compilers differ on whether one element written without braces is an array.
              boolean bare =
                  attribute.getReturnType().getKind() == TypeKind.ARRAY && !(value instanceof List);
              attributes.put(attribute.getSimpleName().toString(), bare ? List.of(value) : value);
            });
    return new Annotated((TypeElement) mirror.getAnnotationType().asElement(), attributes);
  }

  private static Object valueOf(AnnotationValue written) {
    Object value = written.getValue();
    if (value instanceof List<?> items) {
      return items.stream().map(item -> valueOf((AnnotationValue) item)).toList();
    } else if (value instanceof AnnotationMirror nested) {
      return of(nested);
    }
    // javac quotes only a real string. ECJ gives no way to tell, and doubt must not pass as text.
    boolean failed =
        ERROR.equals(value)
            && (ERROR.equals(written.toString())
                || written.getClass().getName().startsWith("org.eclipse."));
    return value == null || failed ? UNRESOLVED : value;
  }

  private static Stream<Object> flattened(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(Annotated::flattened);
    }
    return value instanceof Annotated nested
        ? Stream.concat(Stream.of(nested), nested.values())
        : Stream.of(value);
  }

  private static <V> @Nullable V plain(@Nullable Object value, Class<V> wanted) {
    Object plain =
        value instanceof VariableElement constant ? constant.getSimpleName().toString() : value;
    return wanted.isInstance(plain) ? wanted.cast(plain) : null;
  }
}
