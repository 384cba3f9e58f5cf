package dev.envbinder.processor.analysis;

import dev.envbinder.processor.model.Access;
import dev.envbinder.processor.model.ConfigModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The constraints that a type has beside those on its bound members. None may go unchecked. */
final class UnboundConstraints {
  private static final String REACH =
      "Make it visible from the config's package, and let it throw no checked exception";

  final List<ConfigModel.Derived> derived = new ArrayList<>();

  /** Whether some are only within Hibernate Validator's reach. */
  boolean needsWholeValidation;

  private final Mirrors mirrors;
  private final Diagnostics diagnostics;
  private final TypeElement type;
  private final ReflectionNeeds reflection;

  /** The members that only Hibernate Validator can read, and a constraint on each. */
  private final Map<Element, String> outOfReach = new LinkedHashMap<>();

  UnboundConstraints(
      Mirrors mirrors, Diagnostics diagnostics, TypeElement type, ReflectionNeeds reflection) {
    this.reflection = reflection;
    this.mirrors = mirrors;
    this.diagnostics = diagnostics;
    this.type = type;
  }

  /** The bound elements are those whose constraints one of the properties has taken. */
  void find(Set<Element> bound, List<Property> properties) {
    for (TypeElement owner : Mirrors.supertypes(type)) {
      leaveToHibernate(Constraints.among(Annotated.on(owner)), owner);
      for (Element member : owner.getEnclosedElements()) {
        if (!bound.contains(member)
            && !member.getModifiers().contains(Modifier.STATIC)
            && isReadable(member)) {
          add(member);
        } else if (!bound.contains(member)) {
          warnIfOnKotlinProperty(member);
        }
      }
    }
    // Whole-type validation is kept away, by name, from the properties that are checked already.
    Set<String> checked = new HashSet<>();
    properties.forEach(property -> checked.add(property.name()));
    derived.forEach(property -> checked.add(property.property()));
    outOfReach.forEach(
        (member, constraint) -> {
          if (checked.contains(propertyOf(member))) {
            diagnostics.error(member, Message.UNCHECKED_CONSTRAINT, constraint, REACH);
          }
        });
  }

  private void add(Element member) {
    TypeMirror memberType = mirrors.asMemberOf(type, member);
    TypeMirror valueType =
        memberType instanceof ExecutableType method ? method.getReturnType() : memberType;
    ConstraintReader constraints = new ConstraintReader(mirrors, diagnostics, member, valueType);
    constraints.add(List.of(member));
    if (constraints.isEmpty()) {
      return;
    }
    String name = member.getSimpleName().toString();
    String first = constraints.all().get(0).simpleName();
    boolean isField = member.getKind().isField();
    if (canRead(member) && mirrors.firstHidden(valueType) == null) {
      constraints.all().forEach(reflection::addConstraint);
      Access read = isField ? new Access.Field(name) : new Access.Method(name, false);
      derived.add(new ConfigModel.Derived(propertyOf(member), read, constraints.read(false)));
    } else if (isField || isGetter(name, valueType)) {
      outOfReach.put(member, first);
      leaveToHibernate(constraints.all(), member);
    } else {
      diagnostics.error(member, Message.UNCHECKED_CONSTRAINT, first, REACH);
    }
  }

  /** Hibernate Validator does not see the annotations of a property either. */
  private void warnIfOnKotlinProperty(Element member) {
    String name = member.getSimpleName().toString();
    if (name.endsWith(Property.KOTLIN_ANNOTATIONS)) {
      String getter = name.substring(0, name.length() - Property.KOTLIN_ANNOTATIONS.length());
      for (Annotated constraint : Constraints.among(Annotated.on(member))) {
        String fix = "Write @get:" + constraint.simpleName() + " on the property of " + getter;
        diagnostics.warning(type, Message.UNCHECKED_CONSTRAINT, constraint.simpleName(), fix);
      }
    }
  }

  private void leaveToHibernate(List<Annotated> constraints, Element place) {
    for (Annotated constraint : constraints) {
      if (Constraints.applies(constraint, place, diagnostics)) {
        needsWholeValidation = true;
        Constraints.expectValidator(constraint, place, mirrors, diagnostics);
      }
    }
  }

  private boolean canRead(Element member) {
    return member instanceof ExecutableElement method
        ? mirrors.isVisible(method) && !mirrors.throwsChecked(method)
        : mirrors.canUseField(type, member);
  }

  private static boolean isGetter(String method, TypeMirror result) {
    return method.matches(result.getKind() == TypeKind.BOOLEAN ? "(get|is|has).+" : "get.+");
  }

  private static boolean isReadable(Element member) {
    return member.getKind().isField()
        || (member instanceof ExecutableElement method
            && method.getParameters().isEmpty()
            && method.getReturnType().getKind() != TypeKind.VOID);
  }

  /** Names a getter's property as Hibernate Validator does. */
  private static String propertyOf(Element member) {
    String name = member.getSimpleName().toString();
    if (member.getKind().isField()) {
      return name;
    }
    String rest = name.replaceFirst("^(get|is|has)(?=\\p{Lu})", "");
    boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
    return acronym ? rest : rest.substring(0, 1).toLowerCase(Locale.ROOT) + rest.substring(1);
  }
}
