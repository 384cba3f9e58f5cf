package dev.envbinder.core.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;

/** The rules for files that hold secrets. */
public final class SecretStorage {
  private SecretStorage() {}

  /** Returns a file's text less one final line end, which editors and {@code echo} add. */
  public static String valueOf(String text) {
    int lineEnd = text.endsWith("\r\n") ? 2 : text.endsWith("\n") || text.endsWith("\r") ? 1 : 0;
    return text.substring(0, text.length() - lineEnd);
  }

  /** Whether everyone can read the file. A new one will be private. */
  public static boolean isWorldReadable(Path path) {
    try {
      return Files.getPosixFilePermissions(path).contains(PosixFilePermission.OTHERS_READ);
    } catch (IOException | UnsupportedOperationException newFileOrNoModes) {
      return false;
    }
  }
}
