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

/**
 * What a command was told to read.
 *
 * @param files lowest first, as on the command line
 */
record Inputs(List<Source> files) {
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
    Secrecy secrecy = null;
    for (String name : names()) {
      Found found = LayerWalk.findOrEmpty(layered.layers(), name);
      if (found != null && found.faults.isEmpty()) {
        values.set(name, found.text, found.origin);
      } else if (found != null) {
        secrecy = secrecy == null ? new Secrecy(layered.layers()) : secrecy;
        boolean secret = secrecy.isSecret(found);
        found.faults.forEach(fault -> problems.add(secret ? BadReference.masked(fault) : fault));
      }
    }
    if (!problems.isEmpty()) {
      throw FileFaults.of(problems);
    }
    return values;
  }
}
