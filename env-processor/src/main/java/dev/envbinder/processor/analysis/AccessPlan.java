package dev.envbinder.processor.analysis;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.processor.model.Access;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Decides how a binder builds a type, and how it writes and reads each property. */
final class AccessPlan {
  private final Mirrors mirrors;
  private final TypeElement type;
  private final List<Property> properties;
  private final List<? extends Element> members;
  private final List<ExecutableElement> constructors;
  private final @Nullable ExecutableElement constructor;

  /** The properties that the constructor takes, by index. */
  final List<Integer> arguments;

  AccessPlan(Mirrors mirrors, TypeElement type, List<Property> properties) {
    this.mirrors = mirrors;
    this.type = type;
    this.properties = properties;
    this.members = mirrors.elements.getAllMembers(type);
    this.constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
    this.constructor =
        constructors.stream()
            .filter(candidate -> mirrors.isVisible(candidate) && !taken(candidate).contains(-1))
            .max(
                Comparator.comparing(this::takesEveryFinalField)
                    .thenComparing(this::keepsInitializers)
                    .thenComparing(candidate -> candidate.getParameters().size()))
            .orElse(null);
    this.arguments =
        isRecord()
            ? indexes(properties.size())
            : constructor == null ? List.of() : taken(constructor);
  }

  void check(Diagnostics diagnostics) {
    if (constructor == null && !isRecord()) {
      diagnostics.error(type, Message.NO_CONSTRUCTOR);
      return;
    }
    for (int i = 0; i < properties.size(); i++) {
      if (isFinal(properties.get(i)) && !arguments.contains(i)) {
        diagnostics.error(properties.get(i).field(), Message.FINAL_FIELD);
      }
    }
  }

  Access write(int index) {
    Property property = properties.get(index);
    if (arguments.contains(index)) {
      long sameArity =
          constructors.stream().filter(c -> c.getParameters().size() == arguments.size()).count();
      return new Access.Constructor(sameArity > 1);
    }
    List<ExecutableElement> setters = methods(property.setterName(), 1);
    return !isShadowed(property) && setters.stream().anyMatch(setter -> isSetter(setter, property))
        ? new Access.Method(property.setterName(), setters.size() > 1)
        : direct(property);
  }

  /** The field comes before a getter, which may not give what was bound. */
  Access read(Property property) {
    if (isRecord()) {
      return new Access.Method(property.name(), false);
    }
    Access direct = direct(property);
    if (direct instanceof Access.Handle && !isShadowed(property)) {
      for (String name : property.getterNames()) {
        if (methods(name, 0).stream()
            .anyMatch(getter -> mirrors.isVisible(getter) && isGetter(getter, property))) {
          return new Access.Method(name, false);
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
    if (constructor != null && taken(constructor).contains(index)) {
      carriers.add(constructor.getParameters().get(taken(constructor).indexOf(index)));
    }
    for (TypeElement owner : Mirrors.supertypes(type)) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        String name = method.getSimpleName().toString();
        int arity = method.getParameters().size();
        if (arity == 0 && property.getterNames().contains(name) && isGetter(method, property)) {
          carriers.add(method);
        } else if (arity == 1 && name.equals(property.setterName()) && isSetter(method, property)) {
          carriers.add(method.getParameters().get(0));
        }
      }
    }
    return carriers;
  }

  /**
   * Returns an expression for the class that declares a property, which may have no usable name.
   */
  CodeBlock ownerOf(Property property) {
    if (mirrors.canName(property.owner())) {
      return CodeBlock.of(
          "$T.class", TypeName.get(mirrors.types.erasure(property.owner().asType())));
    }
    int levels = Mirrors.lineage(type).size() - Mirrors.lineage(property.owner()).size();
    return CodeBlock.of("$T.class$L", type, ".getSuperclass()".repeat(levels));
  }

  private Access direct(Property property) {
    if (mirrors.isVisible(property.field())
        && members.contains(property.field())
        && !isShadowed(property)) {
      return new Access.Field(property.name());
    }
    TypeName erased = TypeName.get(mirrors.types.erasure(property.field().asType()));
    return new Access.Handle(ownerOf(property), property.name(), erased);
  }

  private boolean isShadowed(Property property) {
    List<TypeElement> lineage = Mirrors.lineage(type);
    return lineage.subList(lineage.indexOf(property.owner()) + 1, lineage.size()).stream()
        .flatMap(subclass -> ElementFilter.fieldsIn(subclass.getEnclosedElements()).stream())
        .anyMatch(field -> field.getSimpleName().contentEquals(property.name()));
  }

  /** Returns the property that each parameter stands for, or -1 where there is none. */
  private List<Integer> taken(ExecutableElement candidate) {
    List<Integer> taken = new ArrayList<>();
    for (VariableElement parameter : candidate.getParameters()) {
      int match = -1;
      for (int i = 0; i < properties.size(); i++) {
        if (parameter.getSimpleName().contentEquals(properties.get(i).name())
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
    return indexes(properties.size()).stream()
        .allMatch(i -> !isFinal(properties.get(i)) || taken.contains(i));
  }

  /** A constructor would put null or zero over the initializer of a field that may stay unset. */
  private boolean keepsInitializers(ExecutableElement candidate) {
    return taken(candidate).stream()
        .map(properties::get)
        .noneMatch(p -> p.mayStayUnset() && !isFinal(p));
  }

  private List<ExecutableElement> methods(String name, int arity) {
    return ElementFilter.methodsIn(members).stream()
        .filter(method -> method.getSimpleName().contentEquals(name))
        .filter(method -> method.getParameters().size() == arity)
        .toList();
  }

  private boolean isSetter(ExecutableElement method, Property property) {
    return mirrors.isVisible(method)
        && isInstanceMethodOf(method, signature(method).getParameterTypes().get(0), property);
  }

  private boolean isGetter(ExecutableElement method, Property property) {
    return method.getThrownTypes().isEmpty()
        && isInstanceMethodOf(method, signature(method).getReturnType(), property);
  }

  private boolean isInstanceMethodOf(
      ExecutableElement method, TypeMirror valueType, Property property) {
    return !method.getModifiers().contains(Modifier.STATIC)
        && mirrors.types.isSameType(valueType, property.type());
  }

  private ExecutableType signature(ExecutableElement method) {
    return (ExecutableType) mirrors.types.asMemberOf((DeclaredType) type.asType(), method);
  }

  private boolean isRecord() {
    return type.getKind() == ElementKind.RECORD;
  }

  private static boolean isFinal(Property property) {
    return property.field().getModifiers().contains(Modifier.FINAL);
  }

  private static List<Integer> indexes(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
