package dev.envbinder.core.internal.source;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Variables that never change, each with its own origin, and some perhaps with a fault. */
public final class FixedValues implements Source {
  /** A value or, if there is a kind of fault, that fault's message. */
  public record Entry(String text, Origin origin, Problem.@Nullable Kind fault) {}

  private final String place;
  private final Map<String, Entry> entries;

  /** Takes over the map. */
  public FixedValues(String place, Map<String, Entry> entries) {
    this.place = place;
    this.entries = entries;
  }

  @Override
  public @Nullable String get(String name) {
    Entry entry = entries.get(name);
    if (entry != null && entry.fault() != null) {
      throw new EnvException(
          Problem.of(entry.fault(), name, entry.text()).withOrigin(entry.origin()));
    }
    return entry == null ? null : entry.text();
  }

  @Override
  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  @Override
  public Origin origin(String name) {
    Entry entry = entries.get(name);
    return entry == null ? Origin.of(place) : entry.origin();
  }

  @Override
  public String toString() {
    return place;
  }
}
