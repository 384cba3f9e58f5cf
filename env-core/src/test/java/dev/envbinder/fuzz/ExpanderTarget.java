package dev.envbinder.fuzz;

import dev.envbinder.core.EnvException;
import dev.envbinder.expand.Expander;
import dev.envbinder.source.Sources;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Any text expands, or is refused with an {@link EnvException}. */
public final class ExpanderTarget {
  private static final Expander PLAIN =
      Expander.of(
          Sources.of(
              Map.of("A", "a.b/😀c", "E", "", "P", "A", "N", "-2", "1", "x", "2", "y", "#", "2")));

  private ExpanderTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    for (Expander expander : List.of(PLAIN, PLAIN.strict().withTilde().withBraces())) {
      try {
        expander.expand(text);
      } catch (EnvException refused) {
        // The one exception that may escape.
      }
    }
  }
}
