package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.Limits;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of a file, read from it and not copied, so that the largest fits a small heap. */
final class ListedValues extends AbstractMap<String, String> {
  private final FileLayer layer;
  private final Set<String> names;

  private ListedValues(FileLayer layer, Set<String> names) {
    this.layer = layer;
    this.names = names;
  }

  /** Takes a snapshot's layer, and settles all of its values, so that none can change or fail. */
  static Map<String, String> of(FileLayer layer) {
    Set<String> names = ListedNames.of(layer);
    List<Problem> problems = new ArrayList<>();
    for (String name : names) {
      try {
        layer.get(name);
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
      if (problems.size() >= Limits.FAULTS) {
        String stop = "Reading stops at the limit of " + Limits.FAULTS + " faults";
        throw new EnvException(stop, problems);
      }
    }
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot read every variable", problems);
    }
    return Collections.unmodifiableMap(new ListedValues(layer, names));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return names.contains(key);
  }

  @Override
  public @Nullable String get(@Nullable Object key) {
    return key instanceof String name ? layer.get(name) : null;
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, String>> iterator() {
        return names.stream()
            .map(name -> Map.entry(name, Objects.requireNonNull(layer.get(name))))
            .iterator();
      }

      @Override
      public int size() {
        return names.size();
      }
    };
  }
}
