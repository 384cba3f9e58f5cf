package dev.envbinder.benchmarks.warm;

import dev.envbinder.benchmarks.report.Table;
import dev.envbinder.benchmarks.workload.Contender;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The parts that JMH measures. Each prints its table. */
public final class Warm {
  private static final List<Integer> LINES = List.of(1_000, 100_000);

  /** Each row starts with the floor of the others. */
  private static final List<List<Operation>> BINDS =
      List.of(
          List.of(
              Operation.BIND_BY_HAND,
              Operation.BIND,
              Operation.BIND_SMALLRYE,
              Operation.BIND_SPRING),
          List.of(Operation.SERVICE_BY_HAND, Operation.SERVICE));

  private static final List<Operation> FILES =
      List.of(
          Operation.PARSE_PROPERTIES,
          Operation.PARSE,
          Operation.PARSE_DOTENV_JAVA,
          Operation.PARSE_REFERENCES,
          Operation.EDIT_AND_WRITE);

  private final Jmh jmh;

  public Warm(Set<Contender> contenders, boolean quick, Path target) {
    this.jmh = new Jmh(contenders, quick, target);
  }

  public void binds() {
    Table table =
        new Table(
            "Warm bind from a map",
            "Config",
            "Contender",
            "Time, us",
            "Error, us",
            "Times hand-written",
            "Allocated, KB");
    for (List<Operation> binds : BINDS) {
      for (Operation bind : binds) {
        if (jmh.measures(bind)) {
          Jmh.Score score = jmh.score(bind, Binds.SETTINGS);
          table.add(
              bind.work,
              bind.contender,
              score.micros(),
              score.error(),
              score.micros() / jmh.score(binds.get(0), Binds.SETTINGS).micros(),
              score.kilobytes());
        }
      }
    }
    table.print();
  }

  public void files() {
    Table table =
        new Table(
            "Files",
            "Work",
            "Contender",
            "Lines",
            "Time, ms",
            "Error, ms",
            "Times `Properties.load`",
            "Allocated, KB");
    for (int lines : LINES) {
      for (Operation operation : FILES) {
        if (jmh.measures(operation)) {
          Jmh.Score score = jmh.score(operation, lines);
          table.add(
              operation.work,
              operation.contender,
              lines,
              score.micros() / 1000,
              score.error() / 1000,
              score.micros() / jmh.score(Operation.PARSE_PROPERTIES, lines).micros(),
              score.kilobytes());
        }
      }
    }
    table.print();
  }
}
