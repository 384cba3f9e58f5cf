package dev.envbinder.benchmarks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A Markdown table under a heading. */
public final class Table {
  private final String title;
  private final List<String> columns;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  /** Adds a row. A number is rounded, and NaN, which stands for "not measured", is a dash. */
  public void add(Object... cells) {
    rows.add(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Number number ? format(number) : cell.toString())
            .toList());
  }

  /** Prints the table, unless it has no rows. */
  public void print() {
    if (rows.isEmpty()) {
      return;
    }
    System.out.printf("%n### %s%n%n", title);
    printRow(columns);
    printRow(Collections.nCopies(columns.size(), "---"));
    rows.forEach(Table::printRow);
  }

  private static void printRow(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String format(Number number) {
    double value = number.doubleValue();
    if (Double.isNaN(value)) {
      return "-";
    }
    boolean whole = !(number instanceof Double) || value >= 1000;
    return String.format(Locale.ROOT, whole ? "%,.0f" : value >= 20 ? "%.1f" : "%.2f", value);
  }
}
