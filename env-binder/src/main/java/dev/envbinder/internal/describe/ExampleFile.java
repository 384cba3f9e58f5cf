package dev.envbinder.internal.describe;

import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a {@code .env.example}. */
public final class ExampleFile {
  private ExampleFile() {}

  public static String of(TypeModel root) {
    return Catalog.of(root).stream().map(ExampleFile::paragraph).collect(Collectors.joining("\n"));
  }

  private static String paragraph(Catalog.Item item) {
    SettingModel variable = item.variable();
    String shown = item.defaultText();
    boolean hidden = shown != null && !shown.equals(variable.defaultText);
    List<String> facts = new ArrayList<>(List.of("Type: " + variable.type));
    if (shown == null || hidden) {
      facts.add(
          hidden || variable.ownDefault
              ? "has a default"
              : variable.optional ? "optional" : "required");
    }
    facts.addAll(item.notes());
    String name = variable.name.replace(Catalog.INDEX, "0").replace(Catalog.KEY, "NAME");
    String line = DotenvFile.empty().with(name, shown == null || hidden ? "" : shown).text();
    // A line must not switch a group on, nor stand in for a default or an absence as empty text.
    boolean inert =
        !item.condition().isEmpty()
            || (variable.allowEmpty && (hidden || (shown == null && variable.optional)))
            || (shown != null && !variable.fallbacks.isEmpty());
    return comment(variable.description)
        + comment(String.join("; ", facts))
        + (inert ? comment(line) : line);
  }

  private static String comment(String text) {
    return text.lines()
        .map(line -> ("# " + Escapes.oneLine(line)).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
