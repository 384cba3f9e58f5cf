package dev.envbinder.core.internal.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A view of a map that nobody changes meanwhile, with one origin for all of it. */
public final class MapSource implements Source {
  private static final Origin MAP = Origin.of("map");

  private final Map<String, String> values;
  private final Origin origin;

  public MapSource(Map<String, String> values) {
    this(values, MAP);
  }

  public MapSource(Map<String, String> values, Origin origin) {
    this.values = values;
    this.origin = origin;
  }

  /** Declared as a source so that verifying a caller loads neither type. */
  public static Source viewOf(Map<String, String> values) {
    return new MapSource(values);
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
    return origin;
  }

  @Override
  public String toString() {
    return origin.toString();
  }
}
