package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Ansi;

/** Standard output and error: always UTF-8, and each in colour only if it is a terminal. */
final class Terminal {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String YELLOW = "33";

  private final PrintWriter out = writer(FileDescriptor.out);
  private final PrintWriter err = writer(FileDescriptor.err);
  private final boolean colourOut = hasColour(1);
  private final boolean colourErr = hasColour(2);

  PrintWriter out() {
    return out;
  }

  Ansi outColours() {
    return colourOut ? Ansi.ON : Ansi.OFF;
  }

  void success(String line) {
    out.print(withFirstLine(GREEN, line + "\n", colourOut));
  }

  void table(String table) {
    out.print(withFirstLine(BOLD, table, colourOut));
  }

  void warning(String line) {
    printError(YELLOW, "Warning: " + line);
  }

  void error(@Nullable String report) {
    printError(RED, String.valueOf(report));
  }

  /** Returns whether all the output was written. */
  boolean flush() {
    if (out.checkError()) {
      error("Cannot write to standard output");
      return false;
    }
    return true;
  }

  private void printError(String style, String text) {
    out.flush();
    err.print(withFirstLine(style, text + "\n", colourErr));
    err.flush();
  }

  /** Whether a standard stream is a terminal. Only Linux tells them apart. */
  static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return Stream.of("/dev/pts/", "/dev/tty", "/dev/console").anyMatch(device::startsWith);
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasTerminalConsole();
    }
  }

  private static boolean hasTerminalConsole() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      // From Java 22 on, there may be a console without a terminal.
      return console.isPresent()
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  private static boolean hasColour(int descriptor) {
    Map<String, String> environment = System.getenv();
    // A Windows console shows escape codes as text unless native code turns them on.
    String term = environment.getOrDefault("TERM", Programs.WINDOWS ? "dumb" : "");
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !term.equals("dumb")
        && isTerminal(descriptor);
  }

  private static String withFirstLine(String style, String text, boolean colour) {
    return colour ? "\033[" + style + "m" + text.replaceFirst("\n", "\033[0m\n") : text;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, UTF_8);
  }
}
