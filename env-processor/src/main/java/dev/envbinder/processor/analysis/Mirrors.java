package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about types, asked from the package that a binder is written in. */
final class Mirrors {
  static final String OPTIONAL = "java.util.Optional";
  static final String SECRET = "dev.envbinder.core.Secret";

  private static final Map<String, TypeKind> PRIMITIVE_OPTIONALS =
      Map.of(
          "java.util.OptionalInt", TypeKind.INT,
          "java.util.OptionalLong", TypeKind.LONG,
          "java.util.OptionalDouble", TypeKind.DOUBLE);

  final Elements elements;
  final Types types;
  final TypeAnnotations typeAnnotations;
  final CompiledFiles files;
  final SourceNotes notes;
  final String home;

  /** ECJ builds and sorts a type's members anew each time that it is asked for them. */
  private final Map<TypeElement, Map<String, ExecutableElement>> staticMethods = new HashMap<>();

  Mirrors(
      CompiledFiles files, TypeAnnotations typeAnnotations, SourceNotes notes, TypeElement config) {
    this.elements = files.environment().getElementUtils();
    this.types = files.environment().getTypeUtils();
    this.files = files;
    this.notes = notes;
    this.typeAnnotations = typeAnnotations;
    this.home = packageOf(config);
  }

  static @Nullable TypeElement elementOf(TypeMirror type) {
    return type instanceof DeclaredType declared ? (TypeElement) declared.asElement() : null;
  }

  /** Returns null if the type is no enum. */
  static @Nullable TypeElement enumOf(TypeMirror type) {
    TypeElement element = elementOf(type);
    return element != null && element.getKind() == ElementKind.ENUM ? element : null;
  }

  static boolean isOfJdk(TypeElement type) {
    return type.getQualifiedName().toString().startsWith("java.");
  }

  static @Nullable VariableElement fieldNamed(TypeElement owner, String name) {
    return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }

  /** Returns the type that declares a field, a component, a method or a parameter. */
  static TypeElement ownerOf(Element member) {
    Element outer = Objects.requireNonNull(member.getEnclosingElement());
    return outer instanceof TypeElement type ? type : ownerOf(outer);
  }

  /** Returns the qualified name of a class, or empty text for any other type. */
  static String nameOf(TypeMirror type) {
    TypeElement element = elementOf(type);
    return element == null ? "" : element.getQualifiedName().toString();
  }

  /** Returns the type arguments as written, wildcards replaced by their upper bounds. */
  static List<TypeMirror> arguments(TypeMirror type) {
    List<TypeMirror> arguments = new ArrayList<>();
    if (type instanceof DeclaredType declared) {
      for (TypeMirror argument : declared.getTypeArguments()) {
        TypeMirror bound = argument instanceof WildcardType wild ? wild.getExtendsBound() : null;
        arguments.add(bound == null ? argument : bound);
      }
    }
    return arguments;
  }

  /** Returns the one type argument of the named class, or null if the type is something else. */
  static @Nullable TypeMirror argumentOf(TypeMirror type, String className) {
    return nameOf(type).equals(className) && arguments(type).size() == 1
        ? arguments(type).get(0)
        : null;
  }

  /** Returns the type as a person would write it, with simple names and no annotations. */
  static String display(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return display(array.getComponentType()) + "[]";
    } else if (type instanceof DeclaredType declared) {
      String inner =
          arguments(type).stream().map(Mirrors::display).collect(Collectors.joining(", "));
      return declared.asElement().getSimpleName() + (inner.isEmpty() ? "" : "<" + inner + ">");
    }
    return type.getKind().isPrimitive()
        ? type.getKind().name().toLowerCase(Locale.ROOT)
        : type.toString();
  }

  /** Returns the type and every type inside it. */
  static List<TypeMirror> parts(TypeMirror type) {
    List<TypeMirror> parts = new ArrayList<>(List.of(type));
    if (type instanceof ArrayType array) {
      parts.addAll(parts(array.getComponentType()));
    }
    arguments(type).forEach(argument -> parts.addAll(parts(argument)));
    return parts;
  }

  static boolean isUnresolved(TypeMirror type) {
    return parts(type).stream().anyMatch(part -> part.getKind() == TypeKind.ERROR);
  }

  /** Returns the class and its superclasses, outermost ancestor first. */
  static List<TypeElement> lineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>();
    for (TypeElement next = type; next != null; next = elementOf(next.getSuperclass())) {
      lineage.add(0, next);
    }
    return lineage;
  }

  /** Returns the type and all its superclasses and interfaces outside the JDK, nearest first. */
  static Set<TypeElement> supertypes(TypeElement type) {
    Set<TypeElement> all = new LinkedHashSet<>(List.of(type));
    List<TypeMirror> direct = new ArrayList<>(type.getInterfaces());
    direct.add(0, type.getSuperclass());
    for (TypeMirror supertype : direct) {
      TypeElement element = elementOf(supertype);
      if (element != null && !isOfJdk(element)) {
        all.addAll(supertypes(element));
      }
    }
    return all;
  }

  /** Returns what an {@code Optional} of any kind holds, or null if the type is none. */
  @Nullable TypeMirror optionalContent(TypeMirror type) {
    TypeKind primitive = PRIMITIVE_OPTIONALS.get(nameOf(type));
    return primitive == null ? argumentOf(type, OPTIONAL) : types.getPrimitiveType(primitive);
  }

  /** Returns what an {@code Optional} or a {@code Secret} holds, or null if the type is neither. */
  @Nullable TypeMirror wrappedContent(TypeMirror type) {
    TypeMirror content = optionalContent(type);
    return content == null ? argumentOf(type, SECRET) : content;
  }

  TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  boolean isA(TypeMirror type, String className) {
    TypeElement supertype = elements.getTypeElement(className);
    return supertype != null
        && types.isSubtype(types.erasure(boxed(type)), types.erasure(supertype.asType()));
  }

  /** Returns the type's static methods that take nothing, by name. */
  Map<String, ExecutableElement> staticMethodsOf(TypeElement owner) {
    return staticMethods.computeIfAbsent(
        owner,
        unused ->
            ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
                .filter(
                    m -> m.getModifiers().contains(Modifier.STATIC) && m.getParameters().isEmpty())
                .collect(
                    Collectors.toMap(
                        m -> m.getSimpleName().toString(), m -> m, (one, twin) -> one)));
  }

  /** ECJ takes two types that differ only in their annotations for different ones. */
  boolean isSameClass(TypeMirror one, TypeMirror other) {
    return TypeName.get(types.erasure(one)).equals(TypeName.get(types.erasure(other)));
  }

  /**
   * Returns an expression for the config's class or a superclass, which may have no usable name.
   */
  CodeBlock classOf(TypeElement config, TypeElement ancestor) {
    if (canName(ancestor)) {
      return CodeBlock.of("$T.class", ClassName.get(ancestor));
    }
    int levels = lineage(config).size() - lineage(ancestor).size();
    return CodeBlock.of("$T.class$L", config, ".getSuperclass()".repeat(levels));
  }

  /** Whether the element's own modifiers let the binder use it. */
  boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || (!element.getModifiers().contains(Modifier.PRIVATE) && packageOf(element).equals(home));
  }

  /** Whether the binder can name the type, which takes the types around it too. */
  boolean canName(TypeElement type) {
    return isVisible(type)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || canName(outer));
  }

  /** Returns a class in the type that the binder cannot name, or null if it can name them all. */
  @Nullable TypeElement firstHidden(TypeMirror type) {
    return firstHidden(parts(type).stream().map(Mirrors::elementOf));
  }

  @Nullable TypeElement firstHidden(Annotated annotation) {
    return firstHidden(
        Stream.concat(Stream.of(annotation), annotation.values()).map(Mirrors::classIn));
  }

  private @Nullable TypeElement firstHidden(Stream<@Nullable TypeElement> classes) {
    return classes.filter(each -> each != null && !canName(each)).findFirst().orElse(null);
  }

  private static @Nullable TypeElement classIn(Object attribute) {
    if (attribute instanceof Annotated nested) {
      return nested.type();
    } else if (attribute instanceof Element constant) {
      return ownerOf(constant);
    }
    return attribute instanceof TypeMirror type ? elementOf(type) : null;
  }

  /** Returns a member's type as the config sees it, with type parameters filled in. */
  TypeMirror asMemberOf(TypeElement config, Element member) {
    return ownerOf(member).getTypeParameters().isEmpty()
        ? member.asType()
        : types.asMemberOf((DeclaredType) config.asType(), member);
  }

  /** Whether {@code config.name} compiles, and means this field. */
  boolean canUseField(TypeElement config, Element field) {
    return isVisible(field)
        && !isShadowed(config, field)
        && (field.getModifiers().contains(Modifier.PUBLIC)
            || heirs(config, field).stream().allMatch(heir -> packageOf(heir).equals(home)));
  }

  static boolean isShadowed(TypeElement config, Element field) {
    return heirs(config, field).stream()
        .flatMap(heir -> ElementFilter.fieldsIn(heir.getEnclosedElements()).stream())
        .anyMatch(other -> other.getSimpleName().contentEquals(field.getSimpleName()));
  }

  private static List<TypeElement> heirs(TypeElement config, Element field) {
    List<TypeElement> lineage = lineage(config);
    return lineage.subList(lineage.indexOf(ownerOf(field)) + 1, lineage.size());
  }

  boolean throwsChecked(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .anyMatch(
            type -> !isA(type, "java.lang.RuntimeException") && !isA(type, "java.lang.Error"));
  }

  /** Whether a binder, which may throw no more than {@code Exception}, can make the call. */
  boolean canCall(ExecutableElement method) {
    return isVisible(method)
        && method.getThrownTypes().stream()
            .allMatch(type -> isA(type, "java.lang.Exception") || isA(type, "java.lang.Error"));
  }

  static boolean isPublic(TypeElement type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }

  private String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }
}
