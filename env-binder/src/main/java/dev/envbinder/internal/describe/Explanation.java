package dev.envbinder.internal.describe;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.model.Layout;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the table of a config's effective values, followed by its warnings and problems. */
public final class Explanation {
  /** A longer cell runs over its column instead of pushing every row aside. */
  private static final int WIDEST_COLUMN = 60;

  private final Binding binding;
  private final List<Source> layers;

  private Explanation(Binding binding) {
    this.binding = binding;
    this.layers = binding.layers;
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
    Layout.Survey survey = new Layout(explanation.layers).survey(root);
    for (SettingModel variable : survey.variables) {
      rows.add(survey.dormant.contains(variable) ? notSet(variable) : explanation.row(variable));
    }
    StringBuilder text = aligned(rows).append(warnings.isEmpty() ? "" : "\n");
    warnings.forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
    return text + report;
  }

  private List<String> row(SettingModel variable) {
    List<Found> candidates = new ArrayList<>();
    for (Source layer : layers) {
      for (String name : variable.allNames()) {
        Found found =
            Found.in(List.of(layer), List.of(name), variable.allowEmpty, new ArrayList<>());
        if (found != null) {
          candidates.add(found);
        }
      }
    }
    Found byDefault = variable.fromDefault();
    if (byDefault != null) {
      candidates.add(byDefault);
    }
    Found winner = binding.find(variable);
    Found effective = winner == null ? byDefault : winner;
    if (effective == null) {
      return notSet(variable);
    }
    List<String> shadowed =
        candidates.stream()
            .skip(winner == null ? candidates.size() : 1)
            .map(found -> value(variable, found) + " (" + place(variable, found) + ")")
            .toList();
    return List.of(
        variable.name,
        value(variable, effective),
        place(variable, effective),
        String.join(", ", shadowed));
  }

  private static List<String> notSet(SettingModel variable) {
    return List.of(variable.name, "(not set)", "", "");
  }

  private String value(SettingModel variable, Found found) {
    if (!found.faults.isEmpty() || found.text.isEmpty()) {
      return found.faults.isEmpty() ? "(empty)" : "(faulty)";
    }
    return ReportedValue.of(found, binding.report().isSecret(variable, found)).masked();
  }

  private static String place(SettingModel variable, Found found) {
    return (found.name.equals(variable.name) ? "" : found.name + " in ") + found.origin;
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
