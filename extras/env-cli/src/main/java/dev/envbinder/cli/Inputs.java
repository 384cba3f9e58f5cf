package dev.envbinder.cli;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a command was told to read.
 *
 * @param environment what wins over the files, highest first
 * @param files highest first
 */
record Inputs(List<Source> environment, List<Source> files) {
  /** The system properties and the process environment, which top an application's stack. */
  private static final int ABOVE_APPLICATION_FILES = 2;

  /** Takes the files lowest first, as on the command line. */
  static Inputs of(List<Source> files) {
    List<Source> highestFirst = new ArrayList<>(files);
    Collections.reverse(highestFirst);
    return new Inputs(List.of(Sources.process()), highestFirst);
  }

  static Inputs ofApplication(String... profiles) {
    List<Source> layers = Sources.application(profiles).layers();
    return new Inputs(
        layers.subList(0, ABOVE_APPLICATION_FILES),
        layers.subList(ABOVE_APPLICATION_FILES, layers.size()));
  }

  /** Returns the process environment over the files. */
  Source layered() {
    return layered(false);
  }

  Source layered(boolean filesWin) {
    return (filesWin ? stack(files, environment) : stack(environment, files)).snapshot();
  }

  private static Source stack(List<Source> upper, List<Source> lower) {
    return Sources.layered(Stream.concat(upper.stream(), lower.stream()).toArray(Source[]::new));
  }

  /** Returns the names that the files set, in the order in which they first appear. */
  Set<String> names() {
    // Within the stack, since it decides whether a placeholder leaves its name unset.
    List<Source> layers = stack(environment, files).layers();
    Set<String> names = new LinkedHashSet<>();
    for (int i = layers.size() - 1; i >= environment.size(); i--) {
      names.addAll(layers.get(i).names());
    }
    return names;
  }

  /**
   * Returns each of the files' variables as a binder would find it in the layers.
   *
   * @throws EnvException with every faulty value
   */
  Environment resolve(Source layered) {
    Environment values = new Environment();
    List<Problem> problems = new ArrayList<>();
    Secrecy secrecy = null;
    for (String name : names()) {
      Found found = LayerWalk.findOrEmpty(layered.layers(), name);
      if (found != null && found.faults.isEmpty()) {
        values.set(name, found.text, found.origin);
      } else if (found != null) {
        secrecy = secrecy == null ? new Secrecy(layered.layers()) : secrecy;
        problems.addAll(BadReference.faultsOf(found, secrecy.isSecret(found)));
      }
    }
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems);
    }
    return values;
  }
}
