package dev.envbinder.processor.analysis;

import dev.envbinder.core.internal.text.Library;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** Tells which annotations are constraints, and which of those a bind checks. */
final class Constraints {
  private static final String OLD_MARK = "javax.validation.Constraint";
  private static final String VALIDATOR = "org.hibernate.validator.HibernateValidator";

  private Constraints() {}

  /** Returns the constraints, with repeated ones out of their container. */
  static List<Annotated> among(List<Annotated> annotations) {
    List<Annotated> constraints = new ArrayList<>();
    for (Annotated annotation : annotations) {
      if (isConstraint(annotation)) {
        constraints.add(annotation);
      } else {
        constraints.addAll(among(annotation.list("value", Annotated.class)));
      }
    }
    return constraints;
  }

  static boolean isCascade(Annotated annotation) {
    return annotation.name().equals("jakarta.validation.Valid");
  }

  /** Whether the name alone shows a constraint, for one whose class is missing. */
  static boolean isWellKnown(String name) {
    return name.matches(
        "((jakarta|javax)\\.validation|org\\.hibernate\\.validator)\\.constraints\\..*");
  }

  /** Returns false after reporting why a bind would pass the constraint over. */
  static boolean applies(Annotated constraint, Element place, Diagnostics diagnostics) {
    if (constraint.isUnresolved()) {
      diagnostics.error(place, Message.UNRESOLVED);
    } else if (Annotated.find(constraint.type(), OLD_MARK) != null) {
      diagnostics.error(place, Message.OLD_CONSTRAINT, constraint.name());
    } else if (!isKeptAtRunTime(constraint)) {
      String fix = "Give it @Retention(RetentionPolicy.RUNTIME)";
      diagnostics.error(place, Message.UNCHECKED_CONSTRAINT, constraint.simpleName(), fix);
    } else if (!isInDefaultGroup(constraint)) {
      diagnostics.warning(place, Message.OTHER_VALIDATION_GROUP, constraint.simpleName());
    } else {
      return true;
    }
    return false;
  }

  /** Warns if the build lacks Hibernate Validator, which a bind may miss only much later. */
  static void expectValidator(
      Annotated constraint, Element place, Mirrors mirrors, Diagnostics diagnostics) {
    if (mirrors.elements.getTypeElement(VALIDATOR) == null) {
      String advice = Library.HIBERNATE_VALIDATOR.advice();
      diagnostics.warning(place, Message.NO_VALIDATOR, constraint.simpleName(), advice);
    }
  }

  private static boolean isConstraint(Annotated annotation) {
    return isCascade(annotation)
        || Annotated.find(annotation.type(), "jakarta.validation.Constraint") != null
        || Annotated.find(annotation.type(), OLD_MARK) != null;
  }

  private static boolean isKeptAtRunTime(Annotated constraint) {
    Annotated retention = Annotated.find(constraint.type(), "java.lang.annotation.Retention");
    return retention != null && "RUNTIME".equals(retention.get("value", String.class));
  }

  private static boolean isInDefaultGroup(Annotated constraint) {
    List<TypeMirror> groups = constraint.list("groups", TypeMirror.class);
    return groups.isEmpty()
        || groups.stream()
            .anyMatch(g -> Mirrors.nameOf(g).equals("jakarta.validation.groups.Default"));
  }
}
