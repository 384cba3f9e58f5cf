package dev.envbinder.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.ApplicationStack;
import dev.envbinder.core.internal.document.Formats;
import dev.envbinder.core.internal.document.Profiles;
import dev.envbinder.core.internal.dotenv.Parser;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.text.Names;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds files and picks their readers, apart from {@link Sources} so that it stays small. */
final class FileSources {
  private FileSources() {}

  static Source file(Path path) {
    return read(FileText.read(path, UTF_8));
  }

  /** Docker makes a directory in the place of a mounted file that is missing. */
  static Source optionalFile(Path path) {
    Path parent = path.getParent();
    boolean absent =
        Files.notExists(path)
            || Files.isDirectory(path)
            || (parent != null && Files.isRegularFile(parent));
    return absent ? new AbsentFile(path.toString()) : file(path);
  }

  static Source resource(String name) {
    String path = name.startsWith("/") ? name.substring(1) : name;
    FileText file = FileText.readResource(path, path);
    if (file == null) {
      throw FileFaults.of(
          Kind.NOT_FOUND, Origin.of(path), "is not on the class path, or its package is not open");
    }
    return read(file);
  }

  static Source files(List<Path> paths) {
    return stack(List.of(), paths, FileSources::file);
  }

  static Source applicationFile(Path path, Profiles profiles) {
    FileText file = FileText.read(path, UTF_8);
    Format format = Format.of(file.place());
    return format == Format.DOTENV
        ? dotenv(file)
        : Formats.readApplication(file, format).alone(profiles);
  }

  static Source expandedFile(Path path) {
    FileText file = FileText.read(path, UTF_8);
    Format format = Format.of(file.place());
    return format == Format.DOTENV ? dotenv(file) : Formats.readExpanded(file, format);
  }

  static Source application(Profiles profiles) {
    return ProcessSource.isIsolated()
        ? ProcessSource.CURRENT
        : ApplicationStack.read(profiles, () -> optionalDotenv(".env"));
  }

  static Source profile(String profile) {
    if (!Names.isValid(profile)) {
      String message = "A profile's name must be only letters, digits, _ . and -, not empty";
      throw FileFaults.of(List.of(Problem.of(Kind.INVALID, "", message)));
    }
    if (ProcessSource.isIsolated()) {
      return ProcessSource.CURRENT;
    }
    String own = ".env." + profile;
    Set<String> names = new LinkedHashSet<>(List.of(own + ".local", own, ".env.local", ".env"));
    return stack(List.of(ProcessSource.CURRENT), names, FileSources::optionalDotenv);
  }

  private static Source optionalDotenv(String name) {
    File file = new File(name);
    boolean present = file.exists() && !file.isDirectory();
    return present ? dotenv(FileText.read(file, UTF_8)) : new AbsentFile(name);
  }

  /** Reads every file before it reports the faults of any. */
  private static <F> Source stack(List<Source> above, Iterable<F> files, Function<F, Source> read) {
    List<Source> layers = new ArrayList<>(above);
    List<Problem> problems = new ArrayList<>();
    for (F file : files) {
      try {
        layers.add(read.apply(file));
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems);
    }
    return Resolver.layered(layers);
  }

  private static Source read(FileText file) {
    Format format = Format.of(file.place());
    return format == Format.DOTENV ? dotenv(file) : Formats.read(file, format);
  }

  private static Source dotenv(FileText file) {
    return Resolver.resolve(Parser.parse(file), ProcessSource.CURRENT);
  }
}
