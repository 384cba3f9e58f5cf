package dev.envbinder.processor.analysis;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.envbinder.processor.model.Checks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the constraints of one property from all the places that they can land in, and sorts them
 * into those that are compiled and those for Hibernate Validator.
 */
final class ConstraintReader {
  private static final String VALID = "jakarta.validation.Valid";

  /** A constraint, and the type arguments that lead to what it applies to, wrappers left out. */
  private record Use(Annotated constraint, List<Integer> path) {}

  private final Mirrors mirrors;
  private final Diagnostics diagnostics;
  private final Element place;
  private final TypeMirror type;
  private final Map<String, Use> uses = new LinkedHashMap<>();

  ConstraintReader(Mirrors mirrors, Diagnostics diagnostics, Element place, TypeMirror type) {
    this.mirrors = mirrors;
    this.diagnostics = diagnostics;
    this.place = place;
    this.type = type;
  }

  /** Returns the constraints on an element or a type, with repeated ones out of their container. */
  static List<Annotated> constraintsOn(AnnotatedConstruct construct) {
    List<Annotated> constraints = new ArrayList<>();
    for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
      Annotated annotation = new Annotated(mirror);
      List<Annotated> candidates = new ArrayList<>(List.of(annotation));
      annotation
          .list("value", AnnotationMirror.class)
          .forEach(m -> candidates.add(new Annotated(m)));
      candidates.stream().filter(each -> isConstraint(each.type())).forEach(constraints::add);
    }
    return constraints;
  }

  static boolean isConstraint(TypeElement annotation) {
    return annotation.getQualifiedName().contentEquals(VALID)
        || Annotated.find(annotation, "jakarta.validation.Constraint") != null
        || Annotated.find(annotation, "javax.validation.Constraint") != null;
  }

  /** Takes in the constraints on a field, a component, a parameter or a getter, and on its type. */
  void add(Element element) {
    constraintsOn(element).forEach(constraint -> add(constraint, List.of()));
    TypeMirror written =
        element instanceof ExecutableElement getter ? getter.getReturnType() : element.asType();
    addType(written, List.of());
  }

  boolean isEmpty() {
    return uses.isEmpty();
  }

  String firstName() {
    return uses.values().iterator().next().constraint().simpleName();
  }

  boolean hasInnerConstraints() {
    return Mirrors.parts(type).stream().skip(1).anyMatch(part -> !constraintsOn(part).isEmpty());
  }

  /** The types that a group nests are validated as they are bound, so it needs no cascade. */
  Checks read(boolean isGroup) {
    List<Checks.Compiled> compiled = new ArrayList<>();
    List<Use> delegated = new ArrayList<>();
    for (Use use : uses.values()) {
      if (!use.constraint().name().equals(VALID)) {
        sort(use, compiled, delegated);
      } else if (!isGroup && holdsUsersType(typeAt(use.path()))) {
        delegated.add(use);
      }
    }
    return new Checks(compiled, delegated.isEmpty() ? null : holder(delegated), null);
  }

  private void addType(TypeMirror written, List<Integer> path) {
    constraintsOn(written).forEach(constraint -> add(constraint, path));
    TypeMirror wrapped = mirrors.wrappedContent(written);
    if (wrapped != null) {
      addType(wrapped, path);
      return;
    }
    List<TypeMirror> parts = partsOf(written);
    for (int i = 0; i < parts.size(); i++) {
      addType(parts.get(i), append(path, i));
    }
  }

  private void add(Annotated constraint, List<Integer> path) {
    // In `@Size String[] names`, the annotation lands on the field and also on the items' type.
    boolean echo =
        path.size() == 1
            && type instanceof ArrayType
            && uses.containsKey(constraint.identity() + "[]");
    if (!echo) {
      uses.putIfAbsent(constraint.identity() + path, new Use(constraint, path));
    }
  }

  private void sort(Use use, List<Checks.Compiled> compiled, List<Use> delegated) {
    Annotated constraint = use.constraint();
    String name = constraint.simpleName();
    TypeMirror target = typeAt(use.path());
    CompiledConstraints known = new CompiledConstraints(mirrors);
    if (constraint.isUnresolved()) {
      diagnostics.unresolved(place);
    } else if (Annotated.find(constraint.type(), "javax.validation.Constraint") != null) {
      diagnostics.error(place, Message.OLD_CONSTRAINT, constraint.name());
    } else if (!isInDefaultGroup(constraint)) {
      diagnostics.warning(place, Message.OTHER_VALIDATION_GROUP, name);
    } else if (!known.fits(constraint, target)) {
      String fix =
          partsOf(target).isEmpty()
              ? "Remove it"
              : "Put it on the items, as in List<@" + name + " T>";
      diagnostics.error(place, Message.MISFIT_CONSTRAINT, name, Mirrors.display(target), fix);
    } else {
      try {
        Checks.Compiled check = aimed(known.compile(constraint, target), use.path());
        if (check != null) {
          compiled.add(check);
        } else if (!use.path().isEmpty() && typeAt(List.of()) instanceof ArrayType) {
          diagnostics.error(place, Message.UNCHECKED_CONSTRAINT, name, "Use a List, not an array");
        } else {
          delegated.add(use);
        }
      } catch (IllegalArgumentException e) {
        diagnostics.error(place, Message.BAD_CONSTRAINT, name, String.valueOf(e.getMessage()));
      }
    }
  }

  /** Compiled constraints reach the items of the JDK's containers, and no deeper. */
  private Checks.@Nullable Compiled aimed(Checks.@Nullable Compiled check, List<Integer> path) {
    if (check == null || path.isEmpty()) {
      return check;
    }
    TypeMirror container = typeAt(List.of());
    String name = Mirrors.nameOf(container);
    if (path.size() > 1
        || !(container instanceof ArrayType
            || name.matches("java\\.util\\.(List|Set|Collection|Map)"))) {
      return null;
    }
    return name.endsWith("Map") && path.get(0) == 0
        ? new Checks.Compiled(
            check.constraint().onKeys(), CodeBlock.of("$L.onKeys()", check.code()))
        : new Checks.Compiled(
            check.constraint().onItems(), CodeBlock.of("$L.onItems()", check.code()));
  }

  private Checks.Holder holder(List<Use> delegated) {
    List<AnnotationSpec> onField = new ArrayList<>();
    List<AnnotationSpec> onGetter = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Use use : delegated) {
      Annotated constraint = use.constraint();
      names.add((use.path().isEmpty() ? "@" : "each item @") + constraint.simpleName());
      if (use.path().isEmpty()) {
        (fitsFields(constraint) ? onField : onGetter).add(AnnotationSpec.get(constraint.mirror));
      }
    }
    TypeMirror content = mirrors.boxed(typeAt(List.of()));
    return new Checks.Holder(
        TypeName.get(content), annotated(content, List.of(), delegated), onField, onGetter, names);
  }

  private TypeName annotated(TypeMirror written, List<Integer> path, List<Use> delegated) {
    TypeElement element = Mirrors.elementOf(written);
    List<TypeMirror> arguments = Mirrors.arguments(written);
    if (element == null || arguments.isEmpty()) {
      return TypeName.get(written);
    }
    TypeName[] names = new TypeName[arguments.size()];
    boolean wrapper = mirrors.wrappedContent(written) != null;
    for (int i = 0; i < names.length; i++) {
      List<Integer> inner = wrapper ? path : append(path, i);
      names[i] = annotated(arguments.get(i), inner, delegated);
      if (mirrors.wrappedContent(arguments.get(i)) == null) {
        names[i] =
            names[i].annotated(
                delegated.stream()
                    .filter(use -> use.path().equals(inner))
                    .map(use -> AnnotationSpec.get(use.constraint().mirror))
                    .toList());
      }
    }
    return ParameterizedTypeName.get(ClassName.get(element), names);
  }

  private TypeMirror typeAt(List<Integer> path) {
    TypeMirror current = unwrapped(type);
    for (int index : path) {
      current = unwrapped(partsOf(current).get(index));
    }
    return current;
  }

  private TypeMirror unwrapped(TypeMirror written) {
    TypeMirror content = mirrors.wrappedContent(written);
    return content == null ? written : unwrapped(content);
  }

  private static List<TypeMirror> partsOf(TypeMirror type) {
    return type instanceof ArrayType array
        ? List.of(array.getComponentType())
        : Mirrors.arguments(type);
  }

  private static boolean holdsUsersType(TypeMirror type) {
    return Mirrors.parts(type).stream()
        .map(Mirrors::nameOf)
        .anyMatch(name -> !name.isEmpty() && !name.startsWith("java."));
  }

  private static boolean isInDefaultGroup(Annotated constraint) {
    List<TypeMirror> groups = constraint.list("groups", TypeMirror.class);
    return groups.isEmpty()
        || groups.stream()
            .anyMatch(g -> Mirrors.nameOf(g).equals("jakarta.validation.groups.Default"));
  }

  private static boolean fitsFields(Annotated constraint) {
    Annotated target = Annotated.find(constraint.type(), "java.lang.annotation.Target");
    return target == null
        || target.list("value", String.class).stream()
            .anyMatch(List.of("FIELD", "TYPE_USE")::contains);
  }

  private static List<Integer> append(List<Integer> path, int index) {
    List<Integer> longer = new ArrayList<>(path);
    longer.add(index);
    return longer;
  }
}
