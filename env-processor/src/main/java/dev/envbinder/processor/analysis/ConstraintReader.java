package dev.envbinder.processor.analysis;

import com.palantir.javapoet.CodeBlock;
import dev.envbinder.processor.model.Checks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the constraints of one property from all the places that they can land in, and sorts them
 * into those that are compiled and those for Hibernate Validator.
 */
final class ConstraintReader {
  /** A constraint, and the type arguments that lead to what it applies to, wrappers left out. */
  record Use(Annotated constraint, List<Integer> path) {}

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

  /** Takes in the constraints on fields, components, parameters or methods, and in their types. */
  void add(List<Element> carriers) {
    for (Element carrier : carriers) {
      Constraints.among(Annotated.on(carrier)).forEach(constraint -> add(constraint, List.of()));
    }
    carriers.forEach(this::addThoseInType);
  }

  private void addThoseInType(Element element) {
    TypeMirror written = TypeAnnotations.typeOf(element);
    for (TypeAnnotations.Found found : mirrors.typeAnnotations.in(element)) {
      if (found.annotation() == null) {
        if (Constraints.isWellKnown(found.name())) {
          unchecked(found.name(), "Put its library on the class path");
        }
        continue;
      }
      for (Annotated constraint : Constraints.among(List.of(found.annotation()))) {
        List<Integer> path = withoutWrappers(written, found.path());
        if (path == null || typeAt(path) == null) {
          unchecked(constraint.simpleName(), "Put it in the type of the field");
        } else if (!isEcho(constraint, written, found.path())) {
          add(constraint, path);
        }
      }
    }
  }

  boolean isEmpty() {
    return uses.isEmpty();
  }

  /** Returns the constraints as written. */
  List<Annotated> all() {
    return uses.values().stream().map(Use::constraint).toList();
  }

  /** The types that a group nests are validated as they are bound, so it needs no cascade. */
  Checks read(boolean isGroup) {
    List<Checks.Compiled> compiled = new ArrayList<>();
    List<Use> delegated = new ArrayList<>();
    for (Use use : uses.values()) {
      TypeMirror target = Objects.requireNonNull(typeAt(use.path()));
      if (!Constraints.isCascade(use.constraint())) {
        sort(use, target, compiled, delegated);
      } else if (!isGroup && holdsUsersType(target)) {
        delegate(use, delegated);
      }
    }
    if (delegated.isEmpty()) {
      return new Checks(compiled, null);
    }
    Constraints.expectValidator(delegated.get(0).constraint(), place, mirrors, diagnostics);
    Holders holders = new Holders(mirrors, mirrors.boxed(unwrapped(type)));
    return new Checks(compiled, holders.of(delegated, plainChecks(delegated)));
  }

  /** Hibernate Validator judges a property as a whole, so one constraint can leave it with none. */
  private List<Checks.Compiled> plainChecks(List<Use> delegated) {
    PlainChecks plain = new PlainChecks(new CompiledConstraints(mirrors));
    List<Checks.Compiled> checks = new ArrayList<>();
    for (Use use : delegated) {
      int before = checks.size();
      plain.of(use.constraint(), Objects.requireNonNull(typeAt(use.path()))).stream()
          .flatMap(check -> Stream.ofNullable(aimed(check, use.path())))
          .forEach(checks::add);
      if (checks.size() == before) {
        return List.of();
      }
    }
    return checks;
  }

  private void add(Annotated constraint, List<Integer> path) {
    uses.putIfAbsent(constraint.identity() + path, new Use(constraint, path));
  }

  /** In {@code @Size String[] names}, the annotation lands on the field and on the items' type. */
  private boolean isEcho(Annotated constraint, TypeMirror written, List<Integer> path) {
    TypeMirror part = written;
    int dimensions = 0;
    for (; part instanceof ArrayType array; dimensions++) {
      part = array.getComponentType();
    }
    return path.size() == dimensions && uses.containsKey(constraint.identity() + List.of());
  }

  private void sort(
      Use use, TypeMirror target, List<Checks.Compiled> compiled, List<Use> delegated) {
    Annotated constraint = use.constraint();
    String name = constraint.simpleName();
    CompiledConstraints known = new CompiledConstraints(mirrors);
    if (!Constraints.applies(constraint, place, diagnostics)) {
      return;
    } else if (!known.fits(constraint, target)) {
      boolean fitsItems = partsOf(target).stream().anyMatch(p -> known.fits(constraint, p));
      String fix = fitsItems ? "Put it on the items, as in List<@" + name + " T>" : "Remove it";
      diagnostics.error(place, Message.MISFIT_CONSTRAINT, name, Mirrors.display(target), fix);
      return;
    }
    try {
      Checks.Compiled check = aimed(known.compile(constraint, target), use.path());
      if (check == null) {
        delegate(use, delegated);
      } else {
        compiled.add(check);
      }
    } catch (IllegalArgumentException e) {
      diagnostics.error(place, Message.BAD_CONSTRAINT, name, e);
    }
  }

  /** The binder repeats the annotation, so it must be able to name it and have a place for it. */
  private void delegate(Use use, List<Use> delegated) {
    String name = use.constraint().simpleName();
    TypeElement hidden = mirrors.firstHidden(use.constraint());
    if (hidden != null) {
      diagnostics.error(place, Message.HIDDEN_TYPE, hidden.getSimpleName(), mirrors.home);
    } else if (isInArray(use.path())) {
      unchecked(name, "Use a List, not an array");
    } else if (Holders.placeOf(use) == null) {
      unchecked(name, "Add FIELD to its @Target");
    } else {
      delegated.add(use);
    }
  }

  private boolean isInArray(List<Integer> path) {
    for (int steps = 0; steps < path.size(); steps++) {
      if (typeAt(path.subList(0, steps)) instanceof ArrayType) {
        return true;
      }
    }
    return false;
  }

  /** Compiled constraints reach the items of the JDK's containers, and no deeper. */
  private Checks.@Nullable Compiled aimed(Checks.@Nullable Compiled check, List<Integer> path) {
    if (check == null || path.isEmpty()) {
      return check;
    }
    TypeMirror container = unwrapped(type);
    String name = Mirrors.nameOf(container);
    boolean known =
        container instanceof ArrayType
            || name.matches("java\\.util\\.(List|Set|EnumSet|Collection|Map)");
    if (path.size() > 1
        || !known
        || mirrors.optionalContent(partsOf(container).get(path.get(0))) != null) {
      return null;
    }
    return name.endsWith("Map") && path.get(0) == 0
        ? new Checks.Compiled(
            check.constraint().onKeys(), CodeBlock.of("$L.onKeys()", check.code()))
        : new Checks.Compiled(
            check.constraint().onItems(), CodeBlock.of("$L.onItems()", check.code()));
  }

  private void unchecked(String constraint, String fix) {
    diagnostics.error(place, Message.UNCHECKED_CONSTRAINT, constraint, fix);
  }

  /** Returns null if the path leads nowhere in the type. */
  private @Nullable List<Integer> withoutWrappers(TypeMirror written, List<Integer> path) {
    List<Integer> shorter = new ArrayList<>();
    TypeMirror current = written;
    for (int index : path) {
      if (index >= partsOf(current).size()) {
        return null;
      } else if (mirrors.wrappedContent(current) == null) {
        shorter.add(index);
      }
      current = partsOf(current).get(index);
    }
    return shorter;
  }

  private @Nullable TypeMirror typeAt(List<Integer> path) {
    TypeMirror current = unwrapped(type);
    for (int index : path) {
      if (index >= partsOf(current).size()) {
        return null;
      }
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
        .anyMatch(name -> !name.matches("|java\\..*|dev\\.envbinder\\.(core|convert)\\..*"));
  }
}
