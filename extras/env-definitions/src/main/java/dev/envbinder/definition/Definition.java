package dev.envbinder.definition;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.AtomicFile;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A {@code runtime.json}: the variables that an installed artifact needs, and the files to patch
 * once its location is known. Immutable. No message or {@code toString} shows a value.
 *
 * <pre>{@code
 * Map<String, String> environment =
 *     Definition.read(artifact.resolve("runtime.json"))
 *         .expand(Map.of("INSTALLDIR", artifact.toString()))
 *         .environment(Sources.process());
 * }</pre>
 *
 * @param env the variables, each name once
 * @param fileTransforms the transforms, in the order in which they run
 * @param installDir a folder inside the artifact, or empty text. It is only carried along, and is
 *     not {@code ${INSTALLDIR}}
 */
public record Definition(
    List<Variable> env, List<FileTransform> fileTransforms, String installDir) {
  static final String FILE_NAME = "runtime.json";

  /**
   * Copies the lists, and merges variables of one name in order.
   *
   * @throws EnvException with a problem for each that cannot be {@linkplain Variable#merge merged}
   */
  public Definition {
    Map<String, Variable> byName = new LinkedHashMap<>();
    Faults faults = new Faults();
    for (Variable variable : env) {
      faults.attempt(() -> byName.merge(variable.name(), variable, Variable::merge));
    }
    faults.throwIfAny("Cannot merge definitions");
    env = List.copyOf(byName.values());
    fileTransforms = List.copyOf(fileTransforms);
    Objects.requireNonNull(installDir, "installDir");
  }

  /** Returns a definition of these variables alone. */
  public static Definition of(Variable... env) {
    return new Definition(List.of(env), List.of(), "");
  }

  /**
   * Reads JSON text.
   *
   * @throws EnvException if it is malformed, naming the line or each faulty field
   */
  public static Definition parse(String json) {
    return withJackson(() -> DefinitionReader.read(new FileText("JSON text", json, UTF_8, false)));
  }

  /**
   * Reads a file of up to 16 MiB, in UTF-8 or in UTF-16 with a byte-order mark.
   *
   * @throws EnvException if it is missing, unreadable or malformed, naming it and any faulty field
   */
  public static Definition read(Path file) {
    return withJackson(() -> DefinitionReader.read(FileText.read(file, UTF_8)));
  }

  /** Returns JSON with every field, which {@link #parse} reads as an equal definition. */
  public String toJson() {
    return withJackson(() -> DefinitionWriter.write(this));
  }

  /**
   * Writes {@code runtime.json} in the directory, atomically, and returns that file. The directory
   * is created if need be. A file that exists keeps its mode; a new one is private to its owner.
   *
   * @throws EnvException if it cannot be written, or would be too large to read
   */
  public Path save(Path directory) {
    Path file = directory.resolve(FILE_NAME);
    byte[] json = toJson().getBytes(UTF_8);
    if (json.length > Limits.FILE) {
      throw FileFaults.tooLarge(file.toString());
    }
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
    } catch (IOException e) {
      String message = "Cannot create the directory " + directory;
      throw new EnvException(Problem.of(Problem.Kind.UNWRITABLE, "", message).withCause(e));
    }
    AtomicFile.write(file, json);
    return file;
  }

  /** Returns the variable of this name. */
  public Optional<Variable> variable(String name) {
    return env.stream().filter(variable -> variable.name().equals(name)).findFirst();
  }

  /**
   * Returns the variables of both definitions, with the transforms and folder of this one.
   *
   * @throws EnvException with a problem for each that cannot be {@linkplain Variable#merge merged}
   */
  public Definition merge(Definition later) {
    return withEnv(Stream.concat(env.stream(), later.env.stream()));
  }

  /**
   * Replaces each {@code ${NAME}} in the variables' values, in one pass. Unknown names stay.
   *
   * @throws EnvException if a value would pass 4 MiB
   */
  public Definition expand(Map<String, String> constants) {
    return mapEnv(v -> v.mapValues(value -> Constants.expand(v.name(), value, constants)));
  }

  /**
   * Replaces literal text in the variables' values.
   *
   * @throws EnvException if the text is empty, or a value would pass 4 MiB
   */
  public Definition replace(String text, String replacement) {
    if (text.isEmpty()) {
      throw Faults.invalid("", "The text to replace must not be empty");
    }
    return mapEnv(v -> v.mapValues(value -> Constants.replace(v.name(), value, text, replacement)));
  }

  /**
   * Returns the whole base with this definition applied, as an unmodifiable map in order.
   *
   * @throws EnvException if the base has a faulty value, or one that a variable disallows
   */
  public Map<String, String> environment(Source base) {
    Source fixed = base.snapshot();
    Map<String, String> own = variables(fixed);
    Map<String, String> whole = new LinkedHashMap<>(fixed.toMap());
    for (Variable variable : env) {
      String name = variable.name();
      if (!whole.containsKey(name) && fixed.get(name) != null) {
        // The base ignores case, and lists Path for PATH.
        whole.keySet().removeIf(name::equalsIgnoreCase);
      } else if (!own.containsKey(name)) {
        whole.remove(name);
      }
    }
    whole.putAll(own);
    return Collections.unmodifiableMap(whole);
  }

  /**
   * Like {@link #environment}, but returns only the variables that this definition sets.
   *
   * @throws EnvException if an inherited value is faulty, or its variable disallows it
   */
  public Map<String, String> variables(Source base) {
    Source fixed = base.snapshot();
    Map<String, String> own = new LinkedHashMap<>();
    Faults faults = new Faults();
    for (Variable variable : env) {
      String name = variable.name();
      faults.attempt(
          () -> {
            String text = variable.over(variable.inherit() ? fixed.get(name) : null);
            if (text != null) {
              own.put(name, text);
            }
          },
          problem -> problem.origin() == null ? problem.withOrigin(fixed.origin(name)) : problem);
    }
    faults.throwIfAny("Cannot apply a definition");
    return Collections.unmodifiableMap(own);
  }

  /**
   * Runs the transforms, in order, on the files in the install directory. Unless the constants give
   * {@code INSTALLDIR}, it is that directory's absolute path. Each file that changes is replaced
   * atomically and keeps its mode. Threads that transform one directory take turns.
   *
   * @throws EnvException with every fault, and then no file has changed: a file that is missing,
   *     outside the directory or past 512 MiB, an unknown constant, a padded text that is too long
   */
  public void applyTransforms(Path directory, Map<String, String> constants) {
    Relocation.apply(fileTransforms, directory, constants);
  }

  /**
   * Returns the programs on this definition's own {@code PATH}, which should be expanded first, by
   * directory and then by name. A name belongs to the earliest directory that has it; on Windows,
   * names ignore case and their {@code PATHEXT} extension. Missing directories are skipped.
   *
   * @throws EnvException if a directory cannot be listed
   */
  public List<Path> executables() {
    return SearchPath.of(env).executables();
  }

  /** Returns the distinct directories of the {@link #executables}, in order. */
  public List<Path> executableDirectories() {
    return executables().stream().map(Path::getParent).distinct().toList();
  }

  /** Returns the first directory on this definition's {@code PATH} that holds the program. */
  public Optional<Path> directoryOf(String executable) {
    return SearchPath.of(env).directoryOf(executable);
  }

  /**
   * Returns a {@code PATH} value less its empty entries and those that equal an exclude once {@code
   * .}, {@code ..} and spare slashes are gone from both. The file system is not consulted.
   */
  public static String filterPath(String path, Collection<String> excludes) {
    return SearchPath.filter(path, excludes);
  }

  private Definition mapEnv(UnaryOperator<Variable> change) {
    return withEnv(env.stream().map(change));
  }

  private Definition withEnv(Stream<Variable> variables) {
    return new Definition(variables.toList(), fileTransforms, installDir);
  }

  /** A build may have pinned Jackson to a version that is too old, or left it out. */
  private static <T> T withJackson(Supplier<T> work) {
    try {
      return work.get();
    } catch (LinkageError e) {
      String message =
          "a definition's JSON needs the dependency com.fasterxml.jackson.core:jackson-databind"
              + " 2.12 or later, with the jackson-core that it asks for; it failed on "
              + e.getMessage();
      throw new EnvException(Problem.of(Problem.Kind.NOT_FOUND, "", message));
    }
  }
}
