package dev.envbinder.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Finds a test's {@link WithEnv} annotations. JUnit's own search keeps only the farthest of equal
 * ones, which would stop a subclass from setting a variable back.
 */
final class Annotations {
  private Annotations() {}

  static List<WithEnv> farthestFirst(ExtensionContext context) {
    List<WithEnv> found =
        context.getParent().map(Annotations::farthestFirst).orElseGet(ArrayList::new);
    // An invocation of a parameterized test has the same element as its parent.
    if (!context.getElement().equals(context.getParent().flatMap(ExtensionContext::getElement))) {
      context.getElement().ifPresent(element -> collect(element, new HashSet<>(), found));
    }
    return found;
  }

  /**
   * Whether a method or an inner class of the type, or of a supertype, has variables of its own.
   */
  static boolean areInside(Class<?> type) {
    List<WithEnv> found = new ArrayList<>();
    ReflectionSupport.findMethods(type, method -> true, HierarchyTraversalMode.TOP_DOWN)
        .forEach(method -> collect(method, new HashSet<>(), found));
    List<Class<?>> inner =
        Stream.of(type.getDeclaredClasses())
            .filter(member -> !Modifier.isStatic(member.getModifiers()))
            .toList();
    inner.forEach(member -> collect(member, new HashSet<>(), found));
    return !found.isEmpty() || inner.stream().anyMatch(Annotations::areInside);
  }

  private static void collect(
      AnnotatedElement element, Set<AnnotatedElement> enclosing, List<WithEnv> found) {
    if (!enclosing.add(element)) {
      return; // Annotation types may annotate one another in a circle.
    }
    if (element instanceof Class<?> type) {
      if (type.getSuperclass() != null) {
        collect(type.getSuperclass(), enclosing, found);
      }
      for (Class<?> implemented : type.getInterfaces()) {
        collect(implemented, enclosing, found);
      }
    }
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (!annotation.annotationType().getName().startsWith("java.")) {
        collect(annotation.annotationType(), enclosing, found);
      }
    }
    found.addAll(List.of(element.getDeclaredAnnotationsByType(WithEnv.class)));
    enclosing.remove(element);
  }
}
