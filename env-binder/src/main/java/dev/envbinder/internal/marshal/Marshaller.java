package dev.envbinder.internal.marshal;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.internal.model.TypeModel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Writes a config as variables, and refuses whatever would not read back the same. */
public final class Marshaller {
  private final TypeModel root;
  private final boolean omitSecrets;
  private final boolean omitDefaults;

  public Marshaller(TypeModel root, boolean omitSecrets, boolean omitDefaults) {
    this.root = root;
    this.omitSecrets = omitSecrets;
    this.omitDefaults = omitDefaults;
  }

  public Map<String, String> toMap(Object value) {
    Flattened config = new Flattened(root, value, omitSecrets, Flattened.Keys.USUAL);
    Map<String, String> variables =
        variablesLess(config, omitDefaults ? defaultsThatComeBack(config) : Set.of());
    OmittedSecrets secrets = new OmittedSecrets(config);
    config.entries.stream().filter(e -> variables.containsKey(e.name())).forEach(secrets::allow);
    Source written = new MapSource(variables, Origin.of("to be written"));
    new Verification(config, new ReadBack(root, written)).ofWhole(config.entries);
    config.throwIfRefused("");
    return Collections.unmodifiableMap(variables);
  }

  /** Returns the warnings. */
  public List<Problem> toFile(Path path, Object value) {
    Objects.requireNonNull(value, "config");
    return TargetFile.editing(
        path,
        target -> {
          ReadBack before = ReadBack.of(root, target.original);
          Flattened config = new Flattened(root, value, omitSecrets, before.keys());
          if (!config.leftAlone.isEmpty() || !config.switchedOff.isEmpty()) {
            new LineOwners(config, target.original, before, setting -> false).check();
          }
          FileEdit edit = new FileEdit(config, null, target, before, omitDefaults);
          new Verification(config, edit.readBack()).ofWhole(edit.promised());
          target.checkOtherLines(config, before, edit.readBack());
          config.throwIfRefused(" to " + path);
          edit.file().write(path);
          return edit.warnings();
        });
  }

  /**
   * Binds the process environment over the file, and writes what the function changes.
   *
   * @param warnings receives those of the write
   */
  public Object update(
      Path path,
      Function<Source, Object> bind,
      UnaryOperator<Object> change,
      List<Problem> warnings) {
    return TargetFile.editing(
        path,
        target -> new Update(root, target, warnings).run(bind, change, omitSecrets, omitDefaults));
  }

  private Set<String> defaultsThatComeBack(Flattened config) {
    Set<String> omitted = new HashSet<>();
    config.entries.stream()
        .filter(SettingEntry::isDefault)
        .forEach(entry -> omitted.add(entry.name()));
    for (Part instance : config.instances) {
      if (instance.entries().stream().allMatch(e -> omitted.contains(e.name()) || !e.canAnchor())) {
        instance.anchor().ifPresent(anchor -> omitted.remove(anchor.name()));
      }
    }
    // A default that is left out may lose to a fallback that is not.
    ReadBack rest = new ReadBack(root, new MapSource(variablesLess(config, omitted)));
    config.entries.stream().filter(e -> !rest.gives(e)).forEach(e -> omitted.remove(e.name()));
    return omitted;
  }

  private static Map<String, String> variablesLess(Flattened config, Set<String> omitted) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (SettingEntry entry : config.entries) {
      if (!omitted.contains(entry.name())) {
        variables.put(entry.name(), entry.text());
      }
    }
    return variables;
  }
}
