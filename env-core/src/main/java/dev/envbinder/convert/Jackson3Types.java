package dev.envbinder.convert;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds types that were written for Jackson 3, whose annotations Jackson 2 would ignore. */
final class Jackson3Types {
  private final Set<Object> seen = new HashSet<>();

  private Jackson3Types() {}

  /** Whether the type, or one that it holds, has an annotation or a field of Jackson 3. */
  static boolean reach(Type type) {
    return new Jackson3Types().inType(type);
  }

  private boolean inType(@Nullable Type type) {
    if (type instanceof ParameterizedType generic) {
      return inType(generic.getRawType()) || inAny(generic.getActualTypeArguments());
    } else if (type instanceof GenericArrayType array) {
      return inType(array.getGenericComponentType());
    } else if (type instanceof WildcardType wildcard) {
      return inAny(wildcard.getUpperBounds());
    }
    return type instanceof Class<?> raw && seen.add(raw) && inClass(raw);
  }

  private boolean inAny(Type @Nullable [] types) {
    return types != null && Stream.of(types).anyMatch(this::inType);
  }

  private boolean inClass(Class<?> type) {
    if (type.isArray()) {
      return inType(type.getComponentType());
    } else if (type.getName().startsWith("tools.jackson.")) {
      return true;
    } else if (type.getClassLoader() == null) {
      return false;
    }
    return inAnnotations(type)
        || inType(type.getGenericSuperclass())
        || inAny(type.getGenericInterfaces())
        || inAny(type.getPermittedSubclasses())
        || Stream.of(type.getDeclaredFields()).anyMatch(this::inField)
        || Stream.of(type.getDeclaredMethods()).anyMatch(this::inCall)
        || Stream.of(type.getDeclaredConstructors()).anyMatch(this::inCall);
  }

  private boolean inField(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
        && (inAnnotations(field) || inType(field.getGenericType()));
  }

  private boolean inCall(Executable call) {
    return inAnnotations(call) || Stream.of(call.getParameters()).anyMatch(this::inAnnotations);
  }

  private boolean inAnnotations(AnnotatedElement element) {
    return Stream.of(element.getDeclaredAnnotations())
        .map(Annotation::annotationType)
        .anyMatch(this::inType);
  }
}
