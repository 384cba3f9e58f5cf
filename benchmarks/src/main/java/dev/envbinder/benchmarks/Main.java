package dev.envbinder.benchmarks;

import dev.envbinder.benchmarks.cold.ColdStart;
import dev.envbinder.benchmarks.cold.Jdk;
import dev.envbinder.benchmarks.report.Targets;
import dev.envbinder.benchmarks.warm.Warm;
import dev.envbinder.benchmarks.workload.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the chosen parts and prints their tables, the targets last. */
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
  private Set<Part> parts = EnumSet.allOf(Part.class);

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
      description = "Cold JVMs for each program. Default: ${DEFAULT-VALUE}.")
  private int runs = 31;

  @Option(names = "--quick", description = "One short JMH fork, for rough figures.")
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
  public Integer call() throws IOException, InterruptedException {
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
    System.out.printf(
        "%s on %s, %d processors. JMH runs on JDK %s.%n",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));

    Targets targets = new Targets();
    if (parts.contains(Part.COLD)) {
      for (Jdk jdk : jdks) {
        new ColdStart(jdk, contenders, target).run(runs, targets);
      }
    }
    Warm warm = new Warm(contenders, quick, target, targets);
    if (parts.contains(Part.WARM)) {
      warm.binds();
    }
    if (parts.contains(Part.FILES)) {
      warm.files();
    }
    if (parts.contains(Part.SCALING)) {
      warm.scaling();
    }
    double core = kilobytes("env-core");
    double binder = kilobytes("env-binder");
    targets.under(
        "Jars, KB: env-core (%.0f) and env-binder (%.0f) together".formatted(core, binder),
        300,
        core + binder);
    targets.print();
    return CommandLine.ExitCode.OK;
  }

  private double kilobytes(String module) throws IOException {
    return Files.size(target.resolve("lib/dev.envbinder." + module + ".jar")) / 1000.0;
  }

  private static int refuse(String message) {
    System.err.println(message);
    return CommandLine.ExitCode.USAGE;
  }
}
