package dev.envbinder.source;

import dev.envbinder.core.Source;
import dev.envbinder.process.MapSource;
import dev.envbinder.process.ProcessSource;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes the usual sources. All are thread-safe. */
public final class Sources {
  private Sources() {}

  /** Returns a live view of the current {@code Scope} over the {@code ProcessEnvironment}. */
  public static Source process() {
    return ProcessSource.CURRENT;
  }

  /** Returns a copy of the map, in its order. Its values are never expanded. */
  public static Source of(Map<String, String> variables) {
    return new MapSource(new LinkedHashMap<>(variables));
  }
}
