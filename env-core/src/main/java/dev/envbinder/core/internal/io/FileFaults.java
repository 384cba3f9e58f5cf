package dev.envbinder.core.internal.io;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.text.Escapes;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;

/**
 * Words the faults that all kinds of file share. The factories return a JDK type so that verifying
 * a caller loads nothing.
 */
public final class FileFaults {
  private FileFaults() {}

  /** Reports the faults of one or more files together. */
  public static RuntimeException of(List<Problem> problems) {
    return problems.size() == 1
        ? new EnvException(problems.get(0))
        : new EnvException("Cannot read the configuration", problems);
  }

  /** Refuses a whole file. */
  public static RuntimeException of(Problem.Kind kind, Origin origin, String message) {
    return new EnvException(Problem.of(kind, "", message).withOrigin(origin));
  }

  /** Refuses a file past {@link Limits#FILE}. */
  public static RuntimeException tooLarge(String place) {
    return of(Problem.Kind.LIMIT, Origin.of(place), Limits.PAST_FILE);
  }

  /** Tells a missing file from one that cannot be read. */
  public static RuntimeException unreadable(String place, IOException cause) {
    File file = new File(place);
    // FileInputStream has one exception for every failure to open.
    if (cause instanceof NoSuchFileException
        || (cause instanceof FileNotFoundException && !file.exists() && !isDenied(file))) {
      String message = "does not exist; looked for " + file.getAbsolutePath();
      return of(Problem.Kind.NOT_FOUND, Origin.of(place), message);
    }
    String message = "cannot be read: " + reason(cause);
    return new EnvException(
        Problem.of(Problem.Kind.UNREADABLE, "", message)
            .withOrigin(Origin.of(place))
            .withCause(cause));
  }

  private static boolean isDenied(File file) {
    File directory = file.getAbsoluteFile().getParentFile();
    return directory != null && directory.isDirectory() && !directory.canExecute();
  }

  static RuntimeException holdsNul(String place, String text, int index) {
    int line = (int) text.substring(0, index + 1).lines().count();
    return of(
        Problem.Kind.SYNTAX,
        Origin.ofLine(place, line),
        "holds a NUL character, as binary files, UTF-32 and UTF-16 without a byte-order mark do"
            + " (PowerShell's >> appends UTF-16); save the file as UTF-8");
  }

  /** Completes "The value ..." for one with bytes that the file's encoding does not have. */
  public static String undecodable(FileText file) {
    return "holds bytes that are not " + file.charset().name() + "; save the file as UTF-8";
  }

  /** Completes "The line ..." for one that is spoilt by the character. */
  public static String invisible(String character) {
    return "has an invisible character, " + Escapes.oneLine(character) + "; retype or delete it";
  }

  static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NotDirectoryException) {
      return "it is not a directory";
    }
    String message = failure.getMessage();
    return message == null ? failure.getClass().getSimpleName() : message;
  }
}
