package dev.envbinder.internal.resolve;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the settings of one config type in one snapshot. Not thread-safe. */
public final class Resolutions {
  public final TypeModel root;
  public final List<Source> layers;

  /** Each file is read once: it may change meanwhile, or be a pipe. */
  private final Map<List<Object>, Found> contents = new HashMap<>();

  private @Nullable Layout layout;

  public Resolutions(TypeModel root, Source source) {
    this.root = root;
    this.layers = source.snapshot().layers();
  }

  public Resolution of(SettingModel setting) {
    return new Resolution(setting, this);
  }

  public Layout layout() {
    if (layout == null) {
      layout = new Layout(this);
    }
    return layout;
  }

  Found contentOf(Found path) {
    List<Object> key = List.of(path.name, path.text, path.origin);
    Found content = contents.get(key);
    if (content == null) {
      content = SecretFiles.read(path);
      contents.put(key, content);
    }
    return content;
  }
}
