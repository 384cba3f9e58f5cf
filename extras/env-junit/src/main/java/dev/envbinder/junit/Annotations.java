package dev.envbinder.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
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

  /** Like the above, for a class whose tests have not started. */
  static List<WithEnv> farthestFirst(Class<?> type) {
    List<WithEnv> found =
        isInner(type) ? farthestFirst(type.getEnclosingClass()) : new ArrayList<>();
    collect(type, new HashSet<>(), found);
    return found;
  }

  /** Returns the methods of the type, and of its supertypes, that have variables of their own. */
  static List<Method> methodsOf(Class<?> type) {
    return ReflectionSupport.findMethods(type, Annotations::areOn, HierarchyTraversalMode.TOP_DOWN);
  }

  /**
   * Whether a method or an inner class of the type, or of a supertype, has variables of its own.
   */
  static boolean areInside(Class<?> type) {
    return !methodsOf(type).isEmpty()
        || Stream.of(type.getDeclaredClasses())
            .anyMatch(member -> isInner(member) && (areOn(member) || areInside(member)));
  }

  private static boolean areOn(AnnotatedElement element) {
    List<WithEnv> found = new ArrayList<>();
    collect(element, new HashSet<>(), found);
    return !found.isEmpty();
  }

  private static boolean isInner(Class<?> type) {
    return type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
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
