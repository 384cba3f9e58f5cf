package dev.envbinder.processor.analysis;

import com.palantir.javapoet.TypeName;
import dev.envbinder.processor.model.Access;
import dev.envbinder.processor.model.Construction;
import dev.envbinder.processor.model.WhenMissing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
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

  private final ConstructorChoice choice;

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
    this.choice = new ConstructorChoice(mirrors, type, properties);
  }

  void check(Diagnostics diagnostics) {
    ExecutableElement constructor = choice.constructor;
    if (constructor == null) {
      if (!isRecord() && !choice.isKotlinObject()) {
        diagnostics.error(type, Message.NO_CONSTRUCTOR);
      }
      return;
    }
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      if (property.isFinal() && !choice.takes(i)) {
        diagnostics.error(property.field(), Message.FINAL_FIELD);
      } else if (passesNullToKotlin(i)) {
        String fix = "required = false would pass it null. Give it a default, or a nullable type";
        diagnostics.error(property.field(), Message.KOTLIN_PARAMETER, property.name(), fix);
      }
    }
    for (Annotated constraint : Constraints.among(Annotated.on(constructor))) {
      if (!Constraints.isCascade(constraint)) {
        String fix = "Move it from the constructor to the type";
        diagnostics.error(type, Message.UNCHECKED_CONSTRAINT, constraint.simpleName(), fix);
      }
    }
  }

  Construction construction() {
    return choice.construction();
  }

  WhenMissing whenMissing(int index) {
    Property property = properties.get(index);
    if (property.isAlwaysSupplied()) {
      return WhenMissing.AS_READ;
    } else if (property.enabledBy() != null) {
      // A default of the type's own would bring back a group that is switched off.
      return property.isNullable() ? WhenMissing.NULL : WhenMissing.AS_READ;
    } else if (BuilderDefaults.holds(mirrors, property)) {
      return WhenMissing.BUILDER_DEFAULT;
    } else if (hasKotlinDefault(index)) {
      return WhenMissing.KOTLIN_DEFAULT;
    } else if (!choice.takes(index) && property.mayStayUnset()) {
      return WhenMissing.LEFT_ALONE;
    } else if (property.mayStayUnset() || isNullable(index)) {
      return WhenMissing.NULL;
    }
    boolean startsEmpty = property.kotlin() != null && property.kotlin().isLateinit();
    return property.isBare() && !choice.takes(index) && !startsEmpty
        ? WhenMissing.INITIALIZER
        : WhenMissing.AS_READ;
  }

  boolean mayThrow() {
    Construction construction = construction();
    return (choice.constructor != null && mirrors.throwsChecked(choice.constructor))
        || construction.kind() == Construction.Kind.KOTLIN_DEFAULTS
        || construction.arguments().stream().anyMatch(argument -> !argument.isBound())
        || indexes().stream().anyMatch(index -> whenMissing(index) == WhenMissing.BUILDER_DEFAULT)
        || indexes().stream()
            .filter(index -> !choice.takes(index))
            .map(index -> setter(properties.get(index)))
            .anyMatch(setter -> setter != null && mirrors.throwsChecked(setter));
  }

  Access write(int index) {
    Property property = properties.get(index);
    if (choice.takes(index)) {
      return new Access.Constructor(choice.isOverloaded());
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

  /** Reads the field itself, unless it is in another module, which need not be open. */
  Access peek(Property property) {
    boolean sameModule =
        Objects.equals(
            mirrors.elements.getModuleOf(type), mirrors.elements.getModuleOf(property.owner()));
    return sameModule ? direct(property) : read(property);
  }

  /** Returns everything that a constraint on the property may be written on or passed on to. */
  List<Element> carriers(int index) {
    Property property = properties.get(index);
    List<Element> carriers = new ArrayList<>(List.of(property.field()));
    if (property.component() != null) {
      carriers.add(property.component());
    }
    Optional.ofNullable(choice.parameterFor(index)).ifPresent(carriers::add);
    // Kotlin keeps the annotations of a property itself on a method that does nothing.
    property.getterNames().stream()
        .map(
            getter ->
                mirrors.staticMethodsOf(property.owner()).get(getter + Property.KOTLIN_ANNOTATIONS))
        .filter(Objects::nonNull)
        .forEach(carriers::add);
    if (!Mirrors.isShadowed(type, property.field())) {
      carriers.addAll(getters(property));
      for (ExecutableElement setter : setters(property)) {
        carriers.add(setter);
        carriers.add(setter.getParameters().get(0));
      }
    }
    return carriers;
  }

  /** A property that the constructor does not take has been initialized, if only to null. */
  private boolean hasKotlinDefault(int index) {
    Property property = properties.get(index);
    KotlinClass owner = KotlinClass.of(property.owner());
    KotlinClass.Member parameter =
        choice.takes(index) || owner == null
            ? choice.kotlinParameterFor(index)
            : owner.parameter(property.name());
    return (parameter != null && parameter.hasDefault())
        || (!choice.takes(index) && property.isNullable());
  }

  private boolean isNullable(int index) {
    KotlinClass.Member parameter = choice.kotlinParameterFor(index);
    return parameter == null ? properties.get(index).isNullable() : parameter.isNullable();
  }

  private boolean passesNullToKotlin(int index) {
    TypeMirror declared = properties.get(index).type();
    return choice.kotlinParameterFor(index) != null
        && whenMissing(index) == WhenMissing.NULL
        && !isNullable(index)
        && !declared.getKind().isPrimitive()
        && mirrors.optionalContent(declared) == null;
  }

  private Access direct(Property property) {
    if (mirrors.canUseField(type, property.field())) {
      return new Access.Field(property.name());
    }
    TypeName erased = TypeName.get(mirrors.types.erasure(property.field().asType()));
    return new Access.Handle(mirrors.classOf(type, property.owner()), property.name(), erased);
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
        accepting.stream()
            .filter(m -> mirrors.isSameClass(parameterOf(m), property.type()))
            .toList();
    return exact.isEmpty() && accepting.size() == 1 ? accepting : exact;
  }

  private List<ExecutableElement> getters(Property property) {
    return property.getterNames().stream()
        .flatMap(name -> methods(name, 0).stream())
        .filter(method -> mirrors.isSameClass(signature(method).getReturnType(), property.type()))
        .filter(m -> mirrors.types.isAssignable(signature(m).getReturnType(), property.type()))
        .toList();
  }

  private List<ExecutableElement> methods(String name, int arity) {
    return methods.getOrDefault(name, List.of()).stream()
        .filter(method -> method.getParameters().size() == arity)
        .toList();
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

  private List<Integer> indexes() {
    return IntStream.range(0, properties.size()).boxed().toList();
  }
}
