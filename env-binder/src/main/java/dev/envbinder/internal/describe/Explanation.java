package dev.envbinder.internal.describe;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.Resolution;
import dev.envbinder.internal.resolve.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the table of a config's effective values, followed by its warnings and problems. */
public final class Explanation {
  /** A longer cell runs over its column instead of pushing every row aside. */
  private static final int WIDEST_COLUMN = 60;

  private final Binding binding;

  private Explanation(Binding binding) {
    this.binding = binding;
  }

  public static String of(TypeModel root, Source source, boolean strict) {
    Explanation explanation = new Explanation(new Binding(root, source).unrecorded());
    List<Problem> warnings = new ArrayList<>();
    String report = "";
    try {
      explanation.binding.bind(strict, warnings::add);
    } catch (EnvException e) {
      report = "\n" + e.getMessage() + "\n";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("VARIABLE", "VALUE", "ORIGIN", "SHADOWS"));
    Survey survey = explanation.binding.resolutions.layout().survey(root);
    for (SettingModel setting : survey.settings()) {
      if (survey.switchedOff().contains(setting)) {
        rows.add(List.of(setting.name, "(switched off)", "", ""));
      } else if (survey.dormant().contains(setting)) {
        rows.add(notSet(setting));
      } else {
        rows.addAll(explanation.rows(setting));
      }
    }
    StringBuilder text = aligned(rows).append(warnings.isEmpty() ? "" : "\n");
    warnings.forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
    return text + report;
  }

  /** A map that documents supply has a row for each entry, after its own. */
  private List<List<String>> rows(SettingModel setting) {
    Resolution resolution = binding.resolutions.of(setting);
    Found effective = resolution.effective();
    if (effective == null) {
      return List.of(notSet(setting));
    }
    List<Found> shadowed = new ArrayList<>(resolution.shadowed());
    if (resolution.isSet() && setting.defaultText != null) {
      shadowed.add(setting.fromDefault());
    }
    Map<String, Found> entries = resolution.entries();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            setting.name,
            entries.isEmpty() ? value(setting, effective) : "(a mapping)",
            place(setting, effective),
            shadowed.stream()
                .map(found -> value(setting, found) + " (" + place(setting, found) + ")")
                .collect(Collectors.joining(", "))));
    entries.forEach(
        (key, entry) ->
            rows.add(List.of("  " + key, value(setting, entry), entry.origin.toString(), "")));
    return rows;
  }

  private static List<String> notSet(SettingModel variable) {
    return List.of(variable.name, "(not set)", "", "");
  }

  private String value(SettingModel variable, Found found) {
    if (!found.faults.isEmpty() || found.text.isEmpty()) {
      return found.faults.isEmpty() ? "(empty)" : "(faulty)";
    }
    return ReportedValue.of(found, binding.secrets().isSecret(variable, found)).masked();
  }

  private static String place(SettingModel variable, Found found) {
    return (found.spelling().equals(variable.name) ? "" : found.spelling() + " in ") + found.origin;
  }

  private static StringBuilder aligned(List<List<String>> rawRows) {
    List<List<String>> rows =
        rawRows.stream().map(row -> row.stream().map(Escapes::oneLine).toList()).toList();
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .filter(width -> column != 1 || width <= WIDEST_COLUMN)
                        .max()
                        .orElse(0))
            .toArray();
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(Math.max(0, widths[column] - width(cell)) + 2));
      }
      table.append(line.toString().stripTrailing()).append('\n');
    }
    return table;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
