package dev.envbinder.processor.analysis;

import com.palantir.javapoet.TypeName;
import dev.envbinder.processor.model.Construction;
import dev.envbinder.processor.model.Construction.Argument;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Chooses the constructor that a binder calls, and matches its parameters to the properties. */
final class ConstructorChoice {
  private static final int UNBOUND = -1;

  private final Mirrors mirrors;
  private final TypeElement type;
  private final List<Property> properties;
  private final List<ExecutableElement> constructors;
  private final @Nullable KotlinClass kotlin;

  /** Null if there is none to call. */
  final @Nullable ExecutableElement constructor;

  /** The parameters as Kotlin knows them, if the choice is its primary constructor. */
  private final List<KotlinClass.Member> kotlinParameters;

  /** For each parameter, the index of the property that it takes. */
  private final List<Integer> taken;

  ConstructorChoice(Mirrors mirrors, TypeElement type, List<Property> properties) {
    this.mirrors = mirrors;
    this.type = type;
    this.properties = properties;
    this.constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
    this.kotlin = KotlinClass.of(type);
    ExecutableElement primary = kotlin == null ? null : primary(kotlin);
    this.kotlinParameters = kotlin == null || primary == null ? List.of() : kotlin.parameters();
    if (primary != null) {
      this.constructor = primary;
      this.taken = taken(primary, namesOf(kotlinParameters));
    } else if (type.getKind() == ElementKind.RECORD) {
      this.constructor = canonical();
      this.taken = indexes().boxed().toList();
    } else {
      this.constructor = best();
      this.taken = constructor == null ? List.of() : taken(constructor);
    }
  }

  boolean isKotlinObject() {
    return kotlin != null && kotlin.kind() == KotlinClass.Kind.OBJECT;
  }

  boolean takes(int property) {
    return taken.contains(property);
  }

  boolean isOverloaded() {
    return constructors.stream().filter(c -> c.getParameters().size() == taken.size()).count() > 1;
  }

  @Nullable VariableElement parameterFor(int property) {
    return constructor == null || !takes(property)
        ? null
        : constructor.getParameters().get(taken.indexOf(property));
  }

  KotlinClass.@Nullable Member kotlinParameterFor(int property) {
    return kotlinParameters.isEmpty() || !takes(property)
        ? null
        : kotlinParameters.get(taken.indexOf(property));
  }

  Construction construction() {
    if (isKotlinObject()) {
      return new Construction(Construction.Kind.KOTLIN_OBJECT, List.of());
    } else if (constructor == null) {
      return Construction.NO_ARGUMENTS;
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < taken.size(); i++) {
      TypeMirror parameter = constructor.getParameters().get(i).asType();
      VariableElement unbound = taken.get(i) == UNBOUND ? defaultedField(constructor, i) : null;
      arguments.add(
          new Argument(
              taken.get(i),
              TypeName.get(mirrors.types.erasure(parameter)),
              unbound == null ? null : BuilderDefaults.call(mirrors, type, unbound)));
    }
    boolean hasDefaults = kotlinParameters.stream().anyMatch(KotlinClass.Member::hasDefault);
    return new Construction(
        hasDefaults ? Construction.Kind.KOTLIN_DEFAULTS : Construction.Kind.CONSTRUCTOR, arguments);
  }

  /** Returns null unless it can be called with the properties and its own defaults. */
  private @Nullable ExecutableElement primary(KotlinClass kotlin) {
    List<KotlinClass.Member> parameters = kotlin.parameters();
    for (ExecutableElement candidate : constructors) {
      if ((mirrors.files.parametersOf(candidate) + "V").equals(kotlin.constructor())
          && candidate.getParameters().size() == parameters.size()
          && mirrors.canCall(candidate)) {
        List<Integer> matches = taken(candidate, namesOf(parameters));
        return IntStream.range(0, matches.size())
                .allMatch(i -> matches.get(i) != UNBOUND || parameters.get(i).hasDefault())
            ? candidate
            : null;
      }
    }
    return null;
  }

  private @Nullable ExecutableElement canonical() {
    for (ExecutableElement candidate : constructors) {
      List<? extends VariableElement> parameters = candidate.getParameters();
      if (parameters.size() == properties.size()
          && indexes()
              .allMatch(
                  i -> mirrors.isSameClass(parameters.get(i).asType(), properties.get(i).type()))) {
        return candidate;
      }
    }
    return null;
  }

  private @Nullable ExecutableElement best() {
    return constructors.stream()
        .filter(candidate -> mirrors.canCall(candidate) && hasEveryArgument(candidate))
        .max(
            Comparator.comparing(this::takesEveryFinalField)
                .thenComparing(candidate -> !taken(candidate).contains(UNBOUND))
                .thenComparing(candidate -> overwritten(candidate, Property::mayStayUnset) == 0)
                .thenComparing(candidate -> -overwritten(candidate, Property::isBare))
                .thenComparing(candidate -> candidate.getParameters().size()))
        .orElse(null);
  }

  private boolean hasEveryArgument(ExecutableElement candidate) {
    List<Integer> matches = taken(candidate);
    return IntStream.range(0, matches.size())
        .allMatch(i -> matches.get(i) != UNBOUND || defaultedField(candidate, i) != null);
  }

  /** Returns the field that a parameter stands for, if Lombok keeps a default for it. */
  private @Nullable VariableElement defaultedField(ExecutableElement candidate, int parameter) {
    VariableElement field =
        PropertyFinder.fieldFor(type, mirrors.notes.parameterNames(candidate).get(parameter));
    return field != null
            && BuilderDefaults.exists(mirrors, field)
            && mirrors.firstHidden(field.asType()) == null
            && mirrors.isSameClass(
                field.asType(), candidate.getParameters().get(parameter).asType())
        ? field
        : null;
  }

  private List<Integer> taken(ExecutableElement candidate) {
    return taken(candidate, mirrors.notes.parameterNames(candidate));
  }

  private List<Integer> taken(ExecutableElement candidate, List<String> names) {
    List<Integer> matches = new ArrayList<>();
    for (VariableElement parameter : candidate.getParameters()) {
      String name = names.get(matches.size());
      matches.add(
          indexes()
              .filter(i -> name.equals(properties.get(i).name()))
              .filter(i -> mirrors.types.isAssignable(properties.get(i).type(), parameter.asType()))
              .max()
              .orElse(UNBOUND));
    }
    return matches;
  }

  private boolean takesEveryFinalField(ExecutableElement candidate) {
    List<Integer> matches = taken(candidate);
    return indexes().allMatch(i -> !properties.get(i).isFinal() || matches.contains(i));
  }

  /** Counts the fields whose initializers matter, and which the constructor would write over. */
  private long overwritten(ExecutableElement candidate, Predicate<Property> matters) {
    return taken(candidate).stream()
        .filter(index -> index != UNBOUND)
        .map(properties::get)
        .filter(property -> matters.test(property) && !property.isFinal())
        .count();
  }

  private static List<String> namesOf(List<KotlinClass.Member> parameters) {
    return parameters.stream().map(KotlinClass.Member::name).toList();
  }

  private IntStream indexes() {
    return IntStream.range(0, properties.size());
  }
}
