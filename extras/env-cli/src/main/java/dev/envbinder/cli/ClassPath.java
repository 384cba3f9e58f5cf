package dev.envbinder.cli;

import dev.envbinder.core.internal.text.Escapes;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A class path as {@code java -cp} takes it: jars, folders, and {@code dir/*} for a folder's jars.
 * A {@link BootArchive}, packed or not, also gives what is in it.
 */
final class ClassPath {
  private final List<URL> urls = new ArrayList<>();
  private final List<String> absent = new ArrayList<>();

  ClassPath(String text) {
    for (String entry : text.split(File.pathSeparator, -1)) {
      boolean wildcard =
          entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
      String name = wildcard ? entry.substring(0, entry.length() - 1) : entry;
      Path path = Arguments.path(name.isEmpty() ? "." : name);
      try {
        if (!Files.exists(path)) {
          absent.add(entry);
        } else {
          for (Path part : wildcard ? jarsIn(path) : List.of(path)) {
            add(part);
          }
        }
      } catch (IOException e) {
        throw new UsageException("Cannot read " + Escapes.oneLine(entry) + " of the class path");
      }
    }
  }

  /**
   * Returns a loader that asks this command's own first. So the config's binder works with the
   * command's copy of the library, and its constraints with the command's validator, whether or not
   * the class path has copies of its own.
   */
  ClassLoader loader() {
    return new URLClassLoader(urls.toArray(URL[]::new), ClassPath.class.getClassLoader());
  }

  /** Returns the entries that do not exist, which are skipped as {@code java} skips them. */
  List<String> absent() {
    return absent;
  }

  private void add(Path part) throws IOException {
    urls.add(part.toUri().toURL());
    if (Files.isRegularFile(part)) {
      urls.addAll(BootArchive.classPathOf(part));
      return;
    }
    for (String root : BootArchive.ROOTS) {
      Path classes = part.resolve(root + "classes");
      Path libraries = part.resolve(root + "lib");
      if (Files.isDirectory(classes)) {
        urls.add(classes.toUri().toURL());
      }
      for (Path jar : Files.isDirectory(libraries) ? jarsIn(libraries) : List.<Path>of()) {
        urls.add(jar.toUri().toURL());
      }
    }
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".jar") || file.toString().endsWith(".JAR"))
          .sorted()
          .toList();
    }
  }
}
