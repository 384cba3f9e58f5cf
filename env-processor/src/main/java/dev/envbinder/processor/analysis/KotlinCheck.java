package dev.envbinder.processor.analysis;

import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;

/** Reports what a Kotlin class asks for, and a binder written in Java cannot do. */
record KotlinCheck(Mirrors mirrors, Diagnostics diagnostics) {
  private static final String RENAME =
      "Java cannot name it. Rename it, and give the variable's name in @Env";

  /** Returns false after reporting why the type cannot be bound. */
  boolean passes(TypeElement type, boolean bindsParameters) {
    int before = diagnostics.notes.size();
    for (TypeElement owner : Mirrors.lineage(type)) {
      KotlinClass kotlin = KotlinClass.of(owner);
      if (kotlin != null && kotlin.fault() != null) {
        diagnostics.error(owner, Message.KOTLIN_METADATA, kotlin.fault());
      } else if (kotlin != null) {
        warnOfHiddenProperties(owner, kotlin, bindsParameters && owner.equals(type));
      }
    }
    KotlinClass kotlin = KotlinClass.of(type);
    if (kotlin != null && kotlin.kind() == KotlinClass.Kind.VALUE) {
      diagnostics.error(type, Message.VALUE_CLASS, type.getSimpleName());
    } else if (kotlin != null) {
      kotlin.parameters().forEach(parameter -> check(type, parameter, bindsParameters));
    }
    return diagnostics.notes.stream()
        .skip(before)
        .noneMatch(note -> note.kind() == Diagnostic.Kind.ERROR);
  }

  /** Returns false after reporting why the member cannot be bound. */
  boolean passes(Property property) {
    KotlinClass.Member member = property.kotlin();
    if (member == null) {
      return true;
    }
    // In a type argument it is an ordinary object, so a converter can make one.
    boolean converted = property.env() != null && property.env().has("converter");
    return !reportsValueClass(
        converted ? member.classes().subList(0, 1) : member.classes(), property.field());
  }

  private void check(TypeElement type, KotlinClass.Member parameter, boolean isBound) {
    String name = parameter.name();
    VariableElement field = PropertyFinder.fieldFor(type, name);
    if (reportsValueClass(parameter.classes().subList(0, 1), field == null ? type : field)) {
      // Whether bound or not, it hides the whole constructor from Java.
      return;
    }
    if (isBound && !SourceVersion.isName(name)) {
      diagnostics.error(type, Message.KOTLIN_PARAMETER, name, RENAME);
    } else if (isBound && field == null) {
      String fix = "it is no property, so it could not be written back. Make it a val";
      diagnostics.error(type, Message.KOTLIN_PARAMETER, name, fix);
    }
  }

  /** A stub lacks such a field with its annotations, so it may have been meant as a setting. */
  private void warnOfHiddenProperties(
      TypeElement owner, KotlinClass kotlin, boolean bindsParameters) {
    for (KotlinClass.Member property : kotlin.properties()) {
      String name = property.name();
      if (property.hasField()
          && !SourceVersion.isName(name)
          && !(bindsParameters && kotlin.parameter(name) != null)) {
        diagnostics.warning(owner, Message.KOTLIN_PARAMETER, name, RENAME);
      }
    }
  }

  private boolean reportsValueClass(List<String> classes, Element place) {
    for (String name : classes) {
      TypeElement type = name.isEmpty() ? null : mirrors.elements.getTypeElement(name);
      if (type != null && KotlinClass.is(type, KotlinClass.Kind.VALUE)) {
        diagnostics.error(place, Message.VALUE_CLASS, type.getSimpleName());
        return true;
      }
    }
    return false;
  }
}
