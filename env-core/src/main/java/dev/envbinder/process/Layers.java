package dev.envbinder.process;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plain stack of sources, in which the first that has a name wins. */
public final class Layers implements Source {
  private final List<Source> layers;

  public Layers(List<? extends Source> sources) {
    List<Source> flat = new ArrayList<>();
    for (Source source : sources) {
      flat.addAll(source.layers());
    }
    this.layers = List.copyOf(flat);
  }

  @Override
  public @Nullable String get(String name) {
    for (Source layer : layers) {
      String value = layer.get(name);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  @Override
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Source layer : layers) {
      names.addAll(layer.names());
    }
    return Collections.unmodifiableSet(names);
  }

  @Override
  public Origin origin(String name) {
    for (Source layer : layers) {
      // A faulty value is listed but cannot be got; a lookup's can be got but is not listed.
      if (layer.names().contains(name) || layer.get(name) != null) {
        return layer.origin(name);
      }
    }
    return Origin.of("layers");
  }

  @Override
  public List<Source> layers() {
    return layers;
  }

  @Override
  public Source snapshot() {
    List<Source> fixed = new ArrayList<>();
    for (Source layer : layers) {
      fixed.add(layer.snapshot());
    }
    return new Layers(fixed);
  }

  @Override
  public String toString() {
    return layers.size() + " layers";
  }
}
