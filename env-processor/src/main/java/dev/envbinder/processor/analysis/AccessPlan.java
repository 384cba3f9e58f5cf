package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.processor.model.Access;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Decides how a binder builds a type, and how it writes and reads each property. */
final class AccessPlan {
  private final Mirrors mirrors;
  private final TypeElement type;
  private final List<Property> properties;

  /** The instance methods of the type and its supertypes by name, nearest first. */
  private final Map<String, List<ExecutableElement>> methods = new HashMap<>();

  private final List<ExecutableElement> constructors;
  private final @Nullable ExecutableElement constructor;

  /** The properties that the constructor takes, by index. */
  final List<Integer> arguments;

  AccessPlan(Mirrors mirrors, TypeElement type, List<Property> properties) {
    this.mirrors = mirrors;
    this.type = type;
    this.properties = properties;
    for (TypeElement owner : Mirrors.supertypes(type)) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (!method.getModifiers().contains(Modifier.STATIC)) {
          String name = method.getSimpleName().toString();
          methods.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
        }
      }
    }
    this.constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
    this.constructor = isRecord() ? canonicalConstructor() : bestConstructor();
    this.arguments = isRecord() ? indexes() : constructor == null ? List.of() : taken(constructor);
  }

  void check(Diagnostics diagnostics) {
    if (constructor == null) {
      if (!isRecord()) {
        diagnostics.error(type, Message.NO_CONSTRUCTOR);
      }
      return;
    }
    for (int i = 0; i < properties.size(); i++) {
      if (isFinal(properties.get(i)) && !arguments.contains(i)) {
        diagnostics.error(properties.get(i).field(), Message.FINAL_FIELD);
      }
    }
    for (Annotated constraint : Constraints.among(Annotated.on(constructor))) {
      if (!Constraints.isCascade(constraint)) {
        String fix = "Move it from the constructor to the type";
        diagnostics.error(type, Message.UNCHECKED_CONSTRAINT, constraint.simpleName(), fix);
      }
    }
  }

  boolean mayThrow() {
    return (constructor != null && mirrors.throwsChecked(constructor))
        || indexes().stream()
            .filter(index -> !arguments.contains(index))
            .map(index -> setter(properties.get(index)))
            .anyMatch(setter -> setter != null && mirrors.throwsChecked(setter));
  }

  Access write(int index) {
    Property property = properties.get(index);
    if (arguments.contains(index)) {
      long sameArity =
          constructors.stream().filter(c -> c.getParameters().size() == arguments.size()).count();
      return new Access.Constructor(sameArity > 1);
    }
    return setter(property) == null
        ? direct(property)
        : new Access.Method(property.setterName(), methods(property.setterName(), 1).size() > 1);
  }

  /** The field comes before a getter, which may not give what was bound. */
  Access read(Property property) {
    if (isRecord()) {
      return new Access.Method(property.name(), false);
    }
    Access direct = direct(property);
    if (direct instanceof Access.Handle && !Mirrors.isShadowed(type, property.field())) {
      for (ExecutableElement getter : getters(property)) {
        if (mirrors.isVisible(getter) && !mirrors.throwsChecked(getter)) {
          return new Access.Method(getter.getSimpleName().toString(), false);
        }
      }
    }
    return direct;
  }

  /** Returns everything that a constraint on the property may be written on or passed on to. */
  List<Element> carriers(int index) {
    Property property = properties.get(index);
    List<Element> carriers = new ArrayList<>(List.of(property.field()));
    if (property.component() != null) {
      carriers.add(property.component());
    }
    if (constructor != null && arguments.contains(index)) {
      carriers.add(constructor.getParameters().get(arguments.indexOf(index)));
    }
    if (!Mirrors.isShadowed(type, property.field())) {
      carriers.addAll(getters(property));
      for (ExecutableElement setter : setters(property)) {
        carriers.add(setter);
        carriers.add(setter.getParameters().get(0));
      }
    }
    return carriers;
  }

  private Access direct(Property property) {
    if (mirrors.canUseField(type, property.field())) {
      return new Access.Field(property.name());
    }
    TypeName erased = TypeName.get(mirrors.types.erasure(property.field().asType()));
    return new Access.Handle(ownerOf(property), property.name(), erased);
  }

  /** Returns an expression for the property's class, which may have no usable name. */
  private CodeBlock ownerOf(Property property) {
    if (mirrors.canName(property.owner())) {
      return CodeBlock.of("$T.class", ClassName.get(property.owner()));
    }
    int levels = Mirrors.lineage(type).size() - Mirrors.lineage(property.owner()).size();
    return CodeBlock.of("$T.class$L", type, ".getSuperclass()".repeat(levels));
  }

  private @Nullable ExecutableElement canonicalConstructor() {
    for (ExecutableElement candidate : constructors) {
      List<? extends VariableElement> parameters = candidate.getParameters();
      if (parameters.size() == properties.size()
          && indexes().stream()
              .allMatch(i -> isSameClass(parameters.get(i).asType(), properties.get(i).type()))) {
        return candidate;
      }
    }
    return null;
  }

  private @Nullable ExecutableElement bestConstructor() {
    return constructors.stream()
        .filter(candidate -> mirrors.canCall(candidate) && !taken(candidate).contains(-1))
        .max(
            Comparator.comparing(this::takesEveryFinalField)
                .thenComparing(this::keepsInitializers)
                .thenComparing(candidate -> candidate.getParameters().size()))
        .orElse(null);
  }

  /** Returns the property that each parameter stands for, or -1 where there is none. */
  private List<Integer> taken(ExecutableElement candidate) {
    List<Integer> taken = new ArrayList<>();
    for (VariableElement parameter : candidate.getParameters()) {
      String name = parameter.getSimpleName().toString();
      int match = -1;
      for (int i = 0; i < properties.size(); i++) {
        if (name.equals(properties.get(i).name())
            && mirrors.types.isAssignable(properties.get(i).type(), parameter.asType())) {
          match = i;
        }
      }
      taken.add(match);
    }
    return taken;
  }

  private boolean takesEveryFinalField(ExecutableElement candidate) {
    List<Integer> taken = taken(candidate);
    return indexes().stream().allMatch(i -> !isFinal(properties.get(i)) || taken.contains(i));
  }

  /** A constructor would put null or zero over the initializer of a field that may stay unset. */
  private boolean keepsInitializers(ExecutableElement candidate) {
    return taken(candidate).stream()
        .map(properties::get)
        .noneMatch(p -> p.mayStayUnset() && !isFinal(p));
  }

  private @Nullable ExecutableElement setter(Property property) {
    return Mirrors.isShadowed(type, property.field())
        ? null
        : setters(property).stream().filter(mirrors::canCall).findFirst().orElse(null);
  }

  /** Returns those that take the very type or, failing that, a lone one that accepts it. */
  private List<ExecutableElement> setters(Property property) {
    List<ExecutableElement> named = methods(property.setterName(), 1);
    List<ExecutableElement> accepting =
        named.stream()
            .filter(method -> mirrors.types.isAssignable(property.type(), parameterOf(method)))
            .toList();
    List<ExecutableElement> exact =
        accepting.stream().filter(m -> isSameClass(parameterOf(m), property.type())).toList();
    return exact.isEmpty() && accepting.size() == 1 ? accepting : exact;
  }

  private List<ExecutableElement> getters(Property property) {
    return property.getterNames().stream()
        .flatMap(name -> methods(name, 0).stream())
        .filter(method -> isSameClass(signature(method).getReturnType(), property.type()))
        .filter(m -> mirrors.types.isAssignable(signature(m).getReturnType(), property.type()))
        .toList();
  }

  private List<ExecutableElement> methods(String name, int arity) {
    return methods.getOrDefault(name, List.of()).stream()
        .filter(method -> method.getParameters().size() == arity)
        .toList();
  }

  /** ECJ takes two types that differ only in their annotations for different ones. */
  private boolean isSameClass(TypeMirror one, TypeMirror other) {
    return TypeName.get(mirrors.types.erasure(one))
        .equals(TypeName.get(mirrors.types.erasure(other)));
  }

  private TypeMirror parameterOf(ExecutableElement setter) {
    return signature(setter).getParameterTypes().get(0);
  }

  private ExecutableType signature(ExecutableElement method) {
    return (ExecutableType) mirrors.asMemberOf(type, method);
  }

  private boolean isRecord() {
    return type.getKind() == ElementKind.RECORD;
  }

  private static boolean isFinal(Property property) {
    return property.field().getModifiers().contains(Modifier.FINAL);
  }

  private List<Integer> indexes() {
    return IntStream.range(0, properties.size()).boxed().toList();
  }
}
