package dev.envbinder.internal.marshal;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.AtomicFile;
import dev.envbinder.core.internal.io.EditLock;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.lookup.BrokenLines;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.dotenv.DotenvFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The {@code .env} file that a config is written to, as it was when its lock was taken. */
final class TargetFile {
  final Path path;
  final DotenvFile original;

  private TargetFile(Path path) {
    this.path = path;
    this.original = Files.notExists(path) ? DotenvFile.empty() : DotenvFile.read(path);
  }

  /** Reads the file, and runs the edit while its other writers wait. */
  static <T> T editing(Path path, Function<TargetFile, T> edit) {
    // Reading these as .env would fail for the wrong reason or, for a pipe, wait for ever.
    boolean special = Files.exists(path) && !Files.isRegularFile(path);
    if (special || Format.of(path.toString()) != Format.DOTENV) {
      String reason = special ? "it is not a regular file" : "it is named as another format";
      throw AtomicFile.unwritable(path, reason + "; only .env files are written");
    }
    return EditLock.holding(path, () -> edit.apply(new TargetFile(path)));
  }

  /** Returns what the lines mean with no environment. */
  Source ownValues() {
    return original.resolve(new MapSource(Map.of()));
  }

  /** Adds a problem for each line that is good now, and that the edit would make faulty. */
  void checkOtherLines(Flattened config, ReadBack before, ReadBack after) {
    Set<String> refused = new HashSet<>();
    config.problems.forEach(problem -> refused.add(problem.name()));
    for (Problem broken : BrokenLines.between(() -> before.source, after.source)) {
      if (!refused.contains(broken.name())) {
        config.problems.add(broken);
      }
    }
  }
}
