package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The conversions that run the user's own code, and so are checked only at boot. */
record UserConverters(Mirrors mirrors) {
  private static final List<String> FACTORY_NAMES = List.of("of", "parse", "valueOf");

  /** Returns the type that a converter class converts, or null if it cannot be instantiated. */
  @Nullable TypeMirror typeConvertedBy(TypeElement converter) {
    boolean instantiable =
        !converter.getModifiers().contains(Modifier.ABSTRACT)
            && converter.getTypeParameters().isEmpty()
            && mirrors.canName(converter)
            && (converter.getNestingKind() == NestingKind.TOP_LEVEL
                || converter.getKind() == ElementKind.RECORD
                || converter.getModifiers().contains(Modifier.STATIC))
            && ElementFilter.constructorsIn(converter.getEnclosedElements()).stream()
                .anyMatch(
                    constructor ->
                        constructor.getParameters().isEmpty()
                            && !mirrors.throwsChecked(constructor)
                            && mirrors.isVisible(constructor));
    return instantiable ? converterArgument(converter.asType()) : null;
  }

  /** Converts with the type's static factory and its {@code toString}, if it has such a factory. */
  @Nullable Conversion throughFactory(TypeElement type) {
    for (String name : FACTORY_NAMES) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (method.getSimpleName().contentEquals(name) && isFactory(method, type)) {
          return new Conversion(CodeBlock.of("$L", adapter(type, method)), null);
        }
      }
    }
    return null;
  }

  Conversion json(TypeMirror type) {
    return new Conversion(CodeBlock.of("$T.json($L)", Converters.class, reflected(type)), null);
  }

  private CodeBlock reflected(TypeMirror type) {
    CodeBlock raw =
        CodeBlock.of("$T.class", TypeName.get(mirrors.types.erasure(mirrors.boxed(type))));
    List<CodeBlock> arguments =
        Mirrors.arguments(type).stream()
            .map(
                a ->
                    a.getKind() == TypeKind.WILDCARD
                        ? CodeBlock.of("$T.class", Object.class)
                        : reflected(a))
            .toList();
    return arguments.isEmpty()
        ? raw
        : CodeBlock.of("generic($L, $L)", raw, CodeBlock.join(arguments, ", "));
  }

  private @Nullable TypeMirror converterArgument(TypeMirror type) {
    TypeMirror argument = Mirrors.argumentOf(type, Converter.class.getName());
    for (TypeMirror supertype : mirrors.types.directSupertypes(type)) {
      argument = argument == null ? converterArgument(supertype) : argument;
    }
    return argument;
  }

  private boolean isFactory(ExecutableElement method, TypeElement type) {
    return method.getModifiers().contains(Modifier.STATIC)
        && mirrors.canCall(method)
        && type.getTypeParameters().isEmpty()
        && method.getParameters().size() == 1
        && Mirrors.nameOf(method.getParameters().get(0).asType())
            .matches("java.lang.(String|CharSequence)")
        && mirrors.types.isAssignable(method.getReturnType(), type.asType());
  }

  /** Makes a class, not a method reference, which would cost more than the rest of the bind. */
  private TypeSpec adapter(TypeElement type, ExecutableElement factory) {
    ClassName name = ClassName.get(type);
    MethodSpec.Builder parse = override("parse").returns(name).addParameter(String.class, "text");
    CodeBlock call =
        CodeBlock.of("return $T.$L(text.strip());\n", name, factory.getSimpleName().toString());
    if (!mirrors.throwsChecked(factory)) {
      parse.addCode(call);
    } else {
      parse
          .beginControlFlow("try")
          .addCode(call)
          .nextControlFlow("catch ($T e)", Exception.class)
          .addCode("throw new $T(e.getMessage(), e);\n", IllegalArgumentException.class)
          .endControlFlow();
    }
    TypeSpec.Builder adapter =
        TypeSpec.anonymousClassBuilder("")
            .addSuperinterface(ParameterizedTypeName.get(ClassName.get(Converter.class), name))
            .addMethod(parse.build());
    KotlinClass kotlin = KotlinClass.of(type);
    if (type.getRecordComponents().size() == 1) {
      String component = type.getRecordComponents().get(0).getSimpleName().toString();
      adapter.addMethod(format(name, "[" + component, component));
    } else if (kotlin != null && kotlin.parameters().size() == 1) {
      String property = kotlin.parameters().get(0).name();
      ElementFilter.methodsIn(type.getEnclosedElements()).stream()
          .filter(method -> method.getSimpleName().contentEquals("component1"))
          .filter(mirrors::isVisible)
          .findFirst()
          .ifPresent(method -> adapter.addMethod(format(name, "(" + property, "component1")));
    }
    return adapter.build();
  }

  /**
   * A record's or a data class's own toString does not parse back, but its only part usually does.
   */
  private static MethodSpec format(ClassName type, String opening, String accessor) {
    return override("format")
        .returns(String.class)
        .addParameter(type, "value")
        .addCode("$T text = value.toString();\n", String.class)
        .addCode(
            "return text.startsWith($S) ? $T.valueOf(value.$L()) : text;\n",
            type.simpleName() + opening + "=",
            String.class,
            accessor)
        .build();
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }
}
