package dev.envbinder.benchmarks.cold;

import dev.envbinder.benchmarks.report.Table;
import dev.envbinder.benchmarks.workload.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Compares the contenders' first and only bind, in one scenario on one JDK. */
public final class ColdStart {
  /** The other libraries take most of the time, and a millisecond of noise means less to them. */
  private static final int ROUNDS_PER_PEER_RUN = 3;

  private final Jdk jdk;
  private final Scenario scenario;
  private final List<Launcher> launchers = new ArrayList<>();

  /** Prepares the programs of those contenders, each of which runs from its build. */
  public ColdStart(Jdk jdk, Scenario scenario, Map<Contender, Build> builds, Path target)
      throws IOException {
    this.jdk = jdk;
    this.scenario = scenario;
    for (Program program : scenario.programs()) {
      Build build = builds.get(program.contender());
      if (build != null) {
        launchers.add(new Launcher(jdk, scenario, program, build, target));
      }
    }
    launchers.add(0, new Launcher(jdk, scenario, Program.EMPTY, Build.in(target), target));
  }

  /** Measures, and prints the table. */
  public void run(int runs) throws IOException, InterruptedException {
    System.err.println("Measuring the scenario " + scenario + " on JDK " + jdk.version());
    for (Launcher launcher : launchers) {
      launcher.check();
      launcher.countClasses();
    }
    List<Launcher> order = new ArrayList<>(launchers);
    Random random = new Random(1);
    for (int round = 0; round < runs; round++) {
      // So that no program always follows the same one.
      Collections.shuffle(order, random);
      for (Launcher launcher : order) {
        if (round % ROUNDS_PER_PEER_RUN == 0 || !launcher.program.contender().isPeer()) {
          launcher.sample();
        }
      }
    }
    print();
  }

  private void print() {
    Table table =
        new Table(
            scenario.title + ", cold on JDK " + jdk.version(),
            "Program",
            "Runs",
            "In process, ms",
            "Lower quartile",
            "Upper quartile",
            "Times hand-written",
            "Times EnvBinder",
            "Whole process, ms",
            "Extra classes",
            "Peak memory, MiB");
    for (Launcher launcher : launchers) {
      double millis = launcher.bindMillis(0.5);
      table.add(
          launcher.program.label(),
          launcher.runs(),
          millis,
          launcher.bindMillis(0.25),
          launcher.bindMillis(0.75),
          millis / millis(Contender.HAND_WRITTEN),
          millis / millis(Contender.ENVBINDER),
          launcher.processMillis(),
          launcher.classes() - launchers.get(0).classes(),
          launcher.peakMebibytes());
    }
    table.print();
  }

  private double millis(Contender contender) {
    return launchers.stream()
        .skip(1)
        .filter(launcher -> launcher.program.contender() == contender)
        .mapToDouble(launcher -> launcher.bindMillis(0.5))
        .findFirst()
        .orElse(Double.NaN);
  }
}
