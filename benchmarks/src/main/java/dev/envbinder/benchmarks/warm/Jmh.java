package dev.envbinder.benchmarks.warm;

import dev.envbinder.benchmarks.workload.Contender;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs JMH, at most once for an operation and size. */
final class Jmh {
  /** The cost of one operation, with the half-width of the time's 99.9% confidence interval. */
  record Score(double micros, double error, double kilobytes) {
    static final Score NOT_MEASURED = new Score(Double.NaN, Double.NaN, Double.NaN);
  }

  private record Task(Operation operation, int size) {}

  /** These have far more code for the JIT to compile. */
  private static final Set<Operation> SLOW_TO_WARM =
      Set.of(Operation.BIND_SMALLRYE, Operation.BIND_SPRING);

  private final Set<Contender> contenders;
  private final boolean quick;
  private final Path target;
  private final Map<Task, Score> scores = new HashMap<>();

  Jmh(Set<Contender> contenders, boolean quick, Path target) {
    this.contenders = contenders;
    this.quick = quick;
    this.target = target;
  }

  boolean measures(Operation operation) {
    return contenders.contains(operation.contender);
  }

  Score score(Operation operation, int size) {
    return measures(operation)
        ? scores.computeIfAbsent(new Task(operation, size), this::run)
        : Score.NOT_MEASURED;
  }

  private Score run(Task task) {
    String name = task.operation() + "-" + task.size();
    System.err.println("Measuring " + name);
    Path log = target.resolve("jmh-" + name + ".log");
    TimeValue iteration = TimeValue.milliseconds(quick ? 200 : 500);
    Options options =
        new OptionsBuilder()
            .include(OperationBenchmark.class.getName())
            .param("operation", task.operation().name())
            .param("size", Integer.toString(task.size()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(quick ? 1 : 2)
            .warmupIterations(SLOW_TO_WARM.contains(task.operation()) ? 20 : 5)
            .warmupTime(iteration)
            .measurementIterations(4)
            .measurementTime(iteration)
            .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output(log.toString())
            .build();
    try {
      RunResult result = new Runner(options).runSingle();
      Result<?> time = result.getPrimaryResult();
      Result<?> allocated =
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
      return new Score(time.getScore(), time.getScoreError(), allocated.getScore() / 1000);
    } catch (RunnerException e) {
      throw new IllegalStateException(name + " failed; see " + log, e);
    }
  }
}
