package dev.envbinder.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/** Files whose mode does not depend on the umask. */
final class TestFiles {
  private TestFiles() {}

  static Path writePrivately(Path path, String text) throws IOException {
    return write(path, text, "rw-------");
  }

  static Path writePublicly(Path path, String text) throws IOException {
    return write(path, text, "rw-r--r--");
  }

  private static Path write(Path path, String text, String mode) throws IOException {
    Files.writeString(path, text);
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view != null) {
      view.setPermissions(PosixFilePermissions.fromString(mode));
    }
    return path;
  }
}
