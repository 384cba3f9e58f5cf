package dev.envbinder.core.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.io.SecretStorage;
import dev.envbinder.core.internal.source.FixedValues;
import dev.envbinder.core.internal.source.FixedValues.Entry;
import dev.envbinder.core.internal.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads one variable from each file of a directory. */
public final class SecretsDirectory {
  private static final int MOST_ATTEMPTS = 100;

  private SecretsDirectory() {}

  /**
   * Kubernetes updates a volume by pointing the link {@code ..data} at a new generation and then
   * deleting the old one. So a read counts only if the link is the same after it as before.
   */
  public static Source read(Path directory) {
    String place = directory.toString();
    try {
      for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        Path generation = generation(directory);
        try {
          Map<String, Entry> entries = read(directory, generation);
          if (generation.equals(generation(directory))) {
            return new FixedValues(place, entries);
          }
        } catch (NoSuchFileException e) {
          if (generation.equals(generation(directory))) {
            throw e;
          }
        }
      }
      throw new IOException("it keeps changing");
    } catch (IOException e) {
      throw FileFaults.unreadable(place, e);
    }
  }

  private static Path generation(Path directory) throws IOException {
    Path link = directory.resolve("..data");
    return Files.isSymbolicLink(link) ? directory.resolve(Files.readSymbolicLink(link)) : directory;
  }

  private static Map<String, Entry> read(Path directory, Path generation) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    list(directory, files);
    if (!generation.equals(directory)) {
      files.values().removeIf(Files::isSymbolicLink);
      list(generation, files);
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    long total = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      String name = Names.upperSnake(file.getKey());
      Entry entry =
          entry(file.getValue(), Origin.of(directory.resolve(file.getKey()).toString()).asSecret());
      Entry other = entries.put(name, entry);
      if (other != null) {
        String message = "is also what " + other.origin() + " gives; remove one of them";
        throw new EnvException(Problem.of(Kind.SYNTAX, name, message).withOrigin(entry.origin()));
      }
      total += entry.text().length();
      if (total > Limits.TOTAL) {
        throw FileFaults.of(Kind.LIMIT, Origin.of(directory.toString()), Limits.PAST_TOTAL);
      }
    }
    return entries;
  }

  /** Keeps a broken link, so that it is reported and not taken for an unset variable. */
  private static void list(Path directory, Map<String, Path> files) throws IOException {
    try (Stream<Path> paths = Files.list(directory)) {
      paths
          .filter(path -> Files.isRegularFile(path) || !Files.exists(path))
          .filter(path -> !path.getFileName().toString().startsWith("."))
          .forEach(path -> files.put(path.getFileName().toString(), path));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Entry entry(Path path, Origin origin) {
    FileText file;
    try {
      file = FileText.read(path, UTF_8);
    } catch (EnvException e) {
      Problem problem = e.problems().get(0);
      return new Entry(problem.message(), origin, problem.kind());
    }
    String value = SecretStorage.valueOf(file.text().substring(file.start()));
    if (value.length() > Limits.VALUE) {
      return new Entry(Limits.PAST_VALUE, origin, Kind.LIMIT);
    }
    return file.isUndecodable(value)
        ? new Entry(FileFaults.undecodable(file), origin, Kind.INVALID)
        : new Entry(value, origin, null);
  }
}
