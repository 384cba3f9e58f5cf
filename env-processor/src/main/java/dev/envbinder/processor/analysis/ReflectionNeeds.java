package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import dev.envbinder.processor.model.Access;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Construction;
import dev.envbinder.processor.model.MemberModel;
import dev.envbinder.processor.model.Reflected;
import dev.envbinder.processor.model.Reflected.Need;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Gathers the classes and members that a binder reaches by name, where no tool can follow it. */
final class ReflectionNeeds {
  private record Entry(Set<Need> needs, Set<String> fields, Set<String> methods) {}

  private final CompiledFiles files;
  private final Map<String, Entry> entries = new TreeMap<>();

  ReflectionNeeds(CompiledFiles files) {
    this.files = files;
  }

  /** Returns the binder first, and then the rest by name. */
  List<Reflected> forBinder(ClassName binder) {
    List<Reflected> all = new ArrayList<>();
    // The library holds a mapping weakly, so the field that nothing else reads must stay.
    all.add(new Reflected(binder.reflectionName(), Set.of(), List.of("MAPPING"), List.of()));
    entries.forEach(
        (name, entry) ->
            all.add(
                new Reflected(
                    name, entry.needs, List.copyOf(entry.fields), List.copyOf(entry.methods))));
    return all;
  }

  /** A type's name finds its binder, and messages show it. */
  void addType(Mirrors mirrors, TypeElement type, ConfigModel model) {
    Entry entry = entryOf(type);
    if (!model.variants().isEmpty()) {
      entry.needs.add(Need.PERMITTED_SUBCLASSES);
    }
    if (model.construction().kind() == Construction.Kind.KOTLIN_DEFAULTS) {
      entry.needs.add(Need.CONSTRUCTORS);
    }
    for (TypeElement owner : Mirrors.lineage(type)) {
      BuilderDefaults.methodsIn(mirrors, owner).forEach(name -> entryOf(owner).methods.add(name));
    }
    if (model.validatesWhole()) {
      addWhole(type.asType());
    }
  }

  void addMember(Property property, MemberModel member) {
    if (Stream.of(member.read(), member.peek(), member.write())
        .anyMatch(Access.Handle.class::isInstance)) {
      entryOf(property.owner()).fields.add(property.name());
    }
    for (TypeMirror part : Mirrors.parts(property.type())) {
      TypeElement type = Mirrors.elementOf(part);
      if (type != null && isUsers(type)) {
        // An EnumSet asks for the constants, and a record's name is in the text that it writes.
        entryOf(type).methods.addAll(Mirrors.enumOf(part) == null ? Set.of() : Set.of("values"));
      }
    }
    if (property.env() != null && "JSON".equals(property.env().get("as", String.class))) {
      addWhole(property.type());
    }
  }

  /** Adds a constraint of the user's own, and the validators that it names. */
  void addConstraint(Annotated constraint) {
    if (isUsers(constraint.type()) && entryOf(constraint.type()).needs.add(Need.EVERYTHING)) {
      addAnnotationsOn(constraint.type());
    }
  }

  private void addWhole(TypeMirror whole) {
    for (TypeMirror part : Mirrors.parts(whole)) {
      TypeElement type = Mirrors.elementOf(part);
      if (type != null && isUsers(type) && entryOf(type).needs.add(Need.EVERYTHING)) {
        addAnnotationsOn(type);
        addWhole(type.getSuperclass());
        type.getInterfaces().forEach(this::addWhole);
        for (Element member : type.getEnclosedElements()) {
          addAnnotationsOn(member);
          if (member.getKind().isField() && !member.getModifiers().contains(Modifier.STATIC)) {
            addWhole(member.asType());
          }
        }
      }
    }
  }

  /** A class that an annotation names, such as a validator or a deserializer, is instantiated. */
  private void addAnnotationsOn(Element element) {
    List<Annotated> annotations = Annotated.on(element);
    Constraints.among(annotations).forEach(this::addConstraint);
    annotations.stream()
        .flatMap(Annotated::values)
        .forEach(
            value -> {
              if (value instanceof TypeMirror named) {
                addWhole(named);
              }
            });
  }

  private static boolean isUsers(TypeElement type) {
    return !Mirrors.isOfJdk(type)
        && !type.getQualifiedName()
            .toString()
            .matches("(jakarta|kotlin|org\\.hibernate|dev\\.envbinder\\.(core|convert))\\..*");
  }

  private Entry entryOf(TypeElement type) {
    return entries.computeIfAbsent(
        files.binaryName(type),
        unused -> new Entry(new TreeSet<>(), new TreeSet<>(), new TreeSet<>()));
  }
}
