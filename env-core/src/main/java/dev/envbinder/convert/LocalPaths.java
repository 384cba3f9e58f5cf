package dev.envbinder.convert;

import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.text.Refusal;
import java.io.File;
import java.nio.file.Path;

/** Paths, with {@code ~} for the home directory. */
enum LocalPaths implements SingleValue<Path> {
  ANY,
  /** A pipe or a device counts as a file, so that {@code /dev/stdin} and {@code <(cmd)} serve. */
  EXISTING_FILE,
  EXISTING_DIRECTORY;

  @Override
  public Path parse(String text) {
    Path path = path(text.strip());
    return this == ANY ? path : existing(path, this == EXISTING_DIRECTORY);
  }

  @Override
  public String spell(Path path) {
    String text = path.toString();
    if (text.startsWith("~") && !path(text).equals(path)) {
      throw Refusal.of("would read back as the home directory; start the path with ./");
    }
    // A final separator keeps a final blank from being stripped.
    return text.stripTrailing().equals(text) ? text : text + File.separator;
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw Refusal.of("is not a path; write . for the working directory");
    }
    if (!text.startsWith("~")) {
      return literal(text);
    }
    if (text.length() == 1 || text.charAt(1) == '/' || text.charAt(1) == File.separatorChar) {
      return literal(home() + text.substring(1));
    }
    if (Character.isLetter(text.charAt(1)) && text.contains("/")) {
      throw Refusal.of("starts at another user's home directory; write the path in full");
    }
    return literal(text);
  }

  static Path literal(String text) {
    try {
      return Path.of(text);
    } catch (IllegalArgumentException quotesTheText) {
      throw Refusal.of(
          "is not a path on this system (for non-ASCII names, start Java in a UTF-8 locale)");
    }
  }

  private static Path existing(Path path, boolean directory) {
    File file = path.toFile();
    String wanted = directory ? "directory" : "file";
    if (!file.exists()) {
      throw Refusal.of("names a " + wanted + " that does not exist", file.getAbsolutePath());
    } else if (file.isDirectory() != directory) {
      throw Refusal.of("names something that is not a " + wanted, file.getAbsolutePath());
    }
    return path;
  }

  private static String home() {
    String ofAccount = ProcessSource.accountHome();
    String home = ofAccount == null ? System.getenv("HOME") : ofAccount;
    if (home == null || home.isEmpty()) {
      throw Refusal.of("starts at the home directory, which is unknown; set HOME");
    }
    return home;
  }
}
