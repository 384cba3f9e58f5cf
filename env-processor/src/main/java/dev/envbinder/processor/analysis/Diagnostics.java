package dev.envbinder.processor.analysis;

import dev.envbinder.core.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** What was found while reading one type. It is held back, since the type may be read again. */
final class Diagnostics {
  record Note(Diagnostic.Kind kind, Element place, Message message, String text) {}

  final List<Note> notes = new ArrayList<>();

  /** Whether a nested type has faults, which are reported with that type. */
  boolean nestsFaultyType;

  private final Predicate<Element> isInSource;

  /** Where a fault goes that is in a class file, and so has no line. */
  Element anchor;

  Diagnostics(TypeElement type, Predicate<Element> isInSource) {
    this.anchor = type;
    this.isInSource = isInSource;
  }

  void error(Element element, Message message, Object... arguments) {
    add(Diagnostic.Kind.ERROR, element, message, arguments);
  }

  void warning(Element element, Message message, Object... arguments) {
    add(Diagnostic.Kind.WARNING, element, message, arguments);
  }

  /** Reports an attribute that makes no sense for the property's type. */
  void misfit(Property property, String attribute) {
    error(property.field(), Message.MISFIT_ATTRIBUTE, attribute, Mirrors.display(property.type()));
  }

  boolean hasErrors() {
    return nestsFaultyType || notes.stream().anyMatch(note -> note.kind() == Diagnostic.Kind.ERROR);
  }

  /** Compilers misplace some elements, so the text always names the type and the member. */
  static String nameOf(Element element) {
    return element instanceof TypeElement
        ? element.getSimpleName().toString()
        : Mirrors.ownerOf(element).getSimpleName() + "." + element.getSimpleName();
  }

  private void add(Diagnostic.Kind kind, Element element, Message message, Object[] arguments) {
    Element place = isInSource.test(element) ? element : anchor;
    String text = Escapes.oneLine(nameOf(element) + ": " + message.format(arguments));
    notes.add(new Note(kind, place, message, text));
  }
}
