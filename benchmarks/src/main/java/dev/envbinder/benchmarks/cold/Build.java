package dev.envbinder.benchmarks.cold;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The application's jar and the libraries that it can run with.
 *
 * @param libraries by a name that starts with their Maven coordinates
 */
public record Build(Path application, Map<String, Path> libraries) {
  private static final List<String> MODULES = List.of("env-core", "env-binder", "env-processor");
  private static final List<String> CONFIG_TYPES =
      List.of("Settings", "CheckedSettings", "Service", "EmailService");
  private static final String PACKAGE = "dev/envbinder/benchmarks/app";

  /** Returns what Maven left in the directory. */
  public static Build in(Path target) throws IOException {
    Map<String, Path> libraries = new TreeMap<>();
    list(target.resolve("lib")).forEach(jar -> libraries.put(jar.getFileName().toString(), jar));
    return new Build(target.resolve("app.jar"), libraries);
  }

  /**
   * Returns the same application on another checkout's jars, with the binders that its processor
   * generates.
   *
   * @throws IOException if that checkout is not built, or cannot compile the config types
   */
  public Build on(Path checkout, Path target) throws IOException, InterruptedException {
    Map<String, Path> replaced = new TreeMap<>(libraries);
    for (String module : MODULES) {
      replaced.put("dev.envbinder." + module + ".jar", jarOf(checkout, module));
    }
    Path classes = Files.createTempDirectory(target, "baseline");
    compile(target.resolveSibling("src/main/java"), joined(replaced.values()), classes);
    Path jar = target.resolve("baseline.jar");
    Files.copy(application, jar, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      for (Path entry : list(zip.getPath(PACKAGE))) {
        if (entry.toString().contains("_Binder")) {
          Files.delete(entry);
        }
      }
      for (Path file : list(classes.resolve(PACKAGE))) {
        String name = file.getFileName().toString();
        if (name.endsWith(".class")) {
          Files.copy(file, zip.getPath(PACKAGE, name), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
    return new Build(jar, replaced);
  }

  String classPath(Program program) {
    List<Path> path = new ArrayList<>(List.of(application));
    for (String coordinates : program.jars()) {
      libraries.forEach(
          (name, jar) -> {
            if (name.startsWith(coordinates + ".") && !path.contains(jar)) {
              path.add(jar);
            }
          });
    }
    return joined(path);
  }

  /** In this JVM, javac would find today's processor first. */
  private void compile(Path sources, String jars, Path classes)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "--release=17",
                "--class-path=" + jars + File.pathSeparator + application,
                "--processor-path=" + jars,
                "-processor",
                "dev.envbinder.processor.EnvProcessor",
                "-d",
                classes.toString()));
    CONFIG_TYPES.forEach(
        type -> arguments.add(sources.resolve(PACKAGE).resolve(type + ".java").toString()));
    Process javac = new ProcessBuilder(arguments).redirectErrorStream(true).start();
    String output = new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (javac.waitFor() != 0) {
      throw new IOException(
          "The baseline's processor did not compile the config types:\n" + output);
    }
  }

  private static Path jarOf(Path checkout, String module) throws IOException {
    Path target = checkout.toAbsolutePath().resolve(module).resolve("target");
    List<Path> jars = new ArrayList<>(Files.isDirectory(target) ? list(target) : List.of());
    jars.removeIf(
        jar -> !jar.getFileName().toString().matches(module + "-[0-9.]+(-SNAPSHOT)?\\.jar"));
    if (jars.size() != 1) {
      throw new IOException(
          "Expected one jar of %s in %s: run mvn clean package there".formatted(module, target));
    }
    return jars.get(0);
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  private static String joined(Collection<Path> path) {
    return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
