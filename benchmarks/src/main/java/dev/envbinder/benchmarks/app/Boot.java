package dev.envbinder.benchmarks.app;

import dev.envbinder.EnvBinder;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The main class of every cold JVM. A contender's classes, its application code included, load only
 * when its case runs, and so inside the timed part.
 */
public final class Boot {
  private Boot() {}

  /**
   * Runs the program that the first argument names. Prints the values if there is a second
   * argument, and otherwise the nanoseconds taken and, on Linux, the status of the process.
   */
  public static void main(String[] args) throws IOException {
    long start = System.nanoTime();
    Object config = load(args[0]);
    long elapsed = System.nanoTime() - start;
    if (args.length > 1) {
      System.out.println(Values.of(config));
      return;
    }
    System.out.println(elapsed);
    File status = new File("/proc/self/status");
    if (status.exists()) {
      try (InputStream in = new FileInputStream(status)) {
        in.transferTo(System.out);
      }
    }
  }

  private static Object load(String program) throws IOException {
    return switch (program) {
      case "EMPTY" -> program;
      case "HAND_WRITTEN" -> HandWritten.bind(System.getenv());
      case "ENVBINDER" -> EnvBinder.bind(Settings.class);
      case "DOTENV_JAVA" -> WithDotenvJava.load();
      case "OWNER" -> WithOwner.load();
      case "AVAJE" -> WithAvaje.load();
      case "SMALLRYE" -> WithSmallRye.load();
      case "SPRING" -> WithSpring.load();
      case "HAND_WRITTEN_FILE" -> HandWrittenFile.load();
      case "ENVBINDER_FILE" -> EnvBinder.bind(CheckedSettings.class);
      default -> throw new IllegalArgumentException(program);
    };
  }
}
