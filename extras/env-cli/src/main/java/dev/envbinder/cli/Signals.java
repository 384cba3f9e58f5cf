package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Hands the signals that this JVM gets to a child, which decides when both end. */
final class Signals {
  /** The JVM keeps QUIT for itself, and those that report a fault in its own code. */
  private static final List<String> PASSED_ON =
      List.of(
          "TERM", "INT", "HUP", "USR1", "USR2", "ALRM", "ABRT", "WINCH", "VTALRM", "PROF", "XCPU",
          "IO", "PWR");

  /** A terminal sends these to the child too, and many programs take a second Ctrl-C as "now". */
  private static final Set<String> FROM_TERMINAL = Set.of("INT", "WINCH");

  /** These ask a program to end, so TERM can stand in for them. */
  private static final Set<String> ENDING = Set.of("INT", "HUP", "ABRT");

  private final CompletableFuture<Process> child = new CompletableFuture<>();

  private Signals() {}

  /** Call it before the child starts, so that no signal falls in between and leaves an orphan. */
  static Signals intercept() {
    Signals signals = new Signals();
    PASSED_ON.forEach(signals::intercept);
    // For a signal that cannot be intercepted, as on a runtime without jdk.unsupported.
    Runtime.getRuntime().addShutdownHook(new Thread(signals::endChild));
    return signals;
  }

  void passTo(Process process) {
    child.complete(process);
  }

  /** By reflection, since javac's warning about sun.misc.Signal cannot be turned off. */
  private void intercept(String name) {
    Runnable action = () -> child.thenAccept(process -> send(name, process)).join();
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      Method handle = signal.getMethod("handle", signal, handler);
      Object named = signal.getConstructor(String.class).newInstance(name);
      Object previous =
          handle.invoke(
              null,
              named,
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(run, 0, signal)));
      if (handler.getField("SIG_IGN").get(null).equals(previous)) {
        // The child inherits that a signal is ignored, but not that it is handled.
        handle.invoke(null, named, previous);
      }
    } catch (ReflectiveOperationException unavailable) {
      // This system lacks the signal, or else the shutdown hook stands in.
    }
  }

  private void endChild() {
    Process process = child.getNow(null);
    if (process != null && process.isAlive()) {
      process.destroy();
      process.onExit().join();
    }
  }

  private static void send(String name, Process process) {
    if (!process.isAlive() || (FROM_TERMINAL.contains(name) && isInForeground())) {
      return;
    }
    if (name.equals("TERM") || (!kill(name, process) && ENDING.contains(name))) {
      process.destroy();
    }
  }

  /** Java itself can send only TERM and KILL. */
  private static boolean kill(String name, Process process) {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + process.pid()).start();
      return true;
    } catch (IOException noShell) {
      return false;
    }
  }

  private static boolean isInForeground() {
    if (IntStream.of(0, 1, 2).noneMatch(Terminal::isTerminal)) {
      return false;
    }
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"), ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      String processGroup = fields[2];
      String terminalsGroup = fields[5];
      return processGroup.equals(terminalsGroup);
    } catch (IOException notLinux) {
      return true;
    }
  }
}
