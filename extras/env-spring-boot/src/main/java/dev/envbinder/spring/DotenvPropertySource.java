package dev.envbinder.spring;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;

/** The {@code .env} file, just below the real variables. */
final class DotenvPropertySource extends VariablesPropertySource {
  static final String NAME = "dotenv-systemEnvironment";

  private static final String REAL = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
  private static final String OPTIONAL = "optional:";

  /** As {@link OwnProperties#dotenvLocation} gave it. */
  final String location;

  /**
   * Those of the values that are left out, unless a layer above has the name. They cannot wait to
   * be read, since Spring's binder takes a source that throws for one that has no value.
   */
  final List<Problem> faults;

  private DotenvPropertySource(
      String location, Source file, Map<String, String> values, List<Problem> faults) {
    super(NAME, file, values);
    this.location = location;
    this.faults = faults;
  }

  /**
   * Reads the file at a location.
   *
   * @throws dev.envbinder.core.EnvException if it is malformed, unreadable, or required and missing
   */
  static Source read(String location) {
    if (location.isEmpty() || Hooks.isIsolated()) {
      return Sources.of(Map.of());
    }
    Path path = Path.of(location.replaceFirst("^(optional:)?(file:)?", ""));
    return location.startsWith(OPTIONAL) ? Sources.optionalFile(path) : Sources.file(path);
  }

  /** Puts the file in the place of any earlier one. Its references see what is there by now. */
  static DotenvPropertySource install(
      String location, Source file, ConfigurableEnvironment environment) {
    MutablePropertySources sources = environment.getPropertySources();
    place(new DotenvPropertySource(location, file, Map.of(), List.of()), sources);
    List<Source> layers =
        file.names().isEmpty() ? List.of() : SpringSources.of(environment).snapshot().layers();
    Map<String, String> values = new LinkedHashMap<>();
    List<Problem> faults = new ArrayList<>();
    for (String name : file.names()) {
      LayerWalk walk = new LayerWalk(layers, List.of(name), true);
      boolean shadowed = false;
      Found own = walk.next();
      for (; own != null && !own.origin.equals(file.origin(name)); own = walk.next()) {
        shadowed = true;
      }
      if (own != null && own.faults.isEmpty()) {
        values.put(name, own.text);
      } else if (own != null && !shadowed) {
        // No config type is known yet, so any variable may be one that is declared secret.
        own.faults.forEach(fault -> faults.add(BadReference.masked(fault)));
      }
    }
    DotenvPropertySource installed = new DotenvPropertySource(location, file, values, faults);
    place(installed, sources);
    return installed;
  }

  private static void place(DotenvPropertySource source, MutablePropertySources sources) {
    if (sources.contains(NAME)) {
      sources.replace(NAME, source);
    } else if (sources.contains(REAL)) {
      sources.addAfter(REAL, source);
    } else {
      sources.addLast(source);
    }
  }
}
