package dev.envbinder.processor.analysis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Keeps what a class file loses, in a resource beside it: the members' Javadoc, and the names of
 * constructors' parameters. A later build that sees only the class file then writes the same
 * binder. Each line is a key, an equals sign and a value.
 */
final class SourceNotes {
  private final CompiledFiles files;
  private final Predicate<Element> isInSource;

  /** The notes taken in this compilation, and those read from others, by their type's name. */
  private final Map<String, Map<String, String>> taken = new TreeMap<>();

  private final Map<String, Map<String, String>> read = new HashMap<>();

  SourceNotes(CompiledFiles files, Predicate<Element> isInSource) {
    this.files = files;
    this.isInSource = isInSource;
  }

  /** Returns empty text if there is none. */
  String description(Property property) {
    String visible = Descriptions.of(property, files.environment().getElementUtils());
    return recall(property.owner(), property.name(), visible);
  }

  List<String> parameterNames(ExecutableElement constructor) {
    List<String> visible =
        constructor.getParameters().stream().map(each -> each.getSimpleName().toString()).toList();
    String key = files.parametersOf(constructor);
    String noted = recall(Mirrors.ownerOf(constructor), key, String.join(",", visible));
    List<String> names = List.of(noted.split(",", -1));
    return names.size() == visible.size() ? names : visible;
  }

  /**
   * Writes each type's notes as that type's own product, so that they last as long as its class.
   */
  void write() {
    ProcessingEnvironment environment = files.environment();
    taken.forEach(
        (name, notes) -> {
          TypeElement type = environment.getElementUtils().getTypeElement(name);
          // Notes that an earlier build left are emptied, or they would outlast their Javadoc.
          if (type != null && (!notes.isEmpty() || !load(type).isEmpty())) {
            StringBuilder text = new StringBuilder();
            notes.forEach((key, value) -> text.append(key).append('=').append(value).append('\n'));
            try {
              Resources.write(environment, type, pathOf(type), text.toString());
            } catch (IOException e) {
              // This build needs none, and a later one does as it would with any library's class.
              environment
                  .getMessager()
                  .printMessage(Diagnostic.Kind.NOTE, "Cannot write " + pathOf(type) + ": " + e);
            }
          }
        });
  }

  private String recall(TypeElement owner, String key, String visible) {
    String name = owner.getQualifiedName().toString();
    if (!isInSource.test(owner)) {
      return read.computeIfAbsent(name, unused -> load(owner)).getOrDefault(key, visible);
    }
    Map<String, String> notes = taken.computeIfAbsent(name, unused -> new TreeMap<>());
    if (!visible.isEmpty()) {
      notes.put(key, visible);
    }
    return visible;
  }

  private Map<String, String> load(TypeElement type) {
    byte[] bytes = files.read(type, pathOf(type));
    return (bytes == null ? "" : new String(bytes, StandardCharsets.UTF_8))
        .lines()
        .map(line -> line.split("=", 2))
        .filter(parts -> parts.length == 2)
        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1], (first, last) -> last));
  }

  private String pathOf(TypeElement type) {
    return "META-INF/envbinder/" + files.binaryName(type) + ".txt";
  }
}
