package dev.envbinder.processor.writer;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.spi.Mapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes one binder: the mapping of its type, and the nested classes that the mapping needs. */
public final class BinderFile implements DeclareMethod.Helpers {
  private final ClassName binder;
  private final NameAllocator names = new NameAllocator();
  private final List<TypeSpec> nestedClasses = new ArrayList<>();
  private final Map<ClassName, ClassName> nestedMappings = new HashMap<>();

  private BinderFile(ClassName binder) {
    this.binder = binder;
  }

  /**
   * Returns the source, the same for the same model.
   *
   * @param neighbours the simple names in the package, which hide those of {@code java.lang}
   */
  public static String of(ConfigModel model, boolean isPublic, Set<String> neighbours) {
    ClassName binder = ConfigModel.binderOf(model.type());
    TypeSpec type = new BinderFile(binder).binderClass(model, isPublic);
    String source = source(binder, type, false);
    boolean hidesJavaLang =
        neighbours.stream().anyMatch(name -> source.contains("import java.lang." + name + ";"));
    return ascii(hidesJavaLang ? source : source(binder, type, true));
  }

  @Override
  public CodeBlock mappingOf(ConfigModel.Nested target) {
    ClassName type = target.model().type();
    if (target.hasBinder()) {
      return CodeBlock.of("$T.mapping()", ConfigModel.binderOf(type));
    }
    ClassName name = nestedMappings.get(type);
    if (name == null) {
      name = binder.nestedClass(names.newName(type.simpleName() + "Mapping"));
      nestedMappings.put(type, name);
      nestedClasses.add(
          mappingClass(TypeSpec.classBuilder(name), target.model())
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .build());
    }
    return CodeBlock.of("new $T()", name);
  }

  @Override
  public ClassName holderOf(String property, Checks.Holder holder) {
    String simpleName =
        Character.toUpperCase(property.charAt(0)) + property.substring(1) + "Constraints";
    ClassName name = binder.nestedClass(names.newName(simpleName));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addField(
                FieldSpec.builder(holder.annotatedType(), "value", Modifier.FINAL)
                    .addAnnotations(holder.onField())
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(holder.type(), "value")
                    .addStatement("this.value = value")
                    .build());
    if (!holder.onGetter().isEmpty()) {
      type.addMethod(
          MethodSpec.methodBuilder("getContent")
              .addAnnotations(holder.onGetter())
              .returns(holder.type())
              .addStatement("return value")
              .build());
    }
    nestedClasses.add(type.build());
    return name;
  }

  private TypeSpec binderClass(ConfigModel model, boolean isPublic) {
    ClassName config = model.type();
    TypeName mapping = ParameterizedTypeName.get(ClassName.get(Mapping.class), config);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(binder)
            .addJavadoc("Binds {@link $T}.\n", config)
            .addAnnotation(quiet())
            .addField(
                FieldSpec.builder(
                        mapping, "MAPPING", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer("register(new $T())", binder)
                    .build())
            .addMethod(
                accessor("binder", "the binder, with no option set")
                    .returns(ParameterizedTypeName.get(ClassName.get(Binder.class), config))
                    .addStatement("return $T.of($T.class)", EnvBinder.class, config)
                    .build())
            .addMethod(
                accessor("mapping", "the mapping, for the binders of the types that nest this one")
                    .returns(mapping)
                    .addStatement("return MAPPING")
                    .build());
    if (isPublic) {
      type.addModifiers(Modifier.PUBLIC);
    }
    return mappingClass(type, model).addTypes(nestedClasses).build();
  }

  private TypeSpec.Builder mappingClass(TypeSpec.Builder type, ConfigModel model) {
    type.addModifiers(Modifier.FINAL)
        .superclass(ParameterizedTypeName.get(ClassName.get(Mapping.class), model.type()))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addStatement("super($T.class)", model.type())
                .build());
    new DeclareMethod(model, this).addTo(type);
    new InstanceMethods(model).addTo(type);
    return type;
  }

  private static MethodSpec.Builder accessor(String name, String result) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("Returns $L.\n\n@return the $L\n", result, name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC);
  }

  /** Whatever the user's types warn of is the user's to hear about, in the user's own code. */
  private static AnnotationSpec quiet() {
    return AnnotationSpec.builder(SuppressWarnings.class)
        .addMember(
            "value",
            "{$S, $S, $S, $S, $S, $S}",
            "all",
            "auxiliaryclass",
            "deprecation",
            "exports",
            "rawtypes",
            "removal")
        .build();
  }

  private static String source(ClassName binder, TypeSpec type, boolean skipJavaLangImports) {
    return JavaFile.builder(binder.packageName(), type)
        .addFileComment("Generated by EnvBinder. Do not edit.")
        .skipJavaLangImports(skipJavaLangImports)
        .build()
        .toString();
  }

  /** The compiler may write the file in an encoding that lacks a default's characters. */
  private static String ascii(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      out.append(
          c < 0x7f ? String.valueOf(c) : "\\u" + Integer.toHexString(0x10000 | c).substring(1));
    }
    return out.toString();
  }
}
