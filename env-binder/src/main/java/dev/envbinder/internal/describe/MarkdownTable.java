package dev.envbinder.internal.describe;

import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;

/** Writes the variables as a table in GitHub's Markdown. */
public final class MarkdownTable {
  private MarkdownTable() {}

  public static String of(TypeModel root) {
    StringBuilder table =
        new StringBuilder("| Variable | Type | Default | Description | Notes |\n");
    table.append("|---|---|---|---|---|\n");
    for (Catalog.Item item : Catalog.of(root)) {
      SettingModel variable = item.variable();
      String row =
          String.join(
              " | ",
              code(variable.name),
              text(variable.type),
              defaultCell(item),
              text(variable.description.strip().replaceAll("\\s+", " ")),
              text(String.join("; ", item.notes())));
      table.append("| ").append(row).append(" |\n");
    }
    return table.toString();
  }

  private static String defaultCell(Catalog.Item item) {
    String shown = item.defaultText();
    if (shown == null && item.variable().ownDefault) {
      return "*has a default*";
    } else if (shown == null) {
      return item.variable().optional ? "*optional*" : "*required*";
    }
    return shown.isEmpty() ? "*empty*" : code(shown);
  }

  /** A code span cannot hold all text inside a table, so what it cannot goes in a tag. */
  private static String code(String value) {
    String line = Escapes.oneLine(value);
    boolean plain = line.strip().equals(line) && line.chars().noneMatch(c -> c == '`' || c == '|');
    return plain ? "`" + line + "`" : "<code>" + text(value) + "</code>";
  }

  /** An underscore inside a word is left alone: it cannot start emphasis. */
  private static String text(String value) {
    return Escapes.oneLine(value)
        .replaceAll("[\\\\`*\\[\\]<>&~$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])", "\\\\$0")
        .replace("|", "&#124;");
  }
}
