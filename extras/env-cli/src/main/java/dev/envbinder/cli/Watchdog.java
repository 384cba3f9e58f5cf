package dev.envbinder.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.Optional;

/**
 * Sends TERM to a child if this JVM dies with no last word, as by KILL or a crash. It is a shell
 * that reads a pipe, which the system closes when the JVM is gone.
 */
final class Watchdog {
  /** It must outlive the signals that a terminal or a supervisor sends to the whole group. */
  private static final String SCRIPT =
      "trap '' HUP INT QUIT TERM USR1 USR2 ALRM ABRT; read -r word || kill -s TERM \"$1\"";

  private final Process shell;

  private Watchdog(Process shell) {
    this.shell = shell;
  }

  /** Returns nothing where there is no POSIX shell. */
  static Optional<Watchdog> over(Process child) {
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", "-c", SCRIPT, "envbinder", String.valueOf(child.pid()))
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    builder.environment().clear();
    try {
      return Optional.of(new Watchdog(builder.start()));
    } catch (IOException noShell) {
      return Optional.empty();
    }
  }

  /** Call it once the child has ended, since its id may then become another's. */
  void dismiss() {
    try (OutputStream pipe = shell.getOutputStream()) {
      pipe.write('\n');
    } catch (IOException alreadyGone) {
      return;
    }
    shell.onExit().join();
  }
}
