package dev.envbinder.internal.marshal;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.TypedKeys;
import dev.envbinder.internal.resolve.Layout;
import dev.envbinder.internal.resolve.Resolution;
import dev.envbinder.internal.resolve.Survey;
import dev.envbinder.read.Reader;
import dev.envbinder.source.Sources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a bind would make of some variables. Not thread-safe. */
final class ReadBack {
  final Source source;
  final Layout layout;
  private final TypeModel root;
  private final Binding binding;
  private @Nullable Survey survey;

  ReadBack(TypeModel root, Source source) {
    this.root = root;
    this.source = source.snapshot();
    this.binding = new Binding(root, this.source).unrecorded();
    this.layout = binding.resolutions.layout();
  }

  /** Reads a file alone, though its references also see the process environment. */
  static ReadBack of(TypeModel root, DotenvFile file) {
    return new ReadBack(root, file.resolve(Sources.process()));
  }

  /** Reads the lines of a file as they would be if the variables that they refer to were these. */
  static ReadBack supposing(TypeModel root, DotenvFile file, Map<String, String> variables) {
    Source stack = Sources.layered(new MapSource(variables), file.resolve(Sources.process()));
    return new ReadBack(root, stack.snapshot().layers().get(1));
  }

  Survey survey() {
    if (survey == null) {
      survey = layout.survey(root);
    }
    return survey;
  }

  /** Spells a constant that is a map's key as these variables do, so that its lines are kept. */
  Flattened.Keys keys() {
    Map<List<Object>, String> spellings = new HashMap<>();
    for (RepeatedGroup group : survey().repeated()) {
      if (!group.enumKeys.isEmpty()) {
        for (String key : layout.items(group).present.keySet()) {
          Reader<Enum<?>> constant = Reader.parse("", key, Origin.DEFAULT, group.keyConverter());
          if (constant.isPresent()) {
            spellings.putIfAbsent(List.of(group.name, constant.get()), key);
          }
        }
      }
    }
    return (group, key) ->
        spellings.getOrDefault(List.of(group.name, key), TypedKeys.inVariables(key));
  }

  Resolution resolve(SettingModel setting) {
    return binding.resolutions.of(setting);
  }

  @Nullable Found find(SettingModel setting) {
    return resolve(setting).winner();
  }

  /** Returns the value from a variable or else the default; null if there is no good one. */
  @Nullable Object valueOf(SettingModel setting) {
    Found found = resolve(setting).effective();
    return found == null || !found.faults.isEmpty() ? null : setting.valueOf(found);
  }

  /** Like {@link LeftAlone#printOf}. A line that cannot be read here is like no other. */
  @Nullable Object printOf(SettingModel setting) {
    Object value = valueOf(setting);
    return value != null
        ? LeftAlone.printOf(setting, value)
        : resolve(setting).isSet() ? new Object() : null;
  }

  /** Whether a variable, or else the default, converts to the entry's value. */
  boolean gives(SettingEntry entry) {
    return entry.hasValue(valueOf(entry.setting()));
  }

  /** Returns the problems that a bind would find with the setting. */
  List<Problem> check(SettingModel setting) {
    return binding.check(setting);
  }
}
