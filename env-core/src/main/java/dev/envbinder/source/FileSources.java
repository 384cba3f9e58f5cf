package dev.envbinder.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.ApplicationStack;
import dev.envbinder.core.internal.document.DocumentReader;
import dev.envbinder.core.internal.document.Profiles;
import dev.envbinder.core.internal.dotenv.FileLayer;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
    List<Source> layers = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path path : paths) {
      try {
        layers.add(file(path));
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    return stackUnless(problems, layers);
  }

  static Source applicationFile(Path path, Profiles profiles) {
    FileText file = FileText.read(path, UTF_8);
    Format format = Format.of(file.place());
    return format == Format.DOTENV
        ? FileLayer.read(file)
        : DocumentReader.readApplication(file, format).alone(profiles);
  }

  static Source expandedFile(Path path) {
    FileText file = FileText.read(path, UTF_8);
    Format format = Format.of(file.place());
    return format == Format.DOTENV
        ? FileLayer.read(file)
        : DocumentReader.readExpanded(file, format);
  }

  static Source application(Profiles profiles) {
    return Hooks.isIsolated() ? ProcessSource.CURRENT : ApplicationStack.read(profiles);
  }

  static Source profile(String profile) {
    if (!Names.isValid(profile)) {
      String message = "A profile's name must be only letters, digits, _ . and -, not empty";
      throw FileFaults.of(List.of(Problem.of(Kind.INVALID, "", message)));
    }
    if (Hooks.isIsolated()) {
      return ProcessSource.CURRENT;
    }
    String own = ".env." + profile;
    Set<String> names = new LinkedHashSet<>(List.of(own + ".local", own, ".env.local", ".env"));
    List<Source> layers = new ArrayList<>(List.of(ProcessSource.CURRENT));
    List<Problem> problems = new ArrayList<>();
    for (String name : names) {
      try {
        layers.add(FileLayer.readIfPresent(name));
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    return stackUnless(problems, layers);
  }

  private static Source stackUnless(List<Problem> problems, List<Source> layers) {
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems);
    }
    return Resolver.layered(layers);
  }

  private static Source read(FileText file) {
    Format format = Format.of(file.place());
    return format == Format.DOTENV ? FileLayer.read(file) : DocumentReader.read(file, format);
  }
}
