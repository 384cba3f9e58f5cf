package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.source.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The warnings about what a file holds but does not supply. Filled while the file is read. */
final class FileWarnings {
  private record Note(int line, String message) {}

  private final String file;
  private final NavigableMap<String, Note> byName = new TreeMap<>();
  private final List<Warning> general = new ArrayList<>();

  FileWarnings(Document document) {
    this.file = document.file.place();
  }

  /** Returns warnings that start with what the reader of the document has warned of. */
  static FileWarnings startingWith(Document document) {
    FileWarnings fileWarnings = new FileWarnings(document);
    for (Problem warning : document.warnings) {
      fileWarnings.addGeneral(warning);
    }
    return fileWarnings;
  }

  /** Notes something for whoever seeks the name. */
  void add(String name, int line, String message) {
    byName.putIfAbsent(name, new Note(line, message));
  }

  void addAll(List<PlacedNode> leaves, String message) {
    for (PlacedNode leaf : leaves) {
      add(leaf.name, leaf.line(), message);
    }
  }

  /** Notes something for every bind. */
  void addGeneral(Problem problem) {
    if (general.size() < Limits.FAULTS) {
      general.add(Warning.advisory(problem));
    }
  }

  List<Warning> general() {
    return general;
  }

  List<Warning> of(String name) {
    Note note = byName.get(name);
    return note == null ? List.of() : List.of(warning(Map.entry(name, note)));
  }

  List<Warning> under(String name) {
    if (byName.isEmpty()) {
      return List.of();
    }
    Map<String, Note> below =
        name.isEmpty() ? byName : byName.subMap(name + '_', name + (char) ('_' + 1));
    List<Warning> warnings = new ArrayList<>();
    for (Map.Entry<String, Note> entry : below.entrySet()) {
      if (warnings.size() == Limits.FAULTS) {
        break;
      }
      warnings.add(warning(entry));
    }
    return warnings;
  }

  private Warning warning(Map.Entry<String, Note> entry) {
    Note note = entry.getValue();
    return Warning.advisory(
        Problem.of(Problem.Kind.INVALID, entry.getKey(), note.message())
            .withOrigin(Origin.ofLine(file, note.line())));
  }
}
