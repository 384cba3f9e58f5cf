package dev.envbinder.processor.writer;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.Literals;
import dev.envbinder.processor.model.MemberModel;
import dev.envbinder.processor.model.WhenMissing;
import dev.envbinder.spi.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the method that declares a type's members: one statement each. */
record DeclareMethod(ConfigModel model, Helpers helpers) {

  /** Supplies the other classes that a declaration refers to. */
  interface Helpers {
    CodeBlock mappingOf(ConfigModel.Nested target);

    ClassName holderOf(String property, Checks.Holder holder);
  }

  void addTo(TypeSpec.Builder type) {
    List<CodeBlock> statements = new ArrayList<>();
    if (!model.prefix().isEmpty()) {
      statements.add(statement(List.of(call("prefix($S)", model.prefix()))));
    }
    for (int i = 0; i < model.members().size(); i++) {
      statements.add(declaration(i));
    }
    for (ConfigModel.Variant variant : model.variants()) {
      CodeBlock mapping = helpers.mappingOf(variant.target());
      statements.add(statement(List.of(call("variant($S, $L)", variant.name(), mapping))));
    }
    for (ConfigModel.Derived derived : model.derived()) {
      List<CodeBlock> calls = new ArrayList<>();
      CodeBlock read = InstanceMethods.plainRead(derived.read());
      calls.add(
          call("derived($S, $L)", derived.property(), function(model.type(), "config", read)));
      addChecks(derived.property(), derived.checks(), calls);
      statements.add(statement(calls));
    }
    if (model.validatesWhole()) {
      statements.add(statement(List.of(call("validateWhole()"))));
    }
    ParameterSpec members =
        ParameterSpec.builder(
                ParameterizedTypeName.get(ClassName.get(Members.class), model.type()), "members")
            .build();
    MethodSpec.Builder declare = Methods.override("declare").addParameter(members);
    List<ParameterSpec> parameters = new ArrayList<>(List.of(members));
    if (model.asksForInitializers()) {
      declare.addStatement("boolean[] initialized = $L()", InstanceMethods.INITIALIZED);
      parameters.add(ParameterSpec.builder(boolean[].class, "initialized").build());
    }
    List<MethodSpec> parts = Methods.spread(statements, declare, "declare", parameters, List.of());
    type.addMethod(declare.build()).addMethods(parts);
  }

  private CodeBlock declaration(int index) {
    MemberModel member = model.members().get(index);
    CodeBlock statement = statement(calls(member));
    return member.whenMissing() == WhenMissing.INITIALIZER
        ? CodeBlock.of(
            "$Lif (initialized == null || initialized[$L]) {\n$>members.ownDefault();\n$<}\n",
            statement,
            index)
        : statement;
  }

  private List<CodeBlock> calls(MemberModel member) {
    List<CodeBlock> calls = new ArrayList<>();
    if (member.declaration() instanceof Declaration.Setting setting) {
      addSetting(member.property(), setting, calls);
    } else if (member.declaration() instanceof Declaration.Group group) {
      addGroup(member.property(), group, calls);
    } else if (member.declaration() instanceof Declaration.ValueGroup values) {
      calls.add(
          call(
              "valueGroup($S, $S, $L, $L)",
              member.property(),
              values.prefix(),
              Literals.string(values.typeName()),
              values.converter()));
      addKeys(values.keys(), calls);
    }
    addIf(member.whenMissing().isOwnDefault(), call("ownDefault()"), calls);
    addChecks(member.property(), member.checks(), calls);
    return calls;
  }

  private void addGroup(String property, Declaration.Group group, List<CodeBlock> calls) {
    String method =
        switch (group.kind()) {
          case ONE -> "group";
          case OPTIONAL -> "optionalGroup";
          case LIST -> "listGroup";
          case MAP -> "mapGroup";
        };
    CodeBlock mapping = helpers.mappingOf(group.target());
    calls.add(call("$L($S, $S, $L)", method, property, group.prefix(), mapping));
    group
        .defaults()
        .forEach(
            (name, text) -> calls.add(call("groupDefault($S, $L)", name, Literals.string(text))));
    if (group.enabledBy() != null) {
      calls.add(call("enabledBy($S)", group.enabledBy()));
    }
    addKeys(group.keys(), calls);
  }

  private static void addKeys(@Nullable TypeName keys, List<CodeBlock> calls) {
    if (keys != null) {
      calls.add(call("enumKeys($T.values())", keys));
    }
  }

  private static void addSetting(
      String property, Declaration.Setting setting, List<CodeBlock> calls) {
    calls.add(
        call(
            "setting($S, $S, $L, $L)",
            property,
            setting.name(),
            Literals.string(setting.typeName()),
            setting.converter()));
    if (setting.defaultText() != null) {
      calls.add(call("defaultValue($L)", Literals.string(setting.defaultText())));
    }
    addIf(setting.optional(), call("optional()"), calls);
    addIf(
        !setting.deprecated().isEmpty(),
        call("deprecated($L)", Literals.strings(setting.deprecated())),
        calls);
    addIf(
        !setting.fallback().isEmpty(),
        call("fallback($L)", Literals.strings(setting.fallback())),
        calls);
    addIf(setting.allowEmpty(), call("allowEmpty()"), calls);
    addIf(setting.secret(), call("secret()"), calls);
    addIf(setting.fileContents(), call("fileContents()"), calls);
    if (setting.choices() != null) {
      calls.add(call("choices($T.values())", setting.choices()));
    }
    addIf(
        !setting.description().isEmpty(),
        call("description($L)", Literals.string(setting.description())),
        calls);
  }

  private void addChecks(String property, Checks checks, List<CodeBlock> calls) {
    checks.compiled().forEach(check -> calls.add(call("check($L)", check.code())));
    Checks.Holder holder = checks.holder();
    if (holder != null) {
      ClassName name = helpers.holderOf(property, holder);
      TypeSpec hold = function(holder.type(), "value", CodeBlock.of("new $T(value)", name));
      calls.add(call("validateIn($L, $L)", hold, Literals.strings(holder.names())));
      CodeBlock plain =
          holder.plain().stream().map(Checks.Compiled::code).collect(CodeBlock.joining(", "));
      addIf(!plain.isEmpty(), call("plainChecks($L)", plain), calls);
    }
  }

  /** Writes a class, since a JVM's first lambda costs more than a whole bind. */
  private static TypeSpec function(TypeName argument, String name, CodeBlock result) {
    TypeName object = ClassName.get(Object.class);
    return TypeSpec.anonymousClassBuilder("")
        .addSuperinterface(
            ParameterizedTypeName.get(ClassName.get(Function.class), argument, object))
        .addMethod(
            Methods.override("apply")
                .addParameter(argument, name)
                .returns(object)
                .addStatement("return $L", result)
                .build())
        .build();
  }

  private static void addIf(boolean condition, CodeBlock call, List<CodeBlock> calls) {
    if (condition) {
      calls.add(call);
    }
  }

  private static CodeBlock call(String format, Object... arguments) {
    return CodeBlock.of(format, arguments);
  }

  private static CodeBlock statement(List<CodeBlock> calls) {
    return CodeBlock.of("members.$>$>$L$<$<;\n", CodeBlock.join(calls, "\n."));
  }
}
