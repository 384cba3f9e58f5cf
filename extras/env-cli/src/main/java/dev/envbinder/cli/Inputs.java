package dev.envbinder.cli;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a command was told to read.
 *
 * @param files lowest first, as on the command line
 * @param secretDirectories those of them that are directories
 */
record Inputs(List<Source> files, List<Source> secretDirectories) {
  /** Returns the process environment over the files. */
  Source layered() {
    return layered(false);
  }

  Source layered(boolean filesWin) {
    List<Source> layers = new ArrayList<>(files);
    layers.add(filesWin ? 0 : layers.size(), Sources.process());
    Collections.reverse(layers);
    return Sources.layered(layers.toArray(Source[]::new)).snapshot();
  }

  /** Returns the names that the files set, in the order in which they first appear. */
  Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    files.forEach(file -> names.addAll(file.names()));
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
    for (String name : names()) {
      try {
        resolve(name, layered.layers(), values);
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems);
    }
    return values;
  }

  /** An empty value stands only if no lower layer has another. */
  private static void resolve(String name, List<Source> layers, Environment values) {
    for (Source layer : layers) {
      String text = layer.get(name);
      if (text != null) {
        values.set(name, text, layer.origin(name));
        if (!text.isEmpty()) {
          return;
        }
      }
    }
  }
}
