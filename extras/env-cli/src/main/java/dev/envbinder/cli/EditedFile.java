package dev.envbinder.cli;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.EditLock;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.lookup.BrokenLines;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the file to edit, and the edit itself. */
final class EditedFile {
  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "The .env file to edit. Default: ./.env.")
  @Nullable Path named;

  Path path() {
    return named == null ? Arguments.path(ConfigFiles.DEFAULT) : named;
  }

  /** Whether no file was named, and there is none by default. */
  boolean isAbsentDefault() {
    return named == null && Files.notExists(path());
  }

  /** Reads, changes and writes the file, while its other writers wait. */
  void edit(boolean create, UnaryOperator<DotenvFile> change) {
    Path path = path();
    if (Format.of(path.toString()) != Format.DOTENV
        || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new UsageException(Escapes.oneLine("Cannot edit " + path + ": it is not a .env file"));
    }
    EditLock.holding(
        path,
        () -> {
          boolean isNew = create && Files.notExists(path);
          DotenvFile before = isNew ? DotenvFile.empty() : DotenvFile.read(path);
          DotenvFile after = change.apply(before);
          List<Problem> broken = BrokenLines.between(() -> valuesOf(before), valuesOf(after));
          if (!broken.isEmpty()) {
            throw new EnvException("Cannot edit " + path, broken);
          }
          after.write(path);
          return after;
        });
  }

  private static Source valuesOf(DotenvFile file) {
    return file.resolve(Sources.process()).snapshot();
  }

  /** Refuses by position, since what is not a name may be a secret. */
  static String checkName(String name, int index, String expected) {
    if (!Names.isValid(name)) {
      throw new UsageException(
          "Variable %d is not %s. A name has only letters, digits, _ . and -"
              .formatted(index + 1, expected));
    }
    return name;
  }
}
