package dev.envbinder.processor.analysis;

import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Reflected;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds and checks the config types of a compilation, round by round. */
public final class Analysis {
  /** A type that is ready for its binder, and what that binder needs a shrinker to keep. */
  public record Ready(
      TypeElement type, ConfigModel model, boolean isPublic, List<Reflected> reflected) {}

  private static final Set<Message> OBSTACLES =
      Set.of(
          Message.GENERIC_TYPE,
          Message.INNER_CLASS,
          Message.HIDDEN_TYPE,
          Message.NO_CONSTRUCTOR,
          Message.FINAL_FIELD,
          Message.KOTLIN_PARAMETER);

  private final Compilation compilation;
  private final Set<String> deferred = new LinkedHashSet<>();

  /** A record that several configs nest is read once for each, but reported on once. */
  private final Set<String> reported = new HashSet<>();

  public Analysis(ProcessingEnvironment environment) {
    this.compilation = new Compilation(environment);
  }

  /** Reports the faults of this round's types and of those deferred, and returns the sound ones. */
  public List<Ready> round(Collection<? extends Element> roots, boolean last) {
    List<TypeElement> types = new ArrayList<>();
    addWithNested(roots, types);
    compilation.startRound(types);
    deferred.stream()
        .map(compilation.environment.getElementUtils()::getTypeElement)
        .filter(Objects::nonNull)
        .forEach(types::add);
    deferred.clear();
    List<Ready> ready = new ArrayList<>();
    for (TypeElement type : types) {
      boolean lends = ConfigTypes.onlyLendsFields(type);
      if (!lends && !ConfigTypes.getsBinder(type)) {
        if (Compilation.lacksSupertype(type)) {
          deferred.add(type.getQualifiedName().toString());
        }
        continue;
      }
      Diagnostics diagnostics = compilation.diagnosticsFor(type);
      ConfigReader.Nesting nesting = new ConfigReader.Nesting(diagnostics, compilation.files);
      ConfigReader reader =
          new ConfigReader(compilation, compilation.mirrorsFor(type), diagnostics, nesting);
      ConfigModel model = lends ? reader.readLent(type) : reader.read(type, false);
      NameCheck names = new NameCheck(model, type, nesting.elements, diagnostics);
      if (diagnostics.hasErrors() && !last) {
        // Another processor may yet add the type, the constructor or the factory that is missing.
        deferred.add(type.getQualifiedName().toString());
      } else if (ConfigTypes.asksForBinder(type) || !cannotBeBuilt(diagnostics)) {
        report(diagnostics);
        if (!lends && !diagnostics.hasErrors()) {
          warnOfSystemNames(type, names);
          List<Reflected> reflected =
              nesting.reflection.forBinder(ConfigModel.binderOf(model.type()));
          ready.add(new Ready(type, model, Mirrors.isPublic(type), reflected));
        }
      }
    }
    if (last) {
      compilation.notes.write();
    }
    return ready;
  }

  /** Reports that a binder's file could not be created. */
  public void reportClash(Ready ready, String reason) {
    Diagnostics diagnostics = compilation.diagnosticsFor(ready.type());
    String binder = ConfigModel.binderOf(ready.model().type()).simpleName();
    diagnostics.error(ready.type(), Message.BINDER_CLASH, binder, reason);
    report(diagnostics);
  }

  /** A subclass that only inherits its settings, such as a test's, need not be bindable. */
  private static boolean cannotBeBuilt(Diagnostics diagnostics) {
    return diagnostics.notes.stream().anyMatch(note -> OBSTACLES.contains(note.message()));
  }

  /**
   * An unmarked type may be a group, with a prefix from a config that is in no round with it. So it
   * must be named as only a program's whole config is, and not be the {@code Config} of some part.
   */
  private static boolean isWholeConfig(TypeElement type) {
    return ConfigTypes.isMarked(type)
        || type.getQualifiedName()
            .toString()
            .matches("([a-z]\\w*\\.)*((Main|App|Application)\\.?)?(Config|Configuration|Settings)");
  }

  private void warnOfSystemNames(TypeElement type, NameCheck names) {
    if (isWholeConfig(type)) {
      Diagnostics diagnostics = compilation.diagnosticsFor(type);
      names.systemNames.forEach(
          (member, name) -> diagnostics.warning(member, Message.SYSTEM_NAME, name));
      report(diagnostics);
    }
  }

  private void report(Diagnostics diagnostics) {
    for (Diagnostics.Note note : diagnostics.notes) {
      if (reported.add(note.place().getEnclosingElement() + " " + note.text())) {
        compilation.environment.getMessager().printMessage(note.kind(), note.text(), note.place());
      }
    }
  }

  private static void addWithNested(
      Collection<? extends Element> elements, List<TypeElement> types) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      types.add(type);
      addWithNested(type.getEnclosedElements(), types);
    }
  }
}
