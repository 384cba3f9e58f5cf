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
import com.palantir.javapoet.WildcardTypeName;
import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Literals;
import dev.envbinder.spi.Mapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** Writes one binder: the mapping of its type, and the nested classes that the mapping needs. */
public final class BinderFile implements DeclareMethod.Helpers {
  private static final Pattern JAVA_LANG_IMPORT =
      Pattern.compile("(?m)^import java\\.lang\\.(\\w+);");

  private static final ClassName MAPPING = ClassName.get(Mapping.class);

  private final ClassName binder;
  private final NameAllocator names = new NameAllocator();
  private final List<TypeSpec> nestedClasses = new ArrayList<>();
  private final List<MethodSpec> mappingMethods = new ArrayList<>();
  private final Map<ClassName, String> nestedMappings = new HashMap<>();

  /**
   * A binder's text.
   *
   * @param holders the binary names of its classes that Hibernate Validator reads
   */
  public record Written(String source, List<String> holders) {}

  private BinderFile(ClassName binder) {
    this.binder = binder;
  }

  /**
   * Returns the source, the same for the same model.
   *
   * @param isInPackage tells the simple names that would hide those of {@code java.lang}
   */
  public static Written of(ConfigModel model, boolean isPublic, Predicate<String> isInPackage) {
    ClassName binder = ConfigModel.binderOf(model.type());
    BinderFile file = new BinderFile(binder);
    TypeSpec type = file.binderClass(model, isPublic);
    String source = source(binder, type, false);
    boolean hidesJavaLang =
        JAVA_LANG_IMPORT.matcher(source).results().map(name -> name.group(1)).anyMatch(isInPackage);
    return new Written(
        ascii(hidesJavaLang ? source : source(binder, type, true)),
        file.nestedClasses.stream()
            .map(holder -> binder.nestedClass(holder.name()).reflectionName())
            .toList());
  }

  @Override
  public CodeBlock mappingOf(ConfigModel.Nested target) {
    ClassName type = target.model().type();
    if (target.hasBinder()) {
      return CodeBlock.of("$T.mapping()", ConfigModel.binderOf(type));
    }
    String name = nestedMappings.get(type);
    if (name == null) {
      String simple = type.simpleName();
      name =
          names.newName(Character.toLowerCase(simple.charAt(0)) + simple.substring(1) + "Mapping");
      nestedMappings.put(type, name);
      // Only inside a method can javac be kept from warning of a type in another type's file.
      TypeSpec mapping =
          mappingClass(TypeSpec.anonymousClassBuilder("$T.class", type), target.model()).build();
      mappingMethods.add(
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(ParameterizedTypeName.get(MAPPING, WildcardTypeName.subtypeOf(Object.class)))
              .addCode("return $L;\n", mapping)
              .build());
    }
    return CodeBlock.of("$L()", name);
  }

  @Override
  public ClassName holderOf(String property, Checks.Holder holder) {
    String simpleName =
        Character.toUpperCase(property.charAt(0)) + property.substring(1) + "Constraints";
    ClassName name = binder.nestedClass(names.newName(simpleName));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameter(holder.type(), "value");
    for (int i = 0; i < holder.slots().size(); i++) {
      Checks.Slot slot = holder.slots().get(i);
      String suffix = i == 0 ? "" : String.valueOf(i + 1);
      FieldSpec.Builder field = FieldSpec.builder(slot.type(), "value" + suffix, Modifier.FINAL);
      if (slot.kind() == Checks.Slot.Kind.GETTER) {
        type.addMethod(
            MethodSpec.methodBuilder("getValue" + suffix)
                .addAnnotations(slot.annotations())
                .returns(slot.type())
                .addStatement("return value$L", suffix)
                .build());
      } else {
        field.addAnnotations(slot.annotations());
      }
      type.addField(field.build());
      if (slot.kind() == Checks.Slot.Kind.TYPE_ARGUMENT) {
        constructor.addStatement("this.value$L = $T.ofNullable(value)", suffix, Optional.class);
      } else {
        constructor.addStatement("this.value$L = value", suffix);
      }
    }
    nestedClasses.add(type.addMethod(constructor.build()).build());
    return name;
  }

  private TypeSpec binderClass(ConfigModel model, boolean isPublic) {
    ClassName config = model.type();
    TypeName mapping = ParameterizedTypeName.get(MAPPING, config);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(binder)
            .addJavadoc("Binds {@link $T}.\n", config)
            .addAnnotation(quiet())
            .addModifiers(Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addStatement("super($T.class)", config)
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
    // Registered last, so that a binder whose handles fail is never found half initialized.
    return mappingClass(type, model)
        .addField(
            FieldSpec.builder(mapping, "MAPPING", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("register(new $T())", binder)
                .build())
        .addMethods(mappingMethods)
        .addTypes(nestedClasses)
        .build();
  }

  private TypeSpec.Builder mappingClass(TypeSpec.Builder type, ConfigModel model) {
    type.superclass(ParameterizedTypeName.get(MAPPING, model.type()));
    new DirectMethod(model, this).addTo(type);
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

  /** The compiler may write the file in an encoding that lacks a name's characters. */
  private static String ascii(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      out.append(c < 0x7f ? String.valueOf(c) : Literals.unicodeEscape(c));
    }
    return out.toString();
  }
}
