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
  private static final String PROFILE = "prod";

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
      case "SERVICE_HAND_WRITTEN" -> HandWrittenService.bind(System.getenv());
      case "SERVICE_ENVBINDER" -> EnvBinder.bind(Service.class);
      case "SERVICE_SMALLRYE" -> WithSmallRyeService.load();
      case "SERVICE_SPRING" -> WithSpringService.load();
      case "EMAIL_HAND_WRITTEN" ->
          HandWrittenService.checkSender(HandWrittenService.bind(System.getenv()));
      case "EMAIL_ENVBINDER" -> EnvBinder.bind(EmailService.class);
      case "EMAIL_SMALLRYE" -> WithValidator.checked(WithSmallRyeService.load());
      case "EMAIL_SPRING" -> WithValidator.checked(WithSpringService.load());
      case "YAML_HAND_WRITTEN" -> HandWrittenYaml.load(PROFILE);
      case "YAML_ENVBINDER" -> WithEnvBinderYaml.fromFile(PROFILE);
      case "YAML_ENVBINDER_STACK" -> WithEnvBinderYaml.fromStack(PROFILE);
      case "YAML_SMALLRYE" -> WithSmallRyeService.loadYaml(PROFILE);
      case "YAML_SPRING" -> WithSpringService.loadYaml(PROFILE);
      case "DOTENV_HAND_WRITTEN" -> HandWrittenFile.load();
      case "DOTENV_ENVBINDER" -> EnvBinder.bind(CheckedSettings.class);
      default -> throw new IllegalArgumentException(program);
    };
  }
}
