package dev.envbinder.source;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.Profiles;
import dev.envbinder.core.internal.document.SecretsDirectory;
import dev.envbinder.core.internal.document.SystemProperties;
import dev.envbinder.core.internal.dotenv.FileLayer;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.core.internal.source.ProcessSource;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the usual sources. All are thread-safe.
 *
 * <pre>{@code
 * Source source = Sources.layered(Sources.process(), Sources.file(Path.of("app.yaml")));
 * }</pre>
 *
 * <p>A file is read when its source is made, and a bad one is refused then with an {@link
 * EnvException}. A faulty value fails only the reads of that variable. {@link #file} expands only
 * {@code .env} files; {@link #applicationFile} and {@link #expandedFile} expand other formats.
 */
public final class Sources {
  private Sources() {}

  /**
   * Returns {@link #process} over {@code ./.env}, if that exists and is not a directory. Each call
   * reads the file afresh; none does within {@code Scope.only}.
   */
  public static Source standard() {
    Source processAlone = ProcessSource.standardUnlessFile();
    if (processAlone != null) {
      return processAlone;
    }
    FileText text = FileText.read(new File(".env"), StandardCharsets.UTF_8);
    return layered(process(), FileLayer.read(text));
  }

  /**
   * Like {@link #standard}, but over {@code .env.NAME.local}, {@code .env.NAME}, {@code .env.local}
   * and {@code .env}, whose faults are reported together.
   */
  public static Source profile(String name) {
    return FileSources.profile(name);
  }

  /** Returns a live view of the current {@code Scope} over the {@code ProcessEnvironment}. */
  public static Source process() {
    return ProcessSource.CURRENT;
  }

  /** Returns a copy of the map, in its order. Its values are never expanded. */
  public static Source of(Map<String, String> variables) {
    return new MapSource(new LinkedHashMap<>(variables));
  }

  /**
   * Returns a live view of a thread-safe function, which gives null for an unset variable. It lists
   * no names. A snapshot asks for each name at most once.
   */
  public static Source lookup(Function<? super String, ? extends @Nullable String> function) {
    return new Lookup(Objects.requireNonNull(function, "function"), false);
  }

  /**
   * Reads a file or a pipe: JSON, YAML or properties if its name ends in {@code .json}, {@code
   * .yaml}, {@code .yml} or {@code .properties}, in any case, and otherwise a {@code .env} file,
   * whose references see its earlier lines and then {@link #process}.
   */
  public static Source file(Path path) {
    return FileSources.file(path);
  }

  /**
   * Like {@link #layered} over a {@link #file} for each path, but reports all their faults at once.
   */
  public static Source files(Path... files) {
    return FileSources.files(List.of(files));
  }

  /**
   * Returns the stack that Spring Boot, Quarkus and Micronaut build: the system properties, {@link
   * #process} and {@code ./.env}, over each {@code application[-profile].properties}, {@code .yml}
   * and {@code .yaml} in {@code ./config}, in the working directory and in the same two places on
   * the class path. The files are read like an {@link #applicationFile}, afresh at each call; none
   * is within {@code Scope.only}. {@code SHOP_POOLSIZE} also counts as {@code SHOP_POOL_SIZE}.
   *
   * @param profiles the active profiles, of which a later one wins. If there is none, they are
   *     those of {@code spring.profiles.active}, {@code quarkus.profile} or {@code
   *     micronaut.environments}
   */
  public static Source application(String... profiles) {
    return FileSources.application(Profiles.of(profiles));
  }

  /**
   * Like {@link #file}, but reads a document as Spring Boot, Quarkus and Micronaut do. A
   * placeholder, <code>${name}</code> or <code>${name:default}</code>, is sought in the whole stack
   * that the file is in, then in the system properties and {@link #process}; if it is not found,
   * that one value is faulty. A null or empty value hides the layers below.
   *
   * @param profiles choose among the file's documents and {@code %profile.} keys, and a later one
   *     wins. If there is none, {@code default} is active
   */
  public static Source applicationFile(Path file, String... profiles) {
    return FileSources.applicationFile(file, Profiles.of(profiles));
  }

  /**
   * Like {@link #file}, but reads a document as Dropwizard does. A placeholder, <code>${NAME}
   * </code> or <code>${NAME:-default}</code>, names a variable of the stack that the file is in or
   * of {@link #process}; if it is not found, that one value is faulty. A null or empty value hides
   * the layers below.
   */
  public static Source expandedFile(Path file) {
    return FileSources.expandedFile(file);
  }

  /** Like {@link #file}, but empty if the path does not exist or is a directory. */
  public static Source optionalFile(Path path) {
    return FileSources.optionalFile(path);
  }

  /** Like {@link #file}, for a resource of the thread's context class loader or the library's. */
  public static Source resource(String name) {
    return FileSources.resource(name);
  }

  /**
   * Reads one variable from each file, as Docker and Kubernetes mount secrets: {@code db-password}
   * gives {@code DB_PASSWORD}, less one final line end. Names that start with a dot are skipped.
   */
  public static Source directory(Path path) {
    return SecretsDirectory.read(path);
  }

  /**
   * Returns a live view of the system properties. Each has its own name and, unless the JVM defines
   * it, a flattened one: {@code -Ddb.poolSize=5} also gives {@code DB_POOL_SIZE}.
   */
  public static Source systemProperties() {
    return new SystemProperties();
  }

  /**
   * Stacks sources; the first that has a name wins. A reference in a {@code .env} file among them
   * sees the layers above it, its earlier lines, the layers below, and last {@link #process}.
   */
  public static Source layered(Source... sources) {
    return Resolver.layered(List.of(sources));
  }
}
