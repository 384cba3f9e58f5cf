package dev.envbinder.core.internal.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A plain stack of sources, in which the first that has or unsets a name wins. */
public final class Layers implements Source {

  private final List<Source> layers;
  private final @Nullable Supplier<Source> jointSnapshot;

  public Layers(List<? extends Source> sources) {
    this(sources, null);
  }

  /** Stacks layers that refer to one another, and so must be fixed together and not one by one. */
  public Layers(List<? extends Source> sources, @Nullable Supplier<Source> jointSnapshot) {
    List<Source> flat = new ArrayList<>();
    for (Source source : sources) {
      flat.addAll(source.layers());
    }
    this.layers = List.copyOf(flat);
    this.jointSnapshot = jointSnapshot;
  }

  @Override
  public @Nullable String get(String name) {
    for (Source layer : layers) {
      String value = layer.get(name);
      if (value != null || unsets(layer, name)) {
        return value;
      }
    }
    return null;
  }

  @Override
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    List<Source> frameworks = new ArrayList<>();
    for (Source layer : layers) {
      Set<String> own = layer.names();
      if (own.size() > Limits.STACKED_NAMES) {
        throw FileFaults.of(Problem.Kind.LIMIT, layer.origin(""), Limits.PAST_STACKED_NAMES);
      }
      for (String name : own) {
        if (!anyUnsets(frameworks, name)) {
          names.add(name);
        }
      }
      if (servesFramework(layer)) {
        frameworks.add(layer);
      }
    }
    return Collections.unmodifiableSet(names);
  }

  @Override
  public Origin origin(String name) {
    for (Source layer : layers) {
      if (has(layer, name) || unsets(layer, name)) {
        return layer.origin(name);
      }
    }
    return Origin.of("layers");
  }

  /** Whether a framework reads any of the layers too. */
  public boolean servesFramework() {
    for (Source layer : layers) {
      if (servesFramework(layer)) {
        return true;
      }
    }
    return false;
  }

  private static boolean servesFramework(Source layer) {
    return layer instanceof Outline outline && outline.servesFramework();
  }

  private static boolean anyUnsets(List<Source> above, String name) {
    for (Source layer : above) {
      if (unsets(layer, name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean unsets(Source layer, String name) {
    return layer instanceof Outline outline && outline.unsets(name);
  }

  private static boolean has(Source layer, String name) {
    try {
      return layer.get(name) != null;
    } catch (RuntimeException reportedByGet) {
      return true;
    }
  }

  @Override
  public List<Source> layers() {
    return layers;
  }

  @Override
  public Source snapshot() {
    if (jointSnapshot != null) {
      return jointSnapshot.get();
    }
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
