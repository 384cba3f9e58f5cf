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
import dev.envbinder.processor.model.Construction;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.MemberModel;
import dev.envbinder.processor.model.WhenMissing;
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
final class InstanceMethods implements Instantiation.Values {
  /** The method that tells which members have initializers, or gives null if it cannot. */
  static final String INITIALIZED = "initialized";

  private static final ClassName READER = ClassName.get(Reader.class);
  static final ParameterSpec READERS =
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
      model.members().forEach(member -> values.add(read(member.read())));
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
            .addCode("return new $T[] {$>$>$L$<$<};\n", Object.class, Methods.lines(values))
            .build());
    if (model.construction().equals(Construction.NO_ARGUMENTS) && !model.members().isEmpty()) {
      type.addMethod(
          Methods.override("createBlank")
              .returns(model.type())
              .addExceptions(thrown())
              .addStatement("return new $T()", model.type())
              .build());
    }
    if (model.asksForInitializers()) {
      type.addMethod(initializedMethod());
    }
    handles.forEach((handle, name) -> type.addField(handleField(handle, name)));
  }

  private List<MethodSpec> construct(MethodSpec.Builder create) {
    model.construction().arguments().stream()
        .filter(Construction.Argument::isBound)
        .forEach(argument -> create.addCode(declareReader(argument.member())));
    List<CodeBlock> assignments = new ArrayList<>();
    for (int i = 0; i < model.members().size(); i++) {
      if (!(model.members().get(i).write() instanceof Access.Constructor)) {
        assignments.add(CodeBlock.of("$L$L", declareReader(i), assignment(i)));
      }
    }
    CodeBlock call = new Instantiation(model).with(this);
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
    CodeBlock value = of(index);
    CodeBlock statement;
    if (member.write() instanceof Access.Method setter) {
      statement = CodeBlock.of("config.$L($L);\n", setter.name(), value);
    } else if (member.write() instanceof Access.Handle handle) {
      statement = CodeBlock.of("$L.set(config, $L);\n", nameOf(handle), value);
    } else {
      statement = CodeBlock.of("$L = $L;\n", plainRead(member.write()), value);
    }
    return switch (member.whenMissing()) {
      case AS_READ, NULL, BUILDER_DEFAULT -> statement;
      case LEFT_ALONE, KOTLIN_DEFAULT, INITIALIZER -> {
        // An Optional with no initializer is emptied rather than left null. Any other member that
        // turns out to lack one is asked for its value, so that it is reported as missing.
        boolean needsValue = isOptional(member) || member.whenMissing() == WhenMissing.INITIALIZER;
        CodeBlock orEmpty =
            needsValue ? CodeBlock.of(" || $L", compare(member, "==")) : CodeBlock.of("");
        yield CodeBlock.of("if ($L$L) {\n$>$L$<}\n", isGiven(index), orEmpty, statement);
      }
    };
  }

  @Override
  public CodeBlock isGiven(int index) {
    Declaration declaration = model.members().get(index).declaration();
    boolean gathers =
        declaration instanceof Declaration.ValueGroup
            || (declaration instanceof Declaration.Group group && group.kind().isRepeated());
    return CodeBlock.of(
        gathers ? "$1L.isPresent() && !$1L.get().isEmpty()" : "$1L.isPresent()", names.get(index));
  }

  @Override
  public CodeBlock of(int index) {
    MemberModel member = model.members().get(index);
    String reader = names.get(index);
    TypeName type = member.type();
    boolean mayBeMissing =
        member.whenMissing() == WhenMissing.NULL
            || (member.whenMissing() == WhenMissing.KOTLIN_DEFAULT
                && member.write() instanceof Access.Constructor);
    CodeBlock value;
    if (!isOptional(member)) {
      value =
          mayBeMissing
              ? CodeBlock.of("$L.orElse($L)", reader, Instantiation.zero(type))
              : CodeBlock.of("$L.get()", reader);
    } else if (type instanceof ParameterizedTypeName) {
      value = CodeBlock.of("$L.toOptional()", reader);
    } else {
      value = CodeBlock.of("$1L.isPresent() ? $2T.of($1L.get()) : $2T.empty()", reader, type);
    }
    if (member.builderDefault() != null) {
      value = CodeBlock.of("($L ? $L : $L)", isGiven(index), value, member.builderDefault());
    }
    return type.isPrimitive() && needsExactType(member.write())
        ? CodeBlock.of("($T) $L", type, value)
        : value;
  }

  /** A constructor that refuses to make a blank leaves the question to each bind. */
  private MethodSpec initializedMethod() {
    List<CodeBlock> answers = new ArrayList<>();
    for (MemberModel member : model.members()) {
      boolean asked = member.whenMissing() == WhenMissing.INITIALIZER;
      answers.add(asked ? compare(member, "!=") : CodeBlock.of("false"));
    }
    return MethodSpec.methodBuilder(INITIALIZED)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(boolean[].class)
        .beginControlFlow("try")
        .addCode("$T config = $L;\n", model.type(), new Instantiation(model).blank())
        .addCode("return new boolean[] {$>$>$L$<$<};\n", Methods.lines(answers))
        .nextControlFlow("catch ($T | $T unknowable)", Exception.class, AssertionError.class)
        .addStatement("return null")
        .endControlFlow()
        .build();
  }

  /** Compares what the member holds with null or zero. */
  private CodeBlock compare(MemberModel member, String operator) {
    CodeBlock value = read(member.peek());
    if (member.peek() instanceof Access.Handle && member.type().isPrimitive()) {
      value = CodeBlock.of("($T) $L", member.type(), value);
    }
    return CodeBlock.of("$L $L $L", value, operator, Instantiation.zero(member.type()));
  }

  private CodeBlock read(Access access) {
    return access instanceof Access.Handle handle
        ? CodeBlock.of("$L.get(config)", nameOf(handle))
        : plainRead(access);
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
}
