package dev.envbinder.store;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.ForwardingOutline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A layer of a scope's source, less the names that inner scopes unset. It is always read from
 * outside its own scope, so that a source which reads the process environment does not find itself.
 */
final class ScopedLayer extends ForwardingOutline implements Source {
  private final Source layer;
  private final List<Scope> outer;
  private final Set<String> hidden;

  private ScopedLayer(Source layer, List<Scope> outer, Set<String> hidden) {
    super(layer);
    this.layer = layer;
    this.outer = outer;
    this.hidden = hidden;
  }

  /** Returns the layers of a snapshot of the source. */
  static List<Source> fix(Source source, List<Scope> outer, SortedSet<String> hidden) {
    List<Source> fixed = new ArrayList<>();
    for (Source layer : within(outer, () -> source.snapshot().layers())) {
      fixed.add(new ScopedLayer(layer, outer, new TreeSet<>(hidden)));
    }
    return fixed;
  }

  @Override
  public @Nullable String get(String name) {
    return hidden.contains(name)
        ? null
        : ScopedLayer.<@Nullable String>within(outer, () -> layer.get(name));
  }

  @Override
  public Set<String> names() {
    Set<String> names = within(outer, layer::names);
    if (hidden.isEmpty()) {
      return names;
    }
    Set<String> shown = new LinkedHashSet<>(names);
    shown.removeIf(hidden::contains);
    return Collections.unmodifiableSet(shown);
  }

  @Override
  public Origin origin(String name) {
    return within(outer, () -> layer.origin(name));
  }

  @Override
  public List<Key> keysUnder(String name) {
    return super.keysUnder(name).stream().filter(this::isShown).toList();
  }

  @Override
  public @Nullable Key keyAt(String path) {
    Key key = super.keyAt(path);
    return key != null && isShown(key) ? key : null;
  }

  private boolean isShown(Key key) {
    return hidden.isEmpty() || !hidden.contains(key.nameAt(key.steps().size()));
  }

  private static <T extends @Nullable Object> T within(List<Scope> scopes, Supplier<T> read) {
    List<Scope> own = Scope.swap(scopes);
    try {
      return read.get();
    } finally {
      Scope.swap(own);
    }
  }
}
