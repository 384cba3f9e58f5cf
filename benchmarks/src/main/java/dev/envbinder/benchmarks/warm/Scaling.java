package dev.envbinder.benchmarks.warm;

import com.sun.management.ThreadMXBean;
import dev.envbinder.benchmarks.report.Table;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/**
 * Compares each step's cost with that of ten times the input. It counts the working thread's
 * processor time, which neither a disk, the collector nor another process adds to.
 */
public final class Scaling {
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int FACTOR = 10;
  private static final int FEWEST_ROUNDS = 5;

  private record Cost(double millis, double kilobytes) {}

  private record Round(Cost small, Cost large) {}

  private final long phaseNanos;
  private final Path target;

  public Scaling(boolean quick, Path target) {
    this.phaseNanos = quick ? 500_000_000L : 2_500_000_000L;
    this.target = target;
  }

  /** Measures, and prints the table. */
  public void run(Set<Step> steps) throws Exception {
    Table table =
        new Table(
            "EnvBinder with ten times the input",
            "Work",
            "Ten times the",
            "From",
            "From, ms",
            "To, ms",
            "Times the processor time",
            "From, KB",
            "To, KB",
            "Times the memory");
    for (Step step : steps) {
      for (int size : step.sizes) {
        System.err.println("Measuring the step " + step + " from " + size);
        Callable<?> small = prepare(step, size);
        Callable<?> large = prepare(step, size * FACTOR);
        rounds(small, large); // Warms up.
        List<Round> rounds = rounds(small, large);
        table.add(
            step.work,
            step.unit,
            size,
            median(rounds, round -> round.small.millis),
            median(rounds, round -> round.large.millis),
            median(rounds, round -> round.large.millis / round.small.millis),
            median(rounds, round -> round.small.kilobytes),
            median(rounds, round -> round.large.kilobytes),
            median(rounds, round -> round.large.kilobytes / round.small.kilobytes));
      }
    }
    table.print();
  }

  private Callable<?> prepare(Step step, int size) throws Exception {
    Path parent = Files.createDirectories(target.resolve("scaling"));
    return step.prepare(size, Files.createTempDirectory(parent, step.toString()));
  }

  /** The sizes take turns, so that both meet the same compiled code and the same noise. */
  private List<Round> rounds(Callable<?> small, Callable<?> large) throws Exception {
    List<Round> rounds = new ArrayList<>();
    long start = System.nanoTime();
    while (rounds.size() < FEWEST_ROUNDS || System.nanoTime() - start < phaseNanos) {
      rounds.add(new Round(cost(small, FACTOR), cost(large, 1)));
    }
    return rounds;
  }

  private static Cost cost(Callable<?> work, int times) throws Exception {
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    long nanos = THREAD.getCurrentThreadCpuTime();
    for (int i = 0; i < times; i++) {
      work.call();
    }
    return new Cost(
        (THREAD.getCurrentThreadCpuTime() - nanos) / 1e6 / times,
        (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e3 / times);
  }

  private static double median(List<Round> rounds, ToDoubleFunction<Round> measure) {
    return rounds.stream().mapToDouble(measure).sorted().toArray()[rounds.size() / 2];
  }
}
