package dev.envbinder.internal.marshal;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.AtomicFile;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.marshal.Flattened.Entry;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes a config as variables, and refuses whatever would not read back the same. */
public final class Marshaller {
  private final TypeModel root;
  private final Flattened config;
  private final boolean omitDefaults;

  public Marshaller(TypeModel root, Object config, boolean omitSecrets, boolean omitDefaults) {
    this.root = root;
    this.config = new Flattened(root, Objects.requireNonNull(config, "config"), omitSecrets);
    this.omitDefaults = omitDefaults;
  }

  public Map<String, String> toMap() {
    Set<String> omitted = new HashSet<>();
    if (omitDefaults) {
      config.entries.stream()
          .filter(ReadBack::isDefault)
          .forEach(e -> omitted.add(e.variable().name));
      for (Flattened.Instance instance : config.instances) {
        if (instance.entries().stream().allMatch(e -> omitted.contains(e.variable().name))) {
          instance.anchor().ifPresent(anchor -> omitted.remove(anchor.variable().name));
        }
      }
    }
    // A default that is left out may lose to a fallback that is not.
    ReadBack readBack = new ReadBack(root, new MapSource(variablesLess(omitted)));
    config.entries.stream()
        .filter(entry -> !readBack.gives(entry))
        .forEach(entry -> omitted.remove(entry.variable().name));
    Map<String, String> variables = variablesLess(omitted);
    verify(new MapSource(variables, Origin.of("to be written")), "");
    return Collections.unmodifiableMap(variables);
  }

  public void toFile(Path path) {
    AtomicFile.locked(
        path,
        () -> {
          FileUpdate update = new FileUpdate(root, config, omitDefaults, path);
          DotenvFile file = update.edit();
          verify(FileUpdate.valuesOf(file), " to " + path);
          file.write(path);
          return file;
        });
  }

  private Map<String, String> variablesLess(Set<String> omitted) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (Entry entry : config.entries) {
      if (!omitted.contains(entry.variable().name)) {
        variables.put(entry.variable().name, entry.text());
      }
    }
    return variables;
  }

  /** The type's constructor or setters may change a value that its converter read back well. */
  private void verifyConstruction(Source written) {
    Object rebuilt;
    try {
      rebuilt = new Binding(root, written).unrecorded().bind(false, warning -> {});
    } catch (EnvException incomplete) {
      // What was omitted, or is null, may rightly come from elsewhere.
      return;
    }
    Map<String, String> texts = new HashMap<>();
    new Flattened(root, rebuilt, false)
        .entries.forEach(entry -> texts.put(entry.variable().name, entry.text()));
    for (SettingModel setting : config.unset) {
      if (setting.ownDefault && texts.containsKey(setting.name)) {
        config.refuse(setting.name, "it has no value, but would read back as its default");
      }
    }
    for (Entry entry : config.entries) {
      if (!entry.text().equals(texts.get(entry.variable().name))) {
        config.refuse(entry.variable().name, "its type would change the value as it is read back");
      }
    }
  }

  private void verify(Source written, String target) {
    new ReadBack(root, written).verify(config);
    if (config.problems.isEmpty()) {
      verifyConstruction(written);
    }
    if (!config.problems.isEmpty()) {
      throw new EnvException("Cannot write " + root.typeName() + target, config.problems);
    }
  }
}
