package dev.envbinder.cli;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/** Looks for a program as a shell does. */
final class Programs {
  static final boolean WINDOWS = File.separatorChar == '\\';

  private Programs() {}

  /** Returns the files that the name could mean, runnable or not, in the order of the path. */
  static List<File> find(String name, String searchPath) {
    if (name.contains("/") || name.contains(File.separator)) {
      return Stream.of(new File(name)).filter(File::exists).toList();
    }
    return Stream.of(searchPath.split(File.pathSeparator, -1))
        .map(directory -> new File(directory.isEmpty() ? "." : directory, name))
        .filter(File::isFile)
        .toList();
  }

  static boolean isExecutable(File file) {
    return file.isFile() && file.canExecute();
  }
}
