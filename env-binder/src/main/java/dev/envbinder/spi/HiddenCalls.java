package dev.envbinder.spi;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls what Kotlin and Lombok hide from Java source. Plain reflection starts far faster than a
 * method handle, so the binder's own lookup serves only where a module is not open to this one.
 */
final class HiddenCalls {
  private HiddenCalls() {}

  static <V> V construct(
      MethodHandles.Lookup caller,
      Class<V> type,
      Class<?>[] parameters,
      @Nullable Object[] arguments)
      throws Exception {
    Constructor<?> constructor;
    try {
      constructor = type.getDeclaredConstructor(parameters);
    } catch (NoSuchMethodException e) {
      throw Faults.unreachable("constructor", type, "<init>", e);
    }
    return Objects.requireNonNull(type.cast(invoke(caller, constructor, arguments)));
  }

  static @Nullable Object call(MethodHandles.Lookup caller, Class<?> owner, String name)
      throws Exception {
    Method method;
    try {
      method = owner.getDeclaredMethod(name);
    } catch (NoSuchMethodException e) {
      throw Faults.unreachable("method", owner, name, e);
    }
    return invoke(caller, method, new Object[0]);
  }

  private static @Nullable Object invoke(
      MethodHandles.Lookup caller, Executable target, @Nullable Object[] arguments)
      throws Exception {
    Throwable thrown;
    if (target.trySetAccessible()) {
      try {
        return target instanceof Method method
            ? method.invoke(null, arguments)
            : ((Constructor<?>) target).newInstance(arguments);
      } catch (InvocationTargetException e) {
        thrown = e.getTargetException();
      }
    } else {
      MethodHandle handle = handleOf(caller, target);
      try {
        return handle.invokeWithArguments(arguments);
      } catch (Throwable e) {
        thrown = e;
      }
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    throw thrown instanceof Exception exception ? exception : new Exception(thrown);
  }

  private static MethodHandle handleOf(MethodHandles.Lookup caller, Executable target) {
    Class<?> owner = target.getDeclaringClass();
    try {
      return target instanceof Method method
          ? MethodHandles.privateLookupIn(owner, caller).unreflect(method)
          : caller.unreflectConstructor((Constructor<?>) target).asFixedArity();
    } catch (IllegalAccessException e) {
      throw Faults.unreachable("member", owner, target.getName(), e);
    }
  }
}
