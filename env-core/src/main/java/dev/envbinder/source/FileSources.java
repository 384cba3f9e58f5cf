package dev.envbinder.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.Formats;
import dev.envbinder.core.internal.dotenv.Parser;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.text.Names;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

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
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    InputStream found = context == null ? null : context.getResourceAsStream(path);
    try (InputStream in = found == null ? Sources.class.getResourceAsStream("/" + path) : found) {
      if (in == null) {
        throw FileFaults.of(
            Kind.NOT_FOUND,
            Origin.of(path),
            "is not on the class path, or its package is not open");
      }
      return read(FileText.read(path, in, UTF_8));
    } catch (IOException e) {
      throw FileFaults.unreadable(path, e);
    }
  }

  static Source profile(String profile) {
    if (!Names.isValid(profile)) {
      String message = "A profile's name must be only letters, digits, _ . and -, not empty";
      throw FileFaults.of(List.of(Problem.of(Kind.INVALID, "", message)));
    }
    if (ProcessSource.isIsolated()) {
      return ProcessSource.CURRENT;
    }
    List<Source> layers = new ArrayList<>(List.of(ProcessSource.CURRENT));
    List<Problem> problems = new ArrayList<>();
    String own = ".env." + profile;
    for (String name : new LinkedHashSet<>(List.of(own + ".local", own, ".env.local", ".env"))) {
      File file = new File(name);
      try {
        boolean present = file.exists() && !file.isDirectory();
        layers.add(present ? dotenv(FileText.read(file, UTF_8)) : new AbsentFile(name));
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
