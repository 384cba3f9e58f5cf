package dev.envbinder.processor.writer;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Construction.Argument;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes the expression that gives an instance of a config type. */
record Instantiation(ConfigModel model) {
  private static final ClassName KOTLIN_MARKER =
      ClassName.get("kotlin.jvm.internal", "DefaultConstructorMarker");

  /** The arguments that the members supply, by the member's index. */
  interface Values {
    CodeBlock of(int member);

    /** Returns the condition under which the member does not take its default. */
    CodeBlock isGiven(int member);
  }

  static CodeBlock zero(TypeName type) {
    return CodeBlock.of(
        switch (type.toString()) {
          case "boolean" -> "false";
          case "int" -> "0";
          case "long" -> "0L";
          case "double" -> "0.0";
          default -> type.isPrimitive() ? "(" + type + ") 0" : "null";
        });
  }

  CodeBlock with(Values values) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Argument argument : model.construction().arguments()) {
      arguments.add(
          argument.isBound()
              ? values.of(argument.member())
              : Objects.requireNonNullElse(argument.builderDefault(), zero(argument.erasedType())));
    }
    return switch (model.construction().kind()) {
      case CONSTRUCTOR ->
          CodeBlock.of("new $T($>$>$L$<$<)", model.type(), Methods.lines(arguments));
      case KOTLIN_OBJECT -> CodeBlock.of("$T.INSTANCE", model.type());
      case KOTLIN_DEFAULTS -> withKotlinDefaults(arguments, values);
    };
  }

  /** Passes null or zero for each member, to show what the initializers do. */
  CodeBlock blank() {
    return with(
        new Values() {
          @Override
          public CodeBlock of(int member) {
            TypeName type = model.members().get(member).type();
            return type.isPrimitive() ? zero(type) : CodeBlock.of("($T) null", type);
          }

          @Override
          public CodeBlock isGiven(int member) {
            return CodeBlock.of("false");
          }
        });
  }

  /** After the arguments come a bit for each that is to take its default, and a marker. */
  private CodeBlock withKotlinDefaults(List<CodeBlock> given, Values values) {
    List<Argument> parameters = model.construction().arguments();
    List<TypeName> types = new ArrayList<>(parameters.stream().map(Argument::erasedType).toList());
    List<CodeBlock> arguments = new ArrayList<>(given);
    for (int start = 0; start < parameters.size(); start += Integer.SIZE) {
      List<CodeBlock> bits = new ArrayList<>();
      for (int bit = 0; bit < Integer.SIZE && start + bit < parameters.size(); bit++) {
        Argument parameter = parameters.get(start + bit);
        if (!parameter.isBound()) {
          bits.add(CodeBlock.of("1 << $L", bit));
        } else if (model.members().get(parameter.member()).whenMissing().isOwnDefault()) {
          bits.add(CodeBlock.of("($L ? 0 : 1 << $L)", values.isGiven(parameter.member()), bit));
        }
      }
      types.add(TypeName.INT);
      arguments.add(bits.isEmpty() ? CodeBlock.of("0") : CodeBlock.join(bits, "\n| "));
    }
    types.add(KOTLIN_MARKER);
    arguments.add(CodeBlock.of("null"));
    return CodeBlock.of(
        "construct($>$>\n$T.lookup(),\n$T.class,\nnew $T<?>[] {$L},\n$L$<$<)",
        MethodHandles.class,
        model.type(),
        Class.class,
        types.stream().map(type -> CodeBlock.of("$T.class", type)).collect(CodeBlock.joining(", ")),
        CodeBlock.join(arguments, ",\n"));
  }
}
