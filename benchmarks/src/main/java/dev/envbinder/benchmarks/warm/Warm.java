package dev.envbinder.benchmarks.warm;

import dev.envbinder.benchmarks.report.Table;
import dev.envbinder.benchmarks.report.Targets;
import dev.envbinder.benchmarks.workload.Contender;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The parts that JMH measures. Each prints its table and adds its verdicts. */
public final class Warm {
  private static final List<Integer> LINES = List.of(1_000, 10_000, 100_000);

  private final Jmh jmh;
  private final Targets targets;

  public Warm(Set<Contender> contenders, boolean quick, Path target, Targets targets) {
    this.jmh = new Jmh(contenders, quick, target);
    this.targets = targets;
  }

  public void binds() {
    Table table =
        new Table(
            "Warm bind from a map",
            "Contender",
            "Time, us",
            "Error, us",
            "Times hand-written",
            "Allocated, KB");
    int size = Binds.SETTINGS;
    for (Operation bind :
        List.of(
            Operation.BIND_BY_HAND,
            Operation.BIND,
            Operation.BIND_SMALLRYE,
            Operation.BIND_SPRING)) {
      if (jmh.measures(bind)) {
        Jmh.Score score = jmh.score(bind, size);
        table.add(
            bind.contender,
            score.micros(),
            score.error(),
            ratio(bind, Operation.BIND_BY_HAND, size),
            score.kilobytes());
      }
    }
    table.print();
    targets.atMost(
        "Warm bind: times hand-written", 4, ratio(Operation.BIND, Operation.BIND_BY_HAND, size));
    targets.atLeast(
        "Warm bind: times faster than SmallRye",
        20,
        ratio(Operation.BIND_SMALLRYE, Operation.BIND, size));
  }

  public void files() {
    Table table =
        new Table("Files", "Work", "Contender", "Lines", "Time, ms", "Error, ms", "Allocated, KB");
    for (int lines : LINES) {
      for (Operation operation :
          List.of(
              Operation.PARSE_PROPERTIES,
              Operation.PARSE,
              Operation.PARSE_DOTENV_JAVA,
              Operation.PARSE_REFERENCES,
              Operation.EDIT_AND_WRITE)) {
        if (jmh.measures(operation)) {
          Jmh.Score score = jmh.score(operation, lines);
          table.add(
              operation.work,
              operation.contender,
              lines,
              score.micros() / 1000,
              score.error() / 1000,
              score.kilobytes());
        }
      }
    }
    table.print();
    targets.atMost(
        "Parse 10,000 lines: times `Properties.load`",
        1.5,
        ratio(Operation.PARSE, Operation.PARSE_PROPERTIES, 10_000));
    targets.atLeast(
        "Parse 10,000 lines: times faster than dotenv-java",
        3,
        ratio(Operation.PARSE_DOTENV_JAVA, Operation.PARSE, 10_000));
  }

  public void scaling() {
    if (!jmh.measures(Operation.PARSE)) {
      return;
    }
    Table table =
        new Table(
            "EnvBinder with ten times the input",
            "Work",
            "Ten times the",
            "From",
            "To",
            "From, ms",
            "To, ms",
            "Times the time",
            "Times the memory");
    scale(
        table,
        "lines",
        List.of(1_000, 10_000),
        Operation.PARSE,
        Operation.PARSE_REFERENCES,
        Operation.EDIT_AND_WRITE);
    scale(table, "settings", List.of(100), Operation.BIND_GROUPS);
    scale(table, "edits", List.of(1_000), Operation.EDIT_EVERY_LINE);
    table.print();
  }

  /** Compares each size with ten times that size, and judges the worst step. */
  private void scale(Table table, String unit, List<Integer> sizes, Operation... operations) {
    double worstTime = 0;
    double worstMemory = 0;
    for (Operation operation : operations) {
      for (int size : sizes) {
        Jmh.Score small = jmh.score(operation, size);
        Jmh.Score large = jmh.score(operation, size * 10);
        double time = large.micros() / small.micros();
        double memory = large.kilobytes() / small.kilobytes();
        table.add(
            operation.work,
            unit,
            size,
            size * 10,
            small.micros() / 1000,
            large.micros() / 1000,
            time,
            memory);
        worstTime = Math.max(worstTime, time);
        worstMemory = Math.max(worstMemory, memory);
      }
    }
    targets.atMost("Ten times the " + unit + ": times the time, at worst", 12, worstTime);
    targets.atMost("Ten times the " + unit + ": times the memory, at worst", 12, worstMemory);
  }

  private double ratio(Operation operation, Operation other, int size) {
    return jmh.score(operation, size).micros() / jmh.score(other, size).micros();
  }
}
