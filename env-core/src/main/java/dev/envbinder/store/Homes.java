package dev.envbinder.store;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.source.ProcessSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds home directories. */
final class Homes {
  /** Nothing in such a name means anything to a shell; {@code ~1} would be a pushed directory. */
  private static final String USER_NAME = "(?!\\d+$)\\w[\\w.@-]{0,255}";

  private Homes() {}

  static Optional<Path> current() {
    String home = ProcessSource.CURRENT.get(Table.WINDOWS ? "USERPROFILE" : "HOME");
    return home == null || home.isEmpty() ? ofAccount() : Optional.of(path(home));
  }

  /** The JDK cannot look a user up, and {@code /etc/passwd} lacks those of macOS and LDAP. */
  static Optional<Path> of(String user) {
    if (Table.WINDOWS || !user.matches(USER_NAME)) {
      return user.equals(System.getProperty("user.name")) ? ofAccount() : Optional.empty();
    }
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", "printf %s ~" + user);
    shell.redirectError(ProcessBuilder.Redirect.DISCARD).environment().clear();
    try (InputStream out = shell.start().getInputStream()) {
      String home = new String(out.readAllBytes(), ChildProcesses.charset());
      return home.startsWith("/") ? Optional.of(path(home)) : Optional.empty();
    } catch (IOException e) {
      String message = "cannot ask /bin/sh for the home directory of " + user;
      throw new EnvException(Problem.of(Problem.Kind.UNREADABLE, "", message).withCause(e));
    }
  }

  private static Optional<Path> ofAccount() {
    String home = ProcessSource.accountHome();
    return home == null || home.isEmpty() ? Optional.empty() : Optional.of(path(home));
  }

  private static Path path(String home) {
    try {
      return Path.of(home);
    } catch (InvalidPathException e) {
      String message =
          "the home directory is not a valid path; if it is not ASCII, start Java with"
              + " LC_ALL=C.UTF-8";
      throw new EnvException(Problem.of(Problem.Kind.INVALID, "", message));
    }
  }
}
