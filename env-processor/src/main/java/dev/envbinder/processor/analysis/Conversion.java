package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.processor.model.Literals;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code that makes a converter, and the converter that the code will make. A default is checked
 * with the very factory that the binder calls.
 *
 * @param converter null if it needs the user's classes or the user's machine
 */
record Conversion(CodeBlock code, @Nullable Converter<?> converter) {

  /**
   * Calls a factory of {@link Converters}.
   *
   * @param arguments strings, enum constants, classes of the JDK, and other conversions
   * @throws IllegalArgumentException if the factory refuses them
   */
  static Conversion of(String factory, Object... arguments) {
    List<CodeBlock> code = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    boolean runnable = true;
    for (Object argument : arguments) {
      if (argument instanceof Conversion inner) {
        code.add(inner.code);
        runnable &= inner.converter != null;
        // A stand-in lets the factory judge its other arguments.
        values.add(inner.converter == null ? Converters.string() : inner.converter);
      } else {
        code.add(literal(argument));
        values.add(argument);
      }
    }
    Converter<?> converter = call(factory, values.toArray());
    return new Conversion(
        CodeBlock.of("$T.$L($L)", Converters.class, factory, CodeBlock.join(code, ", ")),
        runnable ? converter : null);
  }

  Conversion onlyAtBoot() {
    return new Conversion(code, null);
  }

  private static CodeBlock literal(Object argument) {
    if (argument instanceof Enum<?> constant) {
      return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
    }
    return argument instanceof Class<?> type
        ? CodeBlock.of("$T.class", ClassName.get(type))
        : Literals.string((String) argument);
  }

  private static Converter<?> call(String factory, Object[] arguments) {
    Method method =
        Arrays.stream(Converters.class.getMethods())
            .filter(m -> m.getName().equals(factory) && m.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow();
    try {
      return (Converter<?>) method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(e.getTargetException().getMessage(), e);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Converters." + factory + " is not public", e);
    }
  }
}
