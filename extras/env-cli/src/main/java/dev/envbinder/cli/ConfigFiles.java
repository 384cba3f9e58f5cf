package dev.envbinder.cli;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The options that say what a command reads. */
final class ConfigFiles {
  static final String DEFAULT = ".env";

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description =
          "A .env, YAML, JSON or properties file, or a directory of secrets. A later one wins."
              + " Default: ./.env, if it exists.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--isolated",
      description = "Leave out the process environment, which otherwise wins over the files.")
  boolean isolated;

  /**
   * Reads the files, and hands them to an action, within which an isolated command sees no process
   * environment by any route.
   *
   * @throws EnvException with the faults of all the files
   */
  <T> T read(Function<Inputs, T> action) {
    Scope scope = isolated ? Scope.only(Sources.of(Map.of())) : Scope.with(Map.of());
    try (scope) {
      return action.apply(inputs());
    }
  }

  private Inputs inputs() {
    if (paths.isEmpty()) {
      return new Inputs(List.of(Sources.optionalFile(Arguments.path(DEFAULT))));
    }
    List<Source> files = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.add(Files.isDirectory(path) ? directory(path) : Sources.file(path));
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems);
    }
    return new Inputs(files);
  }

  /** Docker mounts an empty directory in the place of a missing file, which must not pass. */
  private static Source directory(Path path) {
    Source secrets = Sources.directory(path);
    if (secrets.names().isEmpty()) {
      throw FileFaults.of(
          Problem.Kind.NOT_FOUND,
          Origin.of(path.toString()),
          "is a directory with no variable in it. Was a missing file mounted here?");
    }
    return secrets;
  }
}
