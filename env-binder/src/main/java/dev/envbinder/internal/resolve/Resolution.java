package dev.envbinder.internal.resolve;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.internal.model.SettingModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the layers have for one setting: the winner, what it shadows, and whether it is set, with
 * old names, fallbacks, {@code NAME_FILE} and a document's mappings. Not thread-safe.
 */
public final class Resolution {
  private final SettingModel setting;
  private final List<Source> layers;
  private final List<Warning> warnings = new ArrayList<>(0);
  private final LayerWalk walk;
  private @Nullable Found variable;
  private @Nullable Found winner;
  private @Nullable Found emptyFile;
  private Map<String, Found> entries = Map.of();
  private @Nullable List<Found> shadowed;

  Resolution(SettingModel setting, Resolutions context) {
    this.setting = setting;
    this.layers = context.layers;
    this.walk = new LayerWalk(layers, setting.allNames, setting.allowEmpty);
    while (winner == null && (variable = walk.next()) != null) {
      winner = setting.fileNames.isEmpty() ? variable : withFile(variable, context);
    }
    warnings.addAll(walk.warnings());
    if (setting.isMap() || setting.isJson()) {
      MappedEntries mapped = new MappedEntries(setting, context.root, above(variable));
      warnings.addAll(mapped.warnings());
      if (mapped.whole() != null) {
        shadowed = variable == null ? List.of() : withTheRest(List.of(variable));
        entries = mapped.entries();
        variable = mapped.whole();
        winner = variable;
      }
    }
  }

  /** Whether a source supplies the setting. A faulty value counts, and a default does not. */
  public boolean isSet() {
    return winner != null;
  }

  /** Returns the text that a source supplies, or null. For a file it is that file's content. */
  public @Nullable Found winner() {
    return winner;
  }

  /** Returns the variable behind the winner, which is the same unless that is from a file. */
  public @Nullable Found variable() {
    return variable;
  }

  /** Returns the winner, or else the default, or else null. */
  public @Nullable Found effective() {
    return winner == null ? setting.fromDefault() : winner;
  }

  /** Returns the entries that the winner was put together from, under their keys, if it was. */
  public Map<String, Found> entries() {
    return entries;
  }

  /** Returns the first {@code NAME_FILE} that was passed over for its empty file, or null. */
  public @Nullable Found emptyFile() {
    return emptyFile;
  }

  /** Returns the variables that lost to the winner, highest first. No file of theirs is read. */
  public List<Found> shadowed() {
    if (shadowed == null) {
      shadowed = withTheRest(List.of());
    }
    return shadowed;
  }

  public List<Warning> warnings() {
    if (variable == null || setting.deprecated.isEmpty()) {
      return warnings;
    }
    List<Warning> all = new ArrayList<>(warnings);
    all.addAll(OldNames.warnings(setting, variable, shadowed()));
    return all;
  }

  private @Nullable Found withFile(Found found, Resolutions context) {
    if (!setting.fileNames.contains(found.name)) {
      String fileName = found.name + SettingModel.FILE_SUFFIX;
      Found path =
          setting.fileNames.contains(fileName) && found.layer != null
              ? LayerWalk.find(List.of(found.layer), fileName)
              : null;
      return path == null ? found : SecretFiles.conflict(found, path);
    }
    Found content =
        found.text.isEmpty() && found.faults.isEmpty() ? null : context.contentOf(found);
    if (content != null
        && content.text.isEmpty()
        && content.faults.isEmpty()
        && !setting.allowEmpty) {
      emptyFile = emptyFile == null ? found : emptyFile;
      warnings.add(SecretFiles.empty(found));
      return null;
    }
    return content;
  }

  private List<Source> above(@Nullable Found found) {
    for (int i = 0; found != null && i < layers.size(); i++) {
      if (layers.get(i) == found.layer) {
        return layers.subList(0, i);
      }
    }
    return layers;
  }

  private List<Found> withTheRest(List<Found> first) {
    List<Found> all = new ArrayList<>(first);
    for (Found next = walk.next(); next != null; next = walk.next()) {
      all.add(next);
    }
    return all;
  }
}
