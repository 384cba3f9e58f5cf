package dev.envbinder;

import dev.envbinder.core.EnvException;
import dev.envbinder.spi.Mapping;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Finds the type that an instance was bound as. */
final class SealedRoots {
  private SealedRoots() {}

  /** Returns the outermost sealed supertype that is a config of variants, or else the type. */
  static Class<?> of(Class<?> type) {
    List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      supertypes.add(type.getSuperclass());
    }
    for (Class<?> supertype : supertypes) {
      Class<?> root = supertype.isSealed() ? of(supertype) : type;
      if (root != type && Modifier.isAbstract(root.getModifiers()) && hasBinder(root)) {
        return root;
      }
    }
    return type;
  }

  private static boolean hasBinder(Class<?> type) {
    try {
      return Mapping.of(type) != null;
    } catch (EnvException none) {
      return false;
    }
  }
}
