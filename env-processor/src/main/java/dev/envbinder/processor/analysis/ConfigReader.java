package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Construction;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.MemberModel;
import dev.envbinder.processor.model.WhenMissing;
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
    final ReflectionNeeds reflection;

    Nesting(Diagnostics outermost, CompiledFiles files) {
      this.reflection = new ReflectionNeeds(files);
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
  ConfigModel read(TypeElement type, boolean asGroup) {
    String prefix = prefixOf(type);
    nesting.types.add(type);
    ConfigModel model;
    if (!isUsable(type, asGroup)) {
      model = withoutMembers(type, prefix, List.of());
    } else if (ConfigTypes.hasVariants(type)) {
      model = withoutMembers(type, prefix, readVariants(type));
    } else {
      model = readMembers(type, prefix, propertiesOf(type, asGroup), true);
    }
    nesting.types.remove(nesting.types.size() - 1);
    nesting.reflection.addType(mirrors, type, model);
    return model;
  }

  /** Checks the fields that a class lends to its subclasses, as far as their types are known. */
  ConfigModel readLent(TypeElement type) {
    List<Property> known = new ArrayList<>(new PropertyFinder(mirrors, type).find(false));
    known.removeIf(
        property ->
            Mirrors.parts(property.type()).stream().anyMatch(t -> t.getKind() == TypeKind.TYPEVAR));
    return readMembers(type, prefixOf(type), known, false);
  }

  private static ConfigModel withoutMembers(
      TypeElement type, String prefix, List<ConfigModel.Variant> variants) {
    return new ConfigModel(
        ClassName.get(type),
        prefix,
        List.of(),
        Construction.NO_ARGUMENTS,
        false,
        variants,
        List.of(),
        false);
  }

  private List<Property> propertiesOf(TypeElement type, boolean asGroup) {
    PropertyFinder finder = new PropertyFinder(mirrors, type);
    List<Property> properties = finder.find(asGroup);
    boolean isMarked = ConfigTypes.markOf(type) != null;
    if (properties.isEmpty() && (isMarked || asGroup)) {
      // An unmarked variant may well have state and no settings. A setter shows it to be a bean.
      finder.writableFields().stream()
          .filter(field -> isMarked || finder.hasSetter(field))
          .findFirst()
          .ifPresent(field -> diagnostics.warning(type, Message.NO_SETTINGS, field));
    }
    return properties;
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

  private boolean isUsable(TypeElement type, boolean asGroup) {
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
      return ConfigTypes.hasVariants(type)
          || new KotlinCheck(mirrors, diagnostics)
              .passes(type, new PropertyFinder(mirrors, type).bindsParameters(asGroup));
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
      bound.addAll(plan.carriers(i));
      MemberModel member =
          isWellFormed(property) ? readMember(type, prefix, property, plan, i) : null;
      if (member != null) {
        members.add(member);
        nesting.elements.put(member, property.field());
        nesting.reflection.addMember(property, member);
      }
    }
    UnboundConstraints others =
        new UnboundConstraints(mirrors, diagnostics, type, nesting.reflection);
    if (isBuilt) {
      others.find(bound, properties);
    }
    return new ConfigModel(
        ClassName.get(type),
        prefix,
        members,
        plan.construction(),
        plan.mayThrow(),
        List.of(),
        others.derived,
        others.needsWholeValidation);
  }

  private @Nullable MemberModel readMember(
      TypeElement type, String prefix, Property property, AccessPlan plan, int index) {
    Checks checks = checks(property, plan.carriers(index));
    WhenMissing missing = plan.whenMissing(index);
    Declaration declaration =
        property.group() == null
            ? new SettingReader(mirrors, diagnostics, prefix).read(property, missing, checks)
            : readGroup(property, property.group(), missing);
    if (declaration == null) {
      return null;
    }
    TypeMirror content =
        Objects.requireNonNullElse(mirrors.optionalContent(property.type()), property.type());
    return new MemberModel(
        property.name(),
        TypeName.get(property.type()),
        TypeName.get(mirrors.boxed(content)),
        missing,
        missing == WhenMissing.BUILDER_DEFAULT
            ? BuilderDefaults.call(mirrors, type, property.field())
            : null,
        declaration,
        checks,
        plan.read(property),
        missing == WhenMissing.INITIALIZER ? plan.peek(property) : plan.read(property),
        plan.write(index));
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
    return hidden == null && new KotlinCheck(mirrors, diagnostics).passes(property);
  }

  private Checks checks(Property property, List<Element> carriers) {
    ConstraintReader constraints =
        new ConstraintReader(mirrors, diagnostics, property.field(), property.type());
    constraints.add(carriers);
    constraints.all().forEach(nesting.reflection::addConstraint);
    return constraints.read(property.group() != null);
  }

  private @Nullable Declaration readGroup(Property property, Annotated group, WhenMissing missing) {
    nesting.groups.add(property);
    Declaration declaration =
        new GroupReader(mirrors, diagnostics, property, group)
            .read(missing, target -> readNested(target, property.field()));
    nesting.groups.remove(nesting.groups.size() - 1);
    return declaration;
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
    for (TypeElement subtype : subtypesOf(sealed)) {
      if (subtype == null || Mirrors.isUnresolved(subtype.asType())) {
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

  /** A stub that kapt makes of a sealed type permits nothing. */
  private List<@Nullable TypeElement> subtypesOf(TypeElement sealed) {
    KotlinClass kotlin = KotlinClass.of(sealed);
    List<@Nullable TypeElement> subtypes = new ArrayList<>();
    if (kotlin == null || kotlin.fault() != null) {
      sealed.getPermittedSubclasses().forEach(each -> subtypes.add(Mirrors.elementOf(each)));
    } else {
      kotlin.subclasses().forEach(name -> subtypes.add(mirrors.elements.getTypeElement(name)));
    }
    return subtypes;
  }

  /**
   * Alone, a Kotlin class with no mark may bind fewer of its parameters than it does as a group.
   */
  private boolean hasFittingBinder(TypeElement type) {
    if (!compilation.hasBinder(type) || !mirrors.canName(type)) {
      return false;
    }
    PropertyFinder finder = new PropertyFinder(mirrors, type);
    return finder.find(true).size() == finder.find(false).size();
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
    if (hasFittingBinder(type)) {
      // Its own binder answers for its faults. It is read for its names, as seen from its package.
      Diagnostics its = compilation.diagnosticsFor(type);
      ConfigModel model =
          new ConfigReader(compilation, compilation.mirrorsFor(type), its, nesting)
              .read(type, false);
      diagnostics.nestsFaultyType |= its.hasErrors() && compilation.isProcessed(type);
      return new ConfigModel.Nested(model, true);
    }
    Element anchor = diagnostics.anchor;
    diagnostics.anchor = compilation.isInSource(user) ? user : anchor;
    ConfigModel model = read(type, true);
    diagnostics.anchor = anchor;
    return new ConfigModel.Nested(model, false);
  }
}
