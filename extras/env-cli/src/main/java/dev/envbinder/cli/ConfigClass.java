package dev.envbinder.cli;

import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.internal.text.Escapes;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name a config type, and its loading. */
final class ConfigClass {
  private static final Pattern CLASS_NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

  /** Held, since a logger that nothing refers to forgets its level. */
  private static final Logger VALIDATOR_LOG = Logger.getLogger("org.hibernate.validator");

  @Option(
      names = {"-cp", "--class-path"},
      required = true,
      paramLabel = "PATH",
      description = "The application's class path, as java takes it: jars, folders and 'dir/*'.")
  String classPath = "";

  @Option(
      names = "--prefix",
      paramLabel = "PREFIX",
      description = "What the application passes to withPrefix, such as BLUE_.")
  String prefix = "";

  @Parameters(
      paramLabel = "CLASS",
      description = "The config type, such as shop.Config or shop.App.Config.")
  String name = "";

  /** Loads the type's binder. The type's loader becomes the thread's, as it is in the service. */
  Binder<?> binder() {
    System.setProperty("org.jboss.logging.provider", "jdk");
    VALIDATOR_LOG.setLevel(Level.OFF);
    Class<?> type = load();
    try {
      return EnvBinder.of(type).withPrefix(prefix);
    } catch (EnvException noBinder) {
      throw new UsageException(String.valueOf(noBinder.getMessage()));
    }
  }

  private Class<?> load() {
    if (!CLASS_NAME.matcher(name).matches()) {
      throw new UsageException("CLASS must be the full name of a class, such as shop.Config");
    }
    ClassPath path = new ClassPath(classPath);
    ClassLoader loader = path.loader();
    Thread.currentThread().setContextClassLoader(loader);
    StringBuilder binaryName = new StringBuilder(name);
    while (true) {
      try {
        return Class.forName(binaryName.toString(), false, loader);
      } catch (ClassNotFoundException e) {
        int dot = binaryName.lastIndexOf(".");
        if (dot < 0) {
          throw notFound(path.absent());
        }
        binaryName.setCharAt(dot, '$');
      }
    }
  }

  private UsageException notFound(List<String> absent) {
    String advice =
        absent.isEmpty()
            ? "Give its name with its package, and the jar or folder that it was compiled to"
            : "These entries do not exist: " + String.join(", ", absent);
    return new UsageException(Escapes.oneLine(name + " is not on the class path. " + advice));
  }

  /** Words a failure to link the user's classes, which can come at any point of a bind. */
  static String describe(LinkageError error) {
    if (error instanceof ExceptionInInitializerError && error.getCause() != null) {
      // The message is the user's, and may quote a value.
      return "A static initializer of the application threw "
          + error.getCause().getClass().getName();
    }
    String advice =
        error instanceof UnsupportedClassVersionError
            ? "Run envbinder on the Java version that the application uses"
            : "Put all that the config type uses on the class path, and use an envbinder"
                + " at least as new as the application's library";
    return Escapes.oneLine("Cannot load the config type: " + error + ". " + advice);
  }
}
