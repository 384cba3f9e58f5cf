package dev.envbinder.benchmarks.warm;

import dev.envbinder.benchmarks.workload.LongFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Work whose cost should grow as its input does. */
public enum Step {
  LINES("parse a `.env`", "lines", 1_000, 10_000),
  REFERENCES("parse a `.env` with references", "lines", 1_000, 10_000),
  WRITE("make ten edits and write", "lines", 1_000, 10_000),
  EDITS("edit every line", "edits", 1_000),
  SETTINGS("bind a list of groups", "settings", 100, 1_000),
  NAMES("bind defaulted map items beside unrelated names", "items and names", 200, 2_000),
  KEYS("bind `application.yaml`", "keys and placeholders", 200, 2_000),
  SECRETS("change every item under `omitSecrets()`", "edits", 200);

  final String work;
  final String unit;

  /** Each is compared with ten times itself. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Integer> sizes;

  Step(String work, String unit, Integer... sizes) {
    this.work = work;
    this.unit = unit;
    this.sizes = List.of(sizes);
  }

  /** Makes the input in an empty directory, and returns the checked work. */
  Callable<?> prepare(int size, Path directory) throws Exception {
    Path file = directory.resolve(".env");
    return switch (this) {
      case LINES -> Parses.envBinder(LongFile.plain(size), file);
      case REFERENCES -> Parses.envBinder(LongFile.withReferences(size), file);
      case WRITE -> Edits.tenAndWrite(size, file);
      case EDITS -> Edits.everyLine(size);
      case SETTINGS -> Binds.groups(size);
      case NAMES -> Tenants.besideUnrelatedNames(size);
      case KEYS -> Tenants.fromYaml(size, directory.resolve("application.yaml"));
      case SECRETS -> Tenants.writeWithoutSecrets(size, file);
    };
  }

  /** Returns the name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
