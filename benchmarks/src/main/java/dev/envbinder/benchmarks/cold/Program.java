package dev.envbinder.benchmarks.cold;

import dev.envbinder.benchmarks.workload.Contender;
import java.util.List;
import java.util.Locale;

/**
 * What a cold JVM runs.
 *
 * @param entry the case of {@code Boot} that it takes
 * @param jars the starts of its jars' names, which are Maven coordinates, in class path order
 */
record Program(Contender contender, String label, String entry, List<String> jars) {
  static final Program EMPTY =
      new Program(Contender.HAND_WRITTEN, "empty program", "EMPTY", List.of());

  static Program of(Contender contender, String entry, String... jars) {
    return new Program(
        contender, contender.toString(), entry, List.of(String.join(" ", jars).split(" ")));
  }

  Program noted(String note) {
    return new Program(contender, label + ", " + note, entry, jars);
  }

  String directoryName() {
    return label.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
  }
}
