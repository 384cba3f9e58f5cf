package dev.envbinder.processor.writer;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Shapes that the generated methods share. */
final class Methods {
  /** Keeps the methods of a large config well under the JVM's 64 KB. */
  static final int MOST_STATEMENTS = 100;

  private Methods() {}

  static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  /** Joins arguments or an array's items, one a line if there are more than two. */
  static CodeBlock lines(List<CodeBlock> items) {
    return items.size() <= 2
        ? CodeBlock.join(items, ", ")
        : CodeBlock.of("\n$L", CodeBlock.join(items, ",\n"));
  }

  /** Adds the statements to the caller or, if they are many, calls of the methods returned. */
  static List<MethodSpec> spread(
      List<CodeBlock> statements,
      MethodSpec.Builder caller,
      String name,
      List<ParameterSpec> parameters,
      List<TypeName> thrown) {
    List<MethodSpec> parts = new ArrayList<>();
    if (statements.size() <= MOST_STATEMENTS) {
      statements.forEach(caller::addCode);
      return parts;
    }
    String arguments =
        parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    for (int start = 0; start < statements.size(); start += MOST_STATEMENTS) {
      MethodSpec.Builder part =
          MethodSpec.methodBuilder(name + "Part" + (parts.size() + 1))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addParameters(parameters)
              .addExceptions(thrown);
      statements
          .subList(start, Math.min(statements.size(), start + MOST_STATEMENTS))
          .forEach(part::addCode);
      parts.add(part.build());
      caller.addStatement("$N($L)", parts.get(parts.size() - 1), arguments);
    }
    return parts;
  }
}
