package dev.envbinder.benchmarks;

import dev.envbinder.benchmarks.cold.Build;
import dev.envbinder.benchmarks.cold.ColdStart;
import dev.envbinder.benchmarks.cold.Jdk;
import dev.envbinder.benchmarks.cold.Scenario;
import dev.envbinder.benchmarks.report.Table;
import dev.envbinder.benchmarks.warm.Scaling;
import dev.envbinder.benchmarks.warm.Step;
import dev.envbinder.benchmarks.warm.Warm;
import dev.envbinder.benchmarks.workload.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the chosen parts and prints their tables. */
@Command(
    name = "benchmarks/run",
    sortOptions = false,
    description = "Measures EnvBinder beside hand-written code and other libraries.")
public final class Main implements Callable<Integer> {
  private enum Part {
    COLD,
    WARM,
    FILES,
    SCALING
  }

  @Parameters(paramLabel = "PART", description = "cold, warm, files or scaling. Default: all.")
  private Set<Part> parts = EnumSet.noneOf(Part.class);

  @Option(
      names = "--scenario",
      split = ",",
      paramLabel = "NAME",
      description = "Run these of the cold part: ${COMPLETION-CANDIDATES}.")
  private Set<Scenario> scenarios = EnumSet.noneOf(Scenario.class);

  @Option(
      names = "--step",
      split = ",",
      paramLabel = "NAME",
      description = "Run these of the scaling part: ${COMPLETION-CANDIDATES}.")
  private Set<Step> steps = EnumSet.noneOf(Step.class);

  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description = "A built checkout of an earlier release, to join the cold part.")
  private @Nullable Path baseline;

  @Option(
      names = "--jdk",
      paramLabel = "HOME",
      description = "A further JDK for the cold part. May be repeated.")
  private List<Path> furtherJdks = new ArrayList<>();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private Set<Contender> contenders = EnumSet.allOf(Contender.class);

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Rounds of cold JVMs. Default: ${DEFAULT-VALUE}.")
  private int runs = 31;

  @Option(names = "--quick", description = "Short warm runs, for rough figures.")
  private boolean quick;

  @Option(names = "--no-build", description = "Measure the last build.")
  @SuppressWarnings("UnusedVariable") // The script acts on it.
  private boolean noBuild;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // picocli acts on it.
  private boolean help;

  @Option(names = "--target", hidden = true)
  private Path target = Path.of("benchmarks/target").toAbsolutePath();

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (runs < 1) {
      return refuse("--runs must be at least 1");
    }
    Set<Jdk> jdks = new LinkedHashSet<>(List.of(Jdk.at(Path.of(System.getProperty("java.home")))));
    for (Path home : furtherJdks) {
      if (!Files.exists(home.resolve("release"))) {
        return refuse(home + " is not the home of a JDK");
      }
      jdks.add(Jdk.at(home));
    }
    Map<Contender, Build> builds;
    try {
      builds = builds();
    } catch (IOException e) {
      return refuse(String.valueOf(e.getMessage()));
    }
    System.out.printf(
        "%s on %s, %d processors. The warm parts run on JDK %s.%n",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));

    if (chosen(Part.COLD) || !scenarios.isEmpty()) {
      for (Jdk jdk : jdks) {
        for (Scenario scenario : scenarios.isEmpty() ? EnumSet.allOf(Scenario.class) : scenarios) {
          new ColdStart(jdk, scenario, builds, target).run(runs);
        }
      }
    }
    Warm warm = new Warm(contenders, quick, target);
    if (chosen(Part.WARM)) {
      warm.binds();
    }
    if (chosen(Part.FILES)) {
      warm.files();
    }
    if ((chosen(Part.SCALING) && contenders.contains(Contender.ENVBINDER)) || !steps.isEmpty()) {
      new Scaling(quick, target).run(steps.isEmpty() ? EnumSet.allOf(Step.class) : steps);
    }
    printJarSizes();
    return CommandLine.ExitCode.OK;
  }

  private boolean chosen(Part part) {
    return parts.contains(part) || (parts.isEmpty() && scenarios.isEmpty() && steps.isEmpty());
  }

  /** Naming a baseline is enough to have it measured. */
  private Map<Contender, Build> builds() throws IOException, InterruptedException {
    Build current = Build.in(target);
    Map<Contender, Build> builds = new EnumMap<>(Contender.class);
    contenders.forEach(contender -> builds.put(contender, current));
    builds.remove(Contender.BASELINE);
    if (baseline != null) {
      builds.put(Contender.BASELINE, current.on(baseline, target));
    }
    return builds;
  }

  private void printJarSizes() throws IOException {
    Table table = new Table("Jars", "Module", "KB");
    for (String module : List.of("env-core", "env-binder")) {
      table.add(module, Files.size(target.resolve("lib/dev.envbinder." + module + ".jar")) / 1e3);
    }
    table.print();
  }

  private static int refuse(String message) {
    System.err.println(message);
    return CommandLine.ExitCode.USAGE;
  }
}
