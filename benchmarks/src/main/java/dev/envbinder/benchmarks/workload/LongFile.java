package dev.envbinder.benchmarks.workload;

import java.util.HashMap;
import java.util.Map;

/** The text of a generated file, and the values that it means. */
public record LongFile(String text, Map<String, String> values) {
  /** Returns a file that means the same as {@code .env} and as properties. */
  public static LongFile plain(int lines) {
    return generate(lines, false);
  }

  /** Returns a file in which every tenth line is quoted and refers to the line before it. */
  public static LongFile withReferences(int lines) {
    return generate(lines, true);
  }

  /** Returns the name that the line, counted from 0, defines unless it is a comment. */
  public static String name(int line) {
    return "SERVICE_" + (1_000_000 + line) + "_URL";
  }

  // Every line of a kind has the same length, so ten times the lines are ten times the bytes.
  private static LongFile generate(int lines, boolean references) {
    StringBuilder text = new StringBuilder();
    Map<String, String> values = new HashMap<>();
    for (int line = 0; line < lines; line++) {
      if (line % 10 == 0) {
        text.append("# The next nine services\n");
      } else if (references && line % 10 == 9) {
        text.append(name(line) + "=\"${" + name(line - 1) + "}/health\"\n");
        values.put(name(line), value(line - 1) + "/health");
      } else {
        text.append(name(line) + "=" + value(line) + "\n");
        values.put(name(line), value(line));
      }
    }
    return new LongFile(text.toString(), values);
  }

  private static String value(int line) {
    return "https://host-" + (1_000_000 + line) + ".example.com/api";
  }
}
