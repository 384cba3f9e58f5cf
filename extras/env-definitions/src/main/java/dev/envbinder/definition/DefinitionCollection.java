package dev.envbinder.definition;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The definitions of the artifacts that make up one installation, each known by the absolute,
 * normalized path of its directory. Thread-safe: each method is atomic, and one that fails has
 * changed nothing.
 */
public final class DefinitionCollection {
  private final Map<Path, Definition> loaded = new LinkedHashMap<>();

  /** Creates an empty collection. */
  public DefinitionCollection() {}

  /**
   * Reads {@code runtime.json} in the directory. One that is loaded already is read again, and
   * keeps its place in the order.
   *
   * @throws EnvException as {@link Definition#read} does
   */
  public synchronized Definition load(Path directory) {
    Definition definition = Definition.read(directory.resolve(Definition.FILE_NAME));
    loaded.put(key(directory), definition);
    return definition;
  }

  /**
   * Forgets the directory's definition, whether or not the directory still exists.
   *
   * @throws EnvException if it is not loaded
   */
  public synchronized void unload(Path directory) {
    if (loaded.remove(key(directory)) == null) {
      throw FileFaults.of(
          Problem.Kind.NOT_FOUND,
          originOf(directory),
          "cannot be unloaded, since it is not loaded");
    }
  }

  /** Returns an unmodifiable copy of the loaded directories, in order. */
  public synchronized List<Path> directories() {
    return List.copyOf(loaded.keySet());
  }

  /**
   * Merges the definitions in load order, and then expands {@code ${INSTALLDIR}} to the absolute
   * path of the installation.
   *
   * @throws EnvException naming the first file that conflicts with those before it
   */
  public synchronized Definition merged(Path installation) {
    Definition merged = null;
    for (Map.Entry<Path, Definition> next : loaded.entrySet()) {
      try {
        merged = merged == null ? next.getValue() : merged.merge(next.getValue());
      } catch (EnvException e) {
        Origin file = originOf(next.getKey());
        throw FileFaults.of(e.problems().stream().map(p -> p.withOrigin(file)).toList());
      }
    }
    return merged == null
        ? Definition.of()
        : merged.expand(Map.of(Constants.INSTALL_DIR, key(installation).toString()));
  }

  /** Returns the variables of the {@link #merged} definition, with nothing inherited. */
  public Map<String, String> environment(Path installation) {
    return environment(installation, Sources.of(Map.of()));
  }

  /** Returns the whole base with the {@link #merged} definition applied. */
  public Map<String, String> environment(Path installation, Source base) {
    return merged(installation).environment(base);
  }

  private static Path key(Path directory) {
    return directory.toAbsolutePath().normalize();
  }

  private static Origin originOf(Path directory) {
    return Origin.of(directory.resolve(Definition.FILE_NAME).toString());
  }
}
