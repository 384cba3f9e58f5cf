package dev.envbinder.spi;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type such as {@code List<Route>}, which no class literal can name. */
record GenericType(Class<?> raw, List<Type> arguments) implements ParameterizedType {
  static Type of(Class<?> raw, Type[] arguments) {
    return new GenericType(raw, List.of(arguments));
  }

  @Override
  public Type getRawType() {
    return raw;
  }

  @Override
  public Type[] getActualTypeArguments() {
    return arguments.toArray(new Type[0]);
  }

  @Override
  public @Nullable Type getOwnerType() {
    return raw.getDeclaringClass();
  }

  @Override
  public String getTypeName() {
    return raw.getTypeName();
  }
}
