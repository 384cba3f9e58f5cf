package dev.envbinder.internal.marshal;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.io.SecretStorage;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.marshal.Flattened.Entry;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.VariantGroup;
import dev.envbinder.internal.resolve.Layout;
import dev.envbinder.internal.resolve.Resolution;
import dev.envbinder.internal.resolve.Survey;
import dev.envbinder.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fewest edits after which a file means a config. It works in rounds, since one edit can
 * change what a line that refers to it means, for better or worse.
 */
final class FileUpdate {
  private final TypeModel root;
  private final Flattened config;
  private final boolean omitDefaults;
  private final Path path;

  /** The names that must not be removed. */
  private final Set<String> kept = new HashSet<>();

  /** Kept because a name that only {@code ${NAME:=value}} defines has no line to remove. */
  private final Set<String> removed = new HashSet<>();

  /** The settings that were written or refused. None is handled twice, so the rounds end. */
  private final Set<SettingModel> handled = new HashSet<>();

  private DotenvFile file;

  FileUpdate(TypeModel root, Flattened config, boolean omitDefaults, Path path) {
    this.root = root;
    this.config = config;
    this.omitDefaults = omitDefaults;
    this.path = path;
    this.file = read(path);
    config.entries.forEach(entry -> kept.addAll(entry.variable().allNames));
    config.untouched.forEach(variable -> kept.addAll(variable.allNames));
  }

  static Source valuesOf(DotenvFile file) {
    return file.resolve(Sources.process()).snapshot();
  }

  DotenvFile edit() {
    boolean described = file.text().isEmpty();
    while (true) {
      Source values = valuesOf(file);
      ReadBack current = new ReadBack(root, values);
      Set<String> stale = staleNames(current, values);
      List<Entry> differing = differing(current, values.names());
      if (stale.isEmpty() && differing.isEmpty()) {
        return file;
      }
      List<Entry> ready = unaffected(differing, stale, current);
      write(ready.isEmpty() && stale.isEmpty() ? differing : ready, current, values, described);
      file = stale.isEmpty() ? file : file.without(stale);
      removed.addAll(stale);
    }
  }

  /** Returns the names of what the config does not have. Lines that already say so may stay. */
  private Set<String> staleNames(ReadBack current, Source values) {
    Set<SettingModel> variables = new LinkedHashSet<>(config.unset);
    Set<String> absent = new HashSet<>();
    config.unset.forEach(variable -> absent.add(variable.name));
    survey(root, current.layout, variables, absent);
    Set<String> present = values.names();
    for (TypeModel off : config.switchedOff) {
      current.layout.settings(off).forEach(variable -> kept.addAll(variable.allNames));
    }
    Set<String> stale = new LinkedHashSet<>();
    for (SettingModel variable : variables) {
      List<String> names = new ArrayList<>(variable.allNames);
      names.removeIf(
          name -> kept.contains(name) || removed.contains(name) || !present.contains(name));
      if (!absent.contains(variable.name)
          || new LayerWalk(values.layers(), names, variable.allowEmpty).next() != null) {
        stale.addAll(names);
      }
    }
    return stale;
  }

  /** Where a whole choice is gone, a variable of any variant would bring it back. */
  private void survey(
      TypeModel model, Layout layout, Set<SettingModel> variables, Set<String> absent) {
    Survey survey = layout.survey(model);
    variables.addAll(survey.settings());
    survey.dormant().forEach(variable -> absent.add(variable.name));
    for (VariantGroup choice : survey.choices()) {
      if (!kept.contains(choice.selector.name) && !survey.dormant().contains(choice.selector)) {
        choice.variants.values().forEach(variant -> survey(variant, layout, variables, absent));
      }
    }
  }

  private List<Entry> differing(ReadBack current, Set<String> names) {
    Set<SettingModel> needed = new HashSet<>();
    for (Entry entry : config.entries) {
      boolean listed = entry.variable().allNames.stream().anyMatch(names::contains);
      if (!current.gives(entry) || (!listed && !omitDefaults)) {
        needed.add(entry.variable());
      }
    }
    for (Flattened.Instance instance : config.instances) {
      if (!current.layout.isSupplied(instance.model())
          && instance.entries().stream().noneMatch(e -> needed.contains(e.variable()))) {
        instance.anchor().ifPresent(anchor -> needed.add(anchor.variable()));
      }
    }
    needed.removeAll(handled);
    return config.entries.stream().filter(entry -> needed.contains(entry.variable())).toList();
  }

  /** Holds back the lines that refer to others which are about to change, and may come right. */
  private static List<Entry> unaffected(
      List<Entry> differing, Set<String> stale, ReadBack current) {
    Set<String> changing = new HashSet<>(stale);
    differing.forEach(entry -> changing.addAll(entry.variable().names));
    List<Entry> unaffected = new ArrayList<>();
    for (Entry entry : differing) {
      Found found = current.find(entry.variable());
      if (found == null
          || found.origin.references().stream()
              .noneMatch(name -> changing.contains(name) && !name.equals(found.name))) {
        unaffected.add(entry);
      }
    }
    return unaffected;
  }

  private void write(List<Entry> entries, ReadBack current, Source values, boolean described) {
    for (Entry entry : entries) {
      SettingModel variable = entry.variable();
      handled.add(variable);
      Found found = current.find(variable);
      // An old name is edited where it stands. A fallback may serve others, so it is overridden.
      String name =
          found != null && variable.deprecated.contains(found.name) ? found.name : variable.name;
      if (variable.secret
          ? !mayHoldSecret(entry, name, current, values)
          : followsOmittedSecret(entry, found)) {
        continue;
      }
      try {
        file = (described ? file.withComment(variable.description) : file).with(name, entry.text());
      } catch (EnvException e) {
        config.problems.addAll(e.problems());
      }
    }
  }

  private boolean mayHoldSecret(Entry entry, String name, ReadBack current, Source values) {
    Resolution resolution = current.resolve(entry.variable());
    Found pointer = resolution.isSet() ? resolution.variable() : resolution.emptyFile();
    if (pointer != null && entry.variable().fileNames.contains(pointer.name)) {
      config.refuse(
          name,
          "it differs from the file that "
              + pointer.name
              + " names. Change that file, remove that line, or use omitSecrets()");
      return false;
    }
    if (Collections.disjoint(values.names(), entry.variable().names)
        && !entry.text().isEmpty()
        && SecretStorage.isWorldReadable(path)) {
      config.refuse(
          name,
          "it is a secret, and everyone can read the file. Restrict the file (chmod 600), or use"
              + " omitSecrets()");
      return false;
    }
    return true;
  }

  /** Writing out a line such as {@code URL=pg://me:${PASSWORD}@db} would write the secret. */
  private boolean followsOmittedSecret(Entry entry, @Nullable Found found) {
    if (found == null || config.omittedSecrets.isEmpty()) {
      return false;
    }
    Set<String> references = found.origin.references();
    Map<String, String> secrets = new LinkedHashMap<>();
    config.omittedSecrets.forEach(
        (secret, value) ->
            secret.names.stream()
                .filter(references::contains)
                .forEach(name -> secrets.put(name, value == null ? "" : textOf(secret, value))));
    if (secrets.isEmpty()) {
      return false;
    }
    if (new ReadBack(root, Sources.layered(Sources.of(secrets), file.resolve(Sources.process())))
        .gives(entry)) {
      config.entries.remove(entry);
    } else {
      config.refuse(
          entry.variable().name,
          "its line refers to the omitted secret "
              + String.join(", ", secrets.keySet())
              + ", which writing it out could reveal. Edit that line by hand");
    }
    return true;
  }

  private static String textOf(SettingModel secret, Object value) {
    try {
      return secret.converter.format(value);
    } catch (RuntimeException unwritable) {
      return "";
    }
  }

  private static DotenvFile read(Path path) {
    // Reading these as .env would fail for the wrong reason or, for a pipe, wait for ever.
    boolean special = Files.exists(path) && !Files.isRegularFile(path);
    if (special || Format.of(path.toString()) != Format.DOTENV) {
      String reason = special ? "is not a regular file" : "is named as another format";
      throw new EnvException(
          Problem.of(
              Problem.Kind.UNWRITABLE, "", path + " " + reason + "; only .env files are written"));
    }
    return Files.notExists(path) ? DotenvFile.empty() : DotenvFile.read(path);
  }
}
