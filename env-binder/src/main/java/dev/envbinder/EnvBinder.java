package dev.envbinder;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.ReadLog;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.source.Sources;
import dev.envbinder.spi.Direct;
import dev.envbinder.spi.Mapping;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * Binds a config type at boot, and writes it back.
 *
 * <pre>{@code
 * Config config = EnvBinder.bind(Config.class);
 * EnvBinder.of(Config.class).update(Path.of(".env"), c -> c.withWorkers(8));
 * }</pre>
 *
 * <p>These are shortcuts for the methods of {@link Binder}, which has the contracts and the
 * options. Each throws {@link EnvException} if the processor generated no binder for the type. All
 * are thread-safe.
 */
@ReadLog.EntryPoint
public final class EnvBinder {
  private EnvBinder() {}

  /** Returns the type's binder, with no option set. */
  public static <T> Binder<T> of(Class<T> type) {
    return new Binder<>(type, TypeModel.of(type));
  }

  /**
   * Binds from the process environment over {@code ./.env}.
   *
   * @throws EnvException with every problem
   */
  public static <T> T bind(Class<T> type) {
    // The direct path reads no file.
    T config = Hooks.seesDotenv() ? null : Direct.bind(Mapping.of(type), null);
    return config == null ? bind(type, Sources.standard()) : config;
  }

  /**
   * Binds from the source alone.
   *
   * @throws EnvException with every problem
   */
  public static <T> T bind(Class<T> type, Source source) {
    // Not through Binder, whose loading would add to every boot.
    return type.cast(new Binding(TypeModel.of(type), source).bind(false, null));
  }

  /**
   * Binds from the map alone.
   *
   * @throws EnvException with every problem
   */
  public static <T> T bind(Class<T> type, Map<String, String> variables) {
    T config = Direct.bind(Mapping.of(type), Objects.requireNonNull(variables, "variables"));
    return config == null ? bind(type, MapSource.viewOf(variables)) : config;
  }

  /** Like {@link #bind(Class)}, but prints any problems to standard error and exits with 1. */
  public static <T> T bindOrExit(Class<T> type) {
    try {
      return bind(type);
    } catch (RuntimeException e) {
      throw Diagnosis.exit(e);
    }
  }

  /** Returns the config's variables, secrets included. See {@link Binder#marshal}. */
  public static Map<String, String> marshal(Object config) {
    return Binder.ofInstance(config).marshal(config);
  }

  /** Edits a {@code .env} file so that it means the config. See {@link Binder#marshalToFile}. */
  public static void marshalToFile(Path path, Object config) {
    Binder.ofInstance(config).marshalToFile(path, config);
  }
}
