package dev.envbinder.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.text.Refusal;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Paths, and the files that they name. */
final class LocalFiles {
  private LocalFiles() {}

  static Path path(String text) {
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

  /** A pipe or a device counts as a file, so that {@code /dev/stdin} and {@code <(cmd)} serve. */
  static Path existing(String text, boolean directory) {
    Path path = path(text);
    File file = path.toFile();
    String wanted = directory ? "directory" : "file";
    if (!file.exists()) {
      throw Refusal.of("names a " + wanted + " that does not exist", file.getAbsolutePath());
    } else if (file.isDirectory() != directory) {
      throw Refusal.of("names something that is not a " + wanted, file.getAbsolutePath());
    }
    return path;
  }

  static byte[] read(String text) {
    File file = existing(text.strip(), false).toFile();
    byte[] bytes;
    // Buffered because FileInputStream's own readNBytes seeks, which a pipe cannot.
    try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
      bytes = in.readNBytes(Limits.FILE + 1);
    } catch (IOException quotesTheText) {
      throw Refusal.of(
          "names a file that cannot be read; check its permissions", file.getAbsolutePath());
    }
    if (bytes.length > Limits.FILE) {
      throw Refusal.of("names a file of more than 16 MiB", file.getAbsolutePath());
    }
    return bytes;
  }

  static String readText(String text) {
    InputStream bytes = new ByteArrayInputStream(read(text));
    String complaint = "names a file that is not text; save it as UTF-8";
    FileText file;
    try {
      file = FileText.read("", bytes, UTF_8);
    } catch (IOException | RuntimeException holdsNul) {
      throw Refusal.of(complaint);
    }
    if (file.isUndecodable(file.text())) {
      throw Refusal.of(complaint);
    }
    return file.text().substring(file.start());
  }

  static String format(Path path) {
    String text = path.toString();
    if (text.startsWith("~") && !path(text).equals(path)) {
      throw Refusal.of("would read back as the home directory; start the path with ./");
    }
    // A final separator keeps a final blank from being stripped.
    return text.stripTrailing().equals(text) ? text : text + File.separator;
  }

  static IllegalArgumentException cannotWriteContents() {
    return Refusal.of("is the content of a file, and cannot be written as that file's path");
  }

  private static String home() {
    // Before JDK 19 the property is "?" for a user with no passwd entry, as in many containers.
    String property = System.getProperty("user.home", "?");
    String home = property.equals("?") ? System.getenv("HOME") : property;
    if (home == null || home.isEmpty()) {
      throw Refusal.of("starts at the home directory, which is unknown; set HOME");
    }
    return home;
  }
}
