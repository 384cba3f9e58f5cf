package dev.envbinder.benchmarks.cold;

import dev.envbinder.benchmarks.report.Table;
import dev.envbinder.benchmarks.report.Targets;
import dev.envbinder.benchmarks.workload.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the contenders' first and only bind, on one JDK. */
public final class ColdStart {
  private final Jdk jdk;
  private final Map<Program, Launcher> launchers = new EnumMap<>(Program.class);
  private final Map<Program, Long> classes = new EnumMap<>(Program.class);

  public ColdStart(Jdk jdk, Set<Contender> contenders, Path target) throws IOException {
    this.jdk = jdk;
    for (Program program : Program.values()) {
      if (program == Program.EMPTY || contenders.contains(program.contender)) {
        launchers.put(program, new Launcher(jdk, program, target));
      }
    }
  }

  /** Measures, prints the table and adds the verdicts. */
  public void run(int runs, Targets targets) throws IOException, InterruptedException {
    System.err.println("Measuring cold starts on JDK " + jdk.version());
    for (Map.Entry<Program, Launcher> entry : launchers.entrySet()) {
      entry.getValue().check();
      classes.put(entry.getKey(), entry.getValue().countClasses());
    }
    List<Launcher> order = new ArrayList<>(launchers.values());
    Random random = new Random(1);
    for (int round = 0; round < runs; round++) {
      // So that no program always follows the same one.
      Collections.shuffle(order, random);
      for (Launcher launcher : order) {
        launcher.sample();
      }
    }
    print(runs);
    judge(targets);
  }

  private void print(int runs) {
    Table table =
        new Table(
            "Cold start on JDK " + jdk.version() + ", median of " + runs,
            "Program",
            "In process, ms",
            "Lower quartile",
            "Upper quartile",
            "Times hand-written",
            "Whole process, ms",
            "Extra classes",
            "Peak memory, MiB");
    launchers.forEach(
        (program, launcher) ->
            table.add(
                program.label(),
                millis(program),
                launcher.bindMillis(0.25),
                launcher.bindMillis(0.75),
                millis(program) / millis(Program.HAND_WRITTEN),
                launcher.processMillis(),
                extraClasses(program),
                launcher.peakMebibytes()));
    table.print();
  }

  private void judge(Targets targets) {
    if (!launchers.containsKey(Program.ENVBINDER)) {
      return;
    }
    String cold = "JDK " + jdk.version() + ", cold";
    double floor = millis(Program.HAND_WRITTEN);
    double bind = millis(Program.ENVBINDER);
    double fromFile = millis(Program.ENVBINDER_FILE);
    // NaN unless all four ran, since the fastest may be one that did not.
    double fastestPeer =
        Stream.of(Program.OWNER, Program.AVAJE, Program.SMALLRYE, Program.SPRING)
            .mapToDouble(this::millis)
            .min()
            .orElseThrow();
    targets.atMost(cold + ": times hand-written", 4, bind / floor);
    targets.atLeast(cold + ": times faster than the fastest typed peer", 8, fastestPeer / bind);
    targets.atMost(cold + ": extra classes", 40, extraClasses(Program.ENVBINDER));
    targets.atMost(
        cold + " from `.env`: times hand-written from the environment", 6, fromFile / floor);
    targets.atMost(
        cold + " from `.env`: times hand-written from the same file",
        6,
        fromFile / millis(Program.HAND_WRITTEN_FILE));
  }

  private double millis(Program program) {
    Launcher launcher = launchers.get(program);
    return launcher == null ? Double.NaN : launcher.bindMillis(0.5);
  }

  private long extraClasses(Program program) {
    return Objects.requireNonNull(classes.get(program))
        - Objects.requireNonNull(classes.get(Program.EMPTY));
  }
}
