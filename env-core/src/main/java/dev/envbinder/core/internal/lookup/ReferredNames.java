package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Origin;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Gathers all that many values refer to, following each reference once. Not thread-safe. */
public final class ReferredNames {
  private final Set<String> names = new HashSet<>();
  private final Set<Origin> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  public void addAllOf(Origin origin) {
    Deque<Origin> pending = new ArrayDeque<>(1);
    for (Origin next = origin; next != null; next = pending.poll()) {
      Map<String, Origin> references = next.directReferences();
      if (!references.isEmpty() && followed.add(next)) {
        names.addAll(references.keySet());
        pending.addAll(references.values());
      }
    }
  }

  public void add(String name) {
    names.add(name);
  }

  public boolean contains(String name) {
    return names.contains(name);
  }
}
