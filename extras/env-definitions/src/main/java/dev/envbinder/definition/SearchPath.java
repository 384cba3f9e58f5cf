package dev.envbinder.definition;

import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Tokens;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the programs in the directories of a {@code PATH}.
 *
 * @param extensions those of programs on Windows, in lower case and best first; none elsewhere
 */
record SearchPath(List<Path> directories, List<String> extensions) {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  static SearchPath of(List<Variable> env) {
    List<Path> directories =
        env.stream()
            .filter(v -> WINDOWS ? v.name().equalsIgnoreCase("PATH") : v.name().equals("PATH"))
            .flatMap(variable -> variable.distinctValues().stream())
            // The system splits a value that holds its separator, although merging does not.
            .flatMap(value -> Tokens.split(value).toList().stream())
            .flatMap(entry -> pathOf(entry).stream())
            .toList();
    return new SearchPath(directories, WINDOWS ? windowsExtensions() : List.of());
  }

  static String filter(String path, Collection<String> excludes) {
    Set<Object> excluded = excludes.stream().map(SearchPath::cleaned).collect(Collectors.toSet());
    return Tokens.split(path).filter(entry -> !excluded.contains(cleaned(entry))).join();
  }

  List<Path> executables() {
    Map<String, Path> found = new LinkedHashMap<>();
    for (Path directory : directories) {
      Map<String, Path> byCommand = new TreeMap<>();
      programsIn(directory).forEach(program -> byCommand.putIfAbsent(command(program), program));
      byCommand.forEach(found::putIfAbsent);
    }
    return List.copyOf(found.values());
  }

  Optional<Path> directoryOf(String name) {
    String wanted = fold(name);
    return directories.stream()
        .filter(
            directory ->
                programsIn(directory).stream()
                    .anyMatch(file -> wanted.equals(command(file)) || wanted.equals(name(file))))
        .findFirst();
  }

  private List<Path> programsIn(Path directory) {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> extensions.isEmpty() ? Files.isExecutable(file) : rank(file) >= 0)
          .sorted(Comparator.comparingInt(this::rank))
          .toList();
    } catch (IOException e) {
      throw FileFaults.unreadable(directory.toString(), e);
    } catch (UncheckedIOException e) {
      throw FileFaults.unreadable(directory.toString(), new IOException(e.getMessage(), e));
    }
  }

  /** Returns the position of the file's extension among those of programs, or -1. */
  private int rank(Path file) {
    String name = name(file);
    return extensions.indexOf(name.substring(Math.max(0, name.lastIndexOf('.'))));
  }

  /** Returns what a user types to run the program. */
  private String command(Path program) {
    String name = name(program);
    return extensions.isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }

  private String name(Path file) {
    return fold(String.valueOf(file.getFileName()));
  }

  private String fold(String name) {
    return extensions.isEmpty() ? name : name.toLowerCase(Locale.ROOT);
  }

  private static List<String> windowsExtensions() {
    String set = Sources.process().get("PATHEXT");
    String all = set == null || set.isBlank() ? ".COM;.EXE;.BAT;.CMD" : set;
    return Tokens.split(all.toLowerCase(Locale.ROOT), ";").filter(e -> e.startsWith(".")).toList();
  }

  private static Object cleaned(String entry) {
    return pathOf(entry).<Object>map(Path::normalize).orElse(entry);
  }

  private static Optional<Path> pathOf(String entry) {
    try {
      return Optional.of(Path.of(entry));
    } catch (InvalidPathException namesNoDirectory) {
      return Optional.empty();
    }
  }
}
