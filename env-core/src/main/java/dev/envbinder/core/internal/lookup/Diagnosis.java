package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.core.internal.text.SystemNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The wording and delivery of problems that readers and binders share. */
public final class Diagnosis {
  /** The search for a typo reads every name, so past this many missing settings go without. */
  public static final int MOST_HINTS = 100;

  private Diagnosis() {}

  /** Returns the problems of an {@link EnvException}. Any other exception is a bug, and goes on. */
  public static List<Problem> faultsOf(RuntimeException thrown) {
    if (thrown instanceof EnvException faults) {
      return faults.problems();
    }
    throw thrown;
  }

  /** Returns the message of users' exception, less the hidden texts. */
  public static String messageOf(Throwable thrown, List<String> hidden) {
    String message = thrown.getMessage();
    return message == null || message.isBlank()
        ? thrown.getClass().getName()
        : Masking.scrub(message, hidden);
  }

  /**
   * Says that a setting is not set, and what was probably meant.
   *
   * @param names the setting's name, and then the others that would do
   * @param isDeclared tells the names that belong to other settings, and so are no slips
   */
  public static String notSet(
      List<String> names, List<Source> layers, Predicate<String> isDeclared) {
    try {
      return notSetWithHint(names, layers, isDeclared);
    } catch (RuntimeException noHint) {
      return notSetWithHint(names, List.of(), isDeclared);
    }
  }

  private static String notSetWithHint(
      List<String> names, List<Source> layers, Predicate<String> isDeclared) {
    String message = "not set";
    if (names.size() > 1) {
      message += ", nor is " + String.join(" or ", names.subList(1, names.size()));
    }
    LayerWalk walk = new LayerWalk(layers, names, false);
    Found empty = walk.next() == null ? walk.firstEmpty() : null;
    if (empty != null) {
      return message
          + ". "
          + empty.name
          + " ("
          + empty.origin
          + ") is empty, which counts as unset";
    }
    Predicate<String> isCandidate = name -> !names.contains(name) && !isDeclared.test(name);
    return message
        + nearMiss(names, layers, isCandidate)
            .map(near -> ". Did you mean " + near + "?")
            .orElse("");
  }

  /** Continues a message with the optional files that the source did not find, if any. */
  public static String withAbsentFiles(String message, Source source) {
    List<String> paths = AbsentFile.soughtBy(source);
    return paths.isEmpty()
        ? message
        : withSentence(message, "No file was found at " + String.join(" or ", paths));
  }

  public static String withSentence(String message, String sentence) {
    return message + (message.endsWith("?") ? " " : ". ") + sentence;
  }

  /** Turns the message of a constraint into a complaint, which follows the value. */
  public static String asComplaint(String message) {
    return message.startsWith("must ") ? message : "is refused: " + message;
  }

  /** Returns the exception for a reader's problems. */
  public static RuntimeException failure(List<Problem> problems) {
    return FileFaults.of(problems);
  }

  /** Handles a warning where the user gave no handler. */
  public static void log(Problem warning) {
    System.getLogger("dev.envbinder").log(System.Logger.Level.WARNING, warning.toString());
  }

  /** Prints the report and ends the JVM. The result lets a caller write {@code throw}. */
  public static RuntimeException exit(RuntimeException failure) {
    if (failure instanceof EnvException) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
    return failure;
  }

  private static Optional<String> nearMiss(
      List<String> names, List<Source> layers, Predicate<String> isCandidate) {
    return layers.stream()
        .flatMap(
            layer ->
                layer.names().stream()
                    .filter(other -> names.stream().anyMatch(name -> Spelling.isNear(name, other)))
                    .filter(isCandidate.and(other -> !SystemNames.contains(other)))
                    .map(other -> placed(other, layer)))
        .findFirst();
  }

  private static String placed(String name, Source layer) {
    return name + " (" + layer.origin(name) + ")";
  }
}
