package dev.envbinder.benchmarks.report;

/** Collects the verdicts. A measure that is NaN lacked one of its contenders, and is left out. */
public final class Targets {
  private final Table table = new Table("Targets", "Measure", "Target", "Measured", "Verdict");

  public void atMost(String measure, Number limit, Number measured) {
    add(measure, "at most " + limit, measured, measured.doubleValue() <= limit.doubleValue());
  }

  public void atLeast(String measure, Number limit, Number measured) {
    add(measure, "at least " + limit, measured, measured.doubleValue() >= limit.doubleValue());
  }

  public void under(String measure, Number limit, Number measured) {
    add(measure, "under " + limit, measured, measured.doubleValue() < limit.doubleValue());
  }

  public void print() {
    table.print();
  }

  private void add(String measure, String target, Number measured, boolean met) {
    if (!Double.isNaN(measured.doubleValue())) {
      table.add(measure, target, measured, met ? "met" : "**missed**");
    }
  }
}
