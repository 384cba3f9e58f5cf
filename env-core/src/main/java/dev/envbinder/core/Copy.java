package dev.envbinder.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that a source held at one time. */
final class Copy implements Source {
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, Origin> origins = new HashMap<>();

  private Copy() {}

  /** Copies all of the source, or reports all of its faulty values. */
  static Source of(Source source) {
    Copy copy = new Copy();
    List<Problem> problems = new ArrayList<>();
    for (String name : source.names()) {
      try {
        String value = source.get(name);
        if (value != null) {
          copy.values.put(name, value);
          copy.origins.put(name, source.origin(name));
        }
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot read every variable", problems);
    }
    return copy;
  }

  @Override
  public @Nullable String get(String name) {
    return values.get(name);
  }

  @Override
  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  @Override
  public Origin origin(String name) {
    return origins.getOrDefault(name, Origin.of("snapshot"));
  }

  @Override
  public Map<String, String> toMap() {
    return Collections.unmodifiableMap(values);
  }
}
