package dev.envbinder.processor.writer;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.processor.model.Access;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.MemberModel;
import dev.envbinder.read.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the methods that build a config from its readers, and that take one apart. */
final class InstanceMethods {
  private static final ClassName READER = ClassName.get(Reader.class);
  private static final ParameterSpec READERS =
      ParameterSpec.builder(
              ParameterizedTypeName.get(
                  ClassName.get(List.class),
                  ParameterizedTypeName.get(READER, WildcardTypeName.subtypeOf(Object.class))),
              "readers")
          .build();

  private final ConfigModel model;
  private final ParameterSpec config;
  private final NameAllocator names = new NameAllocator();
  private final Map<Access.Handle, String> handles = new LinkedHashMap<>();

  InstanceMethods(ConfigModel model) {
    this.model = model;
    this.config = ParameterSpec.builder(model.type(), "config").build();
    // A local variable would hide a parameter, or a name that an expression starts with.
    List.of("config", "readers", "java", "OptionalInt", "OptionalLong", "OptionalDouble")
        .forEach(names::newName);
    for (int i = 0; i < model.members().size(); i++) {
      names.newName(model.members().get(i).property(), i);
    }
  }

  static CodeBlock plainRead(Access access) {
    return access instanceof Access.Method getter
        ? CodeBlock.of("config.$L()", getter.name())
        : CodeBlock.of("config.$L", ((Access.Field) access).name());
  }

  void addTo(TypeSpec.Builder type) {
    MethodSpec.Builder create =
        Methods.override("create").returns(model.type()).addParameter(READERS);
    List<CodeBlock> values = new ArrayList<>();
    List<MethodSpec> parts = List.of();
    if (model.variants().isEmpty()) {
      parts = construct(create.addExceptions(thrown()));
      model.members().forEach(member -> values.add(read(member)));
    } else {
      create.addStatement(
          "$T variant = reader(readers, 0)", ParameterizedTypeName.get(READER, model.type()));
      create.addStatement("return variant.get()");
      values.add(CodeBlock.of("config"));
    }
    type.addMethod(create.build()).addMethods(parts);
    type.addMethod(
        Methods.override("extract")
            .returns(ArrayTypeName.of(Object.class))
            .addParameter(config)
            .addCode("return new $T[] {$>$>$L$<$<};\n", Object.class, lines(values))
            .build());
    if (model.constructorArguments().isEmpty() && !model.members().isEmpty()) {
      type.addMethod(
          Methods.override("createBlank")
              .returns(model.type())
              .addExceptions(thrown())
              .addStatement("return new $T()", model.type())
              .build());
    }
    handles.forEach((handle, name) -> type.addField(handleField(handle, name)));
  }

  private List<MethodSpec> construct(MethodSpec.Builder create) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (int index : model.constructorArguments()) {
      create.addCode(declareReader(index));
      arguments.add(value(index, true));
    }
    List<CodeBlock> assignments = new ArrayList<>();
    for (int i = 0; i < model.members().size(); i++) {
      if (!(model.members().get(i).write() instanceof Access.Constructor)) {
        assignments.add(CodeBlock.of("$L$L", declareReader(i), assignment(i)));
      }
    }
    CodeBlock call = CodeBlock.of("new $T($>$>$L$<$<)", model.type(), lines(arguments));
    if (assignments.isEmpty()) {
      create.addCode("return $L;\n", call);
      return List.of();
    }
    create.addCode("$T config = $L;\n", model.type(), call);
    List<MethodSpec> parts =
        Methods.spread(assignments, create, "assign", List.of(config, READERS), thrown());
    create.addStatement("return config");
    return parts;
  }

  private List<TypeName> thrown() {
    return model.mayThrow() ? List.of(ClassName.get(Exception.class)) : List.of();
  }

  private CodeBlock declareReader(int index) {
    TypeName type = ParameterizedTypeName.get(READER, model.members().get(index).content());
    return CodeBlock.of("$T $L = reader(readers, $L);\n", type, names.get(index), index);
  }

  private CodeBlock assignment(int index) {
    MemberModel member = model.members().get(index);
    CodeBlock value = value(index, false);
    CodeBlock statement;
    if (member.write() instanceof Access.Method setter) {
      statement = CodeBlock.of("config.$L($L);\n", setter.name(), value);
    } else if (member.write() instanceof Access.Handle handle) {
      statement = CodeBlock.of("$L.set(config, $L);\n", nameOf(handle), value);
    } else {
      statement = CodeBlock.of("$L = $L;\n", plainRead(member.write()), value);
    }
    if (!member.mayStayUnset()) {
      return statement;
    }
    // An Optional with no initializer is emptied rather than left null.
    CodeBlock orNull =
        isOptional(member) ? CodeBlock.of(" || $L == null", read(member)) : CodeBlock.of("");
    return CodeBlock.of("if ($L.isPresent()$L) {\n$>$L$<}\n", names.get(index), orNull, statement);
  }

  private CodeBlock value(int index, boolean forConstructor) {
    MemberModel member = model.members().get(index);
    String reader = names.get(index);
    TypeName type = member.type();
    if (isOptional(member)) {
      return type instanceof ParameterizedTypeName
          ? CodeBlock.of("$L.toOptional()", reader)
          : CodeBlock.of("$1L.isPresent() ? $2T.of($1L.get()) : $2T.empty()", reader, type);
    }
    CodeBlock value =
        forConstructor && member.mayStayUnset()
            ? CodeBlock.of("$L.orElse($L)", reader, zero(type))
            : CodeBlock.of("$L.get()", reader);
    return type.isPrimitive() && needsExactType(member.write())
        ? CodeBlock.of("($T) $L", type, value)
        : value;
  }

  private CodeBlock read(MemberModel member) {
    return member.read() instanceof Access.Handle handle
        ? CodeBlock.of("$L.get(config)", nameOf(handle))
        : plainRead(member.read());
  }

  private String nameOf(Access.Handle handle) {
    return handles.computeIfAbsent(
        handle, unused -> names.newName(Names.upperSnake(handle.name()) + "_FIELD"));
  }

  private static FieldSpec handleField(Access.Handle handle, String name) {
    return FieldSpec.builder(
            VarHandle.class, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(
            "field($T.lookup(), $L, $S, $T.class)",
            MethodHandles.class,
            handle.owner(),
            handle.name(),
            handle.erasedType())
        .build();
  }

  /** A handle that is given a box spins adapter classes, and an overload may prefer the box. */
  private static boolean needsExactType(Access write) {
    return write instanceof Access.Handle
        || (write instanceof Access.Method method && method.overloaded())
        || (write instanceof Access.Constructor constructor && constructor.overloaded());
  }

  private static boolean isOptional(MemberModel member) {
    TypeName type =
        member.type() instanceof ParameterizedTypeName generic ? generic.rawType() : member.type();
    return type.toString().matches(Optional.class.getName() + "(Int|Long|Double)?");
  }

  private static String zero(TypeName type) {
    return switch (type.toString()) {
      case "boolean" -> "false";
      case "int" -> "0";
      case "long" -> "0L";
      case "double" -> "0.0";
      default -> type.isPrimitive() ? "(" + type + ") 0" : "null";
    };
  }

  private static CodeBlock lines(List<CodeBlock> items) {
    return items.size() <= 2
        ? CodeBlock.join(items, ", ")
        : CodeBlock.of("\n$L", CodeBlock.join(items, ",\n"));
  }
}
