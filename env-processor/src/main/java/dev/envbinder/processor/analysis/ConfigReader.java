package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.Declaration.Group.Kind;
import dev.envbinder.processor.model.MemberModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads one config type, and the types that it nests, into a model. */
final class ConfigReader {
  private final Compilation compilation;
  private final Mirrors mirrors;
  private final Diagnostics diagnostics;
  private final Nesting nesting;

  /** What the readers of one binder's types share: the way down, and each member's element. */
  static final class Nesting {
    final List<Property> groups = new ArrayList<>();
    final List<TypeElement> types = new ArrayList<>();
    final IdentityHashMap<MemberModel, Element> elements = new IdentityHashMap<>();
    final Diagnostics outermost;

    Nesting(Diagnostics outermost) {
      this.outermost = outermost;
    }
  }

  ConfigReader(Compilation compilation, Mirrors mirrors, Diagnostics diagnostics, Nesting nesting) {
    this.compilation = compilation;
    this.mirrors = mirrors;
    this.diagnostics = diagnostics;
    this.nesting = nesting;
  }

  /** Returns as much of the model as there is. It may be written only if no error was reported. */
  ConfigModel read(TypeElement type) {
    String prefix = prefixOf(type);
    List<ConfigModel.Variant> variants = List.of();
    nesting.types.add(type);
    try {
      if (isUsable(type)) {
        if (!ConfigTypes.hasVariants(type)) {
          return readMembers(type, prefix, Property.of(type, mirrors), true);
        }
        variants = readVariants(type);
      }
    } finally {
      nesting.types.remove(nesting.types.size() - 1);
    }
    return new ConfigModel(
        ClassName.get(type), prefix, List.of(), List.of(), false, variants, List.of(), false);
  }

  /** Checks the fields that a class lends to its subclasses, as far as their types are known. */
  ConfigModel readLent(TypeElement type) {
    List<Property> known = new ArrayList<>(Property.of(type, mirrors));
    known.removeIf(
        property ->
            Mirrors.parts(property.type()).stream().anyMatch(t -> t.getKind() == TypeKind.TYPEVAR));
    return readMembers(type, prefixOf(type), known, false);
  }

  private String prefixOf(TypeElement type) {
    Annotated mark = ConfigTypes.markOf(type);
    String prefix = mark == null ? "" : mark.get("prefix", String.class, "");
    if ((mark != null && mark.isUnresolved()) || compilation.isIncomplete(type)) {
      diagnostics.error(type, Message.UNRESOLVED);
    } else if (!prefix.isEmpty() && !Names.isValid(prefix)) {
      diagnostics.error(type, Message.BAD_NAME, prefix, "prefix");
    }
    return prefix;
  }

  private boolean isUsable(TypeElement type) {
    if (!ConfigTypes.canBeBuilt(type) && !ConfigTypes.hasVariants(type)) {
      diagnostics.error(
          type,
          Message.NOT_A_CONFIG,
          type.getKind() == ElementKind.ENUM ? "an enum" : "an interface");
    } else if (!type.getTypeParameters().isEmpty()) {
      diagnostics.error(type, Message.GENERIC_TYPE);
    } else if (!mirrors.canName(type)) {
      diagnostics.error(type, Message.HIDDEN_TYPE, type.getSimpleName(), mirrors.home);
    } else if (type.getKind() == ElementKind.CLASS
        && type.getNestingKind() != NestingKind.TOP_LEVEL
        && !type.getModifiers().contains(Modifier.STATIC)) {
      diagnostics.error(type, Message.INNER_CLASS);
    } else {
      return true;
    }
    return false;
  }

  private ConfigModel readMembers(
      TypeElement type, String prefix, List<Property> annotated, boolean isBuilt) {
    List<Property> properties = new ArrayList<>(annotated);
    properties.removeIf(this::isStatic);
    AccessPlan plan = new AccessPlan(mirrors, type, properties);
    if (isBuilt) {
      plan.check(diagnostics);
    }
    List<MemberModel> members = new ArrayList<>();
    Set<Element> bound = new HashSet<>();
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      List<Element> carriers = plan.carriers(i);
      bound.addAll(carriers);
      if (!isWellFormed(property)) {
        continue;
      }
      Checks checks = checks(property, carriers);
      Declaration declaration =
          property.group() == null
              ? new SettingReader(mirrors, diagnostics).read(property, checks)
              : readGroup(property, property.group());
      if (declaration != null) {
        TypeMirror content =
            Objects.requireNonNullElse(mirrors.optionalContent(property.type()), property.type());
        MemberModel member =
            new MemberModel(
                property.name(),
                TypeName.get(property.type()),
                TypeName.get(mirrors.boxed(content)),
                property.mayStayUnset(),
                declaration,
                checks,
                plan.read(property),
                plan.write(i));
        members.add(member);
        nesting.elements.put(member, property.field());
      }
    }
    UnboundConstraints others = new UnboundConstraints(mirrors, diagnostics, type);
    if (isBuilt) {
      others.find(bound, properties);
    }
    return new ConfigModel(
        ClassName.get(type),
        prefix,
        members,
        plan.arguments,
        plan.mayThrow(),
        List.of(),
        others.derived,
        others.needsWholeValidation);
  }

  private boolean isStatic(Property property) {
    boolean isStatic = property.field().getModifiers().contains(Modifier.STATIC);
    if (isStatic) {
      diagnostics.error(property.field(), Message.STATIC_MEMBER);
    }
    return isStatic;
  }

  private boolean isWellFormed(Property property) {
    Annotated annotation = property.env() == null ? property.group() : property.env();
    if (Mirrors.isUnresolved(property.type())
        || (annotation != null && annotation.isUnresolved())) {
      diagnostics.error(property.field(), Message.UNRESOLVED);
      return false;
    } else if (property.env() != null && property.group() != null) {
      diagnostics.error(property.field(), Message.BOTH_ANNOTATIONS);
      return false;
    }
    TypeElement hidden = mirrors.firstHidden(property.type());
    if (hidden != null) {
      diagnostics.error(
          property.field(), Message.HIDDEN_TYPE, hidden.getSimpleName(), mirrors.home);
    }
    return hidden == null;
  }

  private Checks checks(Property property, List<Element> carriers) {
    ConstraintReader constraints =
        new ConstraintReader(mirrors, diagnostics, property.field(), property.type());
    constraints.add(carriers);
    return constraints.read(property.group() != null);
  }

  private Declaration.@Nullable Group readGroup(Property property, Annotated annotation) {
    String prefix = annotation.get("value", String.class, Names.upperSnake(property.name()) + "_");
    if (!prefix.isEmpty() && !Names.isValid(prefix)) {
      diagnostics.error(property.field(), Message.BAD_NAME, prefix, "prefix");
    }
    List<TypeMirror> arguments = Mirrors.arguments(property.type());
    Kind kind =
        switch (Mirrors.nameOf(property.type()) + "/" + arguments.size()) {
          case Mirrors.OPTIONAL + "/1" -> Kind.OPTIONAL;
          case "java.util.List/1" -> Kind.LIST;
          case "java.util.Map/2" ->
              mirrors.isA(arguments.get(0), "java.lang.String") ? Kind.MAP : Kind.ONE;
          default -> Kind.ONE;
        };
    TypeElement target =
        Mirrors.elementOf(kind == Kind.ONE ? property.type() : arguments.get(arguments.size() - 1));
    if (target == null || !canBeGroup(target)) {
      diagnostics.error(property.field(), Message.NOT_A_GROUP, Mirrors.display(property.type()));
      return null;
    }
    nesting.groups.add(property);
    ConfigModel.Nested nested = readNested(target, property.field());
    nesting.groups.remove(nesting.groups.size() - 1);
    return nested == null ? null : new Declaration.Group(kind, prefix, nested);
  }

  private static boolean canBeGroup(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        || (ConfigTypes.hasVariants(type)
            && !type.getQualifiedName().toString().startsWith("java."))
        || (ConfigTypes.canBeBuilt(type) && ConfigTypes.isOrExtendsConfig(type));
  }

  private List<ConfigModel.Variant> readVariants(TypeElement sealed) {
    Map<String, ConfigModel.Variant> variants = new LinkedHashMap<>();
    for (TypeElement leaf : leaves(sealed)) {
      String name =
          Names.upperSnake(leaf.getSimpleName().toString())
              .toLowerCase(Locale.ROOT)
              .replace('_', '-');
      if (!ConfigTypes.canBeBuilt(leaf)) {
        diagnostics.error(sealed, Message.BAD_VARIANT, leaf.getSimpleName());
        continue;
      }
      ConfigModel.Nested nested = readNested(leaf, sealed);
      if (nested != null && variants.put(name, new ConfigModel.Variant(name, nested)) != null) {
        diagnostics.error(sealed, Message.DUPLICATE_VARIANT, name);
      }
    }
    return List.copyOf(variants.values());
  }

  /** Sorted by name, since compilers list implicitly permitted subtypes in different orders. */
  private List<TypeElement> leaves(TypeElement sealed) {
    List<TypeElement> leaves = new ArrayList<>();
    for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
      TypeElement subtype = Mirrors.elementOf(permitted);
      if (subtype == null || Mirrors.isUnresolved(permitted)) {
        diagnostics.error(sealed, Message.UNRESOLVED);
      } else {
        leaves.addAll(ConfigTypes.hasVariants(subtype) ? leaves(subtype) : List.of(subtype));
      }
    }
    return leaves.stream()
        .distinct()
        .sorted(Comparator.comparing(leaf -> leaf.getSimpleName().toString()))
        .toList();
  }

  private ConfigModel.@Nullable Nested readNested(TypeElement type, Element user) {
    if (nesting.types.contains(type)) {
      String cycle =
          nesting.groups.stream()
              .map(group -> Diagnostics.nameOf(group.field()))
              .collect(Collectors.joining(" > "));
      nesting.outermost.error(
          nesting.groups.get(0).field(), Message.GROUP_CYCLE, cycle + " > " + type.getSimpleName());
      return null;
    }
    if (compilation.hasBinder(type) && mirrors.canName(type)) {
      // Its own binder answers for its faults. It is read for its names, as seen from its package.
      Diagnostics its = compilation.diagnosticsFor(type);
      ConfigModel model =
          new ConfigReader(compilation, compilation.mirrorsFor(type), its, nesting).read(type);
      diagnostics.nestsFaultyType |= its.hasErrors() && compilation.isInSource(type);
      return new ConfigModel.Nested(model, true);
    }
    Element anchor = diagnostics.anchor;
    diagnostics.anchor = compilation.isInSource(user) ? user : anchor;
    ConfigModel model = read(type);
    diagnostics.anchor = anchor;
    return new ConfigModel.Nested(model, false);
  }
}
