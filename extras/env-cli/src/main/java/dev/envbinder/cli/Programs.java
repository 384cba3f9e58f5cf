package dev.envbinder.cli;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for a program as a shell does, by the rules of Windows or of POSIX. */
record Programs(boolean windows) {
  static final boolean WINDOWS = File.separatorChar == '\\';

  /** Windows calls it {@code Path}, and Java's maps of the environment mind the letter case. */
  Optional<String> searchPath(Map<String, String> environment) {
    return environment.entrySet().stream()
        .filter(e -> windows ? e.getKey().equalsIgnoreCase("PATH") : e.getKey().equals("PATH"))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns the files that the name could mean, runnable or not, in the order of the path. */
  List<File> find(String name, String searchPath) {
    // On Windows a file with no ending is a script for another shell, such as mvn beside mvn.cmd.
    String file = windows && !new File(name).getName().contains(".") ? name + ".exe" : name;
    if (name.contains("/") || (windows && name.contains("\\"))) {
      return Stream.of(new File(file)).filter(File::exists).toList();
    }
    return Stream.of(searchPath.split(windows ? ";" : ":", -1))
        .map(directory -> windows ? directory.replace("\"", "") : directory)
        .map(directory -> new File(directory.isEmpty() ? "." : directory, file))
        .filter(File::isFile)
        .toList();
  }

  static boolean isExecutable(File file) {
    return file.isFile() && file.canExecute();
  }
}
