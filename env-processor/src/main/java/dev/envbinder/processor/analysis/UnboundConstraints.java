package dev.envbinder.processor.analysis;

import dev.envbinder.processor.model.Access;
import dev.envbinder.processor.model.ConfigModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The constraints that a type has beside those on its bound members. None may go unchecked. */
final class UnboundConstraints {
  final List<ConfigModel.Derived> derived = new ArrayList<>();

  /** Whether some are only within Hibernate Validator's reach. */
  boolean needsWholeValidation;

  private final Mirrors mirrors;
  private final Diagnostics diagnostics;
  private final TypeElement type;

  /** The bound elements are those whose constraints a member has taken. */
  UnboundConstraints(
      Mirrors mirrors, Diagnostics diagnostics, TypeElement type, Set<Element> bound) {
    this.mirrors = mirrors;
    this.diagnostics = diagnostics;
    this.type = type;
    for (TypeElement owner : Mirrors.supertypes(type)) {
      needsWholeValidation |= !ConstraintReader.constraintsOn(owner).isEmpty();
      for (Element member : owner.getEnclosedElements()) {
        if (!bound.contains(member)
            && !member.getModifiers().contains(Modifier.STATIC)
            && isReadable(member)) {
          add(member);
        }
      }
    }
  }

  private void add(Element member) {
    TypeMirror memberType = mirrors.types.asMemberOf((DeclaredType) type.asType(), member);
    TypeMirror valueType =
        memberType instanceof ExecutableType method ? method.getReturnType() : memberType;
    ConstraintReader constraints = new ConstraintReader(mirrors, diagnostics, member, valueType);
    constraints.add(member);
    if (constraints.isEmpty()) {
      return;
    }
    String name = member.getSimpleName().toString();
    boolean isField = member.getKind().isField();
    String property = isField ? name : propertyOf(name);
    boolean throwsChecked =
        member instanceof ExecutableElement method && !method.getThrownTypes().isEmpty();
    if (mirrors.isVisible(member) && !throwsChecked) {
      Access read = isField ? new Access.Field(name) : new Access.Method(name, false);
      derived.add(new ConfigModel.Derived(property, read, constraints.read(false)));
    } else if (isField || !property.equals(name)) {
      needsWholeValidation = true;
    } else {
      String fix = "Make the method visible and throw no checked exception, or name it as a getter";
      diagnostics.error(member, Message.UNCHECKED_CONSTRAINT, constraints.firstName(), fix);
    }
  }

  private static boolean isReadable(Element member) {
    return member.getKind().isField()
        || (member instanceof ExecutableElement method
            && method.getParameters().isEmpty()
            && method.getReturnType().getKind() != TypeKind.VOID);
  }

  /** Names a getter's property as Hibernate Validator does. */
  private static String propertyOf(String method) {
    String rest = method.replaceFirst("^(get|is|has)(?=\\p{Lu})", "");
    boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
    return acronym ? rest : rest.substring(0, 1).toLowerCase(Locale.ROOT) + rest.substring(1);
  }
}
