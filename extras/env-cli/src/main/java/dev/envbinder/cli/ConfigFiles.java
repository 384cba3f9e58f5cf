package dev.envbinder.cli;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say what a command reads. */
final class ConfigFiles {
  static final String DEFAULT = ".env";

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description =
          "A .env, YAML, JSON or properties file, or a directory of secrets. A later one wins."
              + " Default: ./.env, if it exists.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--application",
      preprocessor = FileMayFollow.class,
      description =
          "Read as Spring Boot, Quarkus and Micronaut do, with $${name:default} and profiles."
              + " With no file, find application.yaml and the like where they do.")
  boolean application;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "An active profile; a later one wins. Implies --application.")
  List<String> profiles = new ArrayList<>();

  @Option(
      names = "--expand",
      preprocessor = FileMayFollow.class,
      description = "Read as Dropwizard does, with $${NAME:-default}.")
  boolean expand;

  @Option(
      names = "--isolated",
      description = "Leave out the process environment, which otherwise wins over the files.")
  boolean isolated;

  /**
   * Reads the files, and hands them to an action, within which an isolated command sees no process
   * environment by any route.
   *
   * @throws EnvException with the faults of all the files
   */
  <T> T read(Function<Inputs, T> action) {
    if (expand && isApplication()) {
      throw new UsageException("--expand cannot go with --application or --profile; choose one");
    }
    if (expand && paths.isEmpty()) {
      throw new UsageException("--expand needs a file; name it with -f");
    }
    boolean wholeStack = isApplication() && paths.isEmpty();
    Scope scope = isolated ? withoutEnvironment(wholeStack) : Scope.with(Map.of());
    try (scope) {
      return action.apply(wholeStack ? Inputs.ofApplication(profileNames()) : inputs());
    }
  }

  /** {@code Scope.only} would keep an application from looking for its files. */
  private static Scope withoutEnvironment(boolean wholeStack) {
    if (!wholeStack) {
      return Scope.only(Sources.of(Map.of()));
    }
    Map<String, @Nullable String> unset = new HashMap<>();
    Sources.process().names().forEach(name -> unset.put(name, null));
    return Scope.with(unset);
  }

  private boolean isApplication() {
    return application || !profiles.isEmpty();
  }

  private String[] profileNames() {
    return profiles.toArray(String[]::new);
  }

  private Source file(Path path) {
    if (isApplication()) {
      return Sources.applicationFile(path, profileNames());
    }
    return expand ? Sources.expandedFile(path) : Sources.file(path);
  }

  private Inputs inputs() {
    if (paths.isEmpty()) {
      return Inputs.of(List.of(Sources.optionalFile(Arguments.path(DEFAULT))));
    }
    List<Source> files = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.add(Files.isDirectory(path) ? directory(path) : file(path));
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems.stream().distinct().toList());
    }
    return Inputs.of(files);
  }

  /** Docker mounts an empty directory in the place of a missing file, which must not pass. */
  private static Source directory(Path path) {
    Source secrets = Sources.directory(path);
    if (secrets.names().isEmpty()) {
      throw FileFaults.of(
          Problem.Kind.NOT_FOUND,
          Origin.of(path.toString()),
          "is a directory with no variable in it. Was a missing file mounted here?");
    }
    return secrets;
  }

  /** Takes {@code --expand app.yml} for {@code --expand -f app.yml}. */
  static final class FileMayFollow implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The stack is picocli's.
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (!rest.isEmpty()
          && !rest.peek().startsWith("-")
          && Format.of(rest.peek()) != Format.DOTENV) {
        rest.push("-f");
      }
      return false;
    }
  }
}
