package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.ReadLog;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.VariantGroup;
import dev.envbinder.internal.resolve.Items;
import dev.envbinder.internal.resolve.Resolution;
import dev.envbinder.internal.resolve.Resolutions;
import dev.envbinder.internal.resolve.Survey;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One bind: reads every member from one snapshot, and gathers the problems and warnings that the
 * other classes of this package return. Not thread-safe.
 */
public final class Binding {
  /** Learns what a config is made of. */
  public interface Observer {
    /** Is told a setting's text, just before it is converted. */
    void setting(SettingModel setting, Found found);

    /** Is told of each item of a list or a map, which may have no setting that is set. */
    void item(String prefix, Object key);
  }

  public final Resolutions resolutions;
  private final Source source;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  /** The names that nothing supplied, though that is no problem: a typo would go unnoticed. */
  private final List<String> unset = new ArrayList<>();

  /** The lists and maps that were read, which people spell in many ways. */
  private final List<Member> collections = new ArrayList<>();

  private @Nullable Observer observer;
  private @Nullable Report report;
  private boolean recorded = true;

  public Binding(TypeModel root, Source source) {
    this.resolutions = new Resolutions(root, source);
    this.source = source;
  }

  /** Keeps this bind out of recordings, for the library's own second looks at a source. */
  public Binding unrecorded() {
    recorded = false;
    return this;
  }

  public void observedBy(Observer observer) {
    this.observer = observer;
  }

  /**
   * Returns the config, or throws every problem. Warnings are delivered either way.
   *
   * @param warningHandler null for the system's logger
   */
  public Object bind(boolean strict, @Nullable Consumer<? super Problem> warningHandler) {
    for (Source layer : resolutions.layers) {
      Outline outline = Outline.of(layer);
      warnings.addAll(outline == null ? List.of() : outline.warnings());
    }
    Object config = read(resolutions.root);
    if (!unset.isEmpty() || !collections.isEmpty()) {
      warnings.addAll(Misspellings.in(resolutions, unset, collections));
    }
    if (config != null && !strict && warnings.isEmpty() && problems.isEmpty()) {
      return config;
    }
    return report().conclude(config, problems, warnings, strict, warningHandler);
  }

  /** Reads one setting alone, and returns the problems that it has. */
  public List<Problem> check(SettingModel setting) {
    int before = problems.size();
    read(setting);
    return List.copyOf(problems.subList(before, problems.size()));
  }

  public SettingSecrets secrets() {
    return report().secrets();
  }

  /** Returns the config, or null if this added a problem. */
  private @Nullable Object read(TypeModel model) {
    int before = problems.size();
    List<Reader<?>> readers = new ArrayList<>(model.members.size());
    boolean checksConfig = model.validatesWhole || !model.derived.isEmpty();
    for (Member member : model.members) {
      Reader<?> reader = member instanceof SettingModel setting ? read(setting) : readGroup(member);
      readers.add(reader);
      checksConfig |= member.isConstrained() && !reader.isPresent();
    }
    if (problems.size() > before) {
      return null;
    }
    Object config;
    try {
      config = model.mapping.create(readers);
    } catch (Throwable e) {
      problems.add(report().typeRefused(model, readers, e));
      return null;
    }
    if (checksConfig) {
      problems.addAll(new Validation(this).ofConfig(model, readers, config));
    }
    return problems.size() > before ? null : config;
  }

  private Reader<?> read(SettingModel setting) {
    Resolution resolution = resolutions.of(setting);
    warnings.addAll(resolution.warnings());
    Found winner = resolution.winner();
    if (recorded && Hooks.isRecording()) {
      ReadLog.record(setting.name, winner, winner == null || secrets().isSecret(setting, winner));
    }
    if (setting.isList() || !resolution.entries().isEmpty()) {
      collections.add(setting);
    }
    if (winner == null && setting.isRequired()) {
      problems.add(report().missing(setting, resolution));
    } else if (winner == null) {
      unset.addAll(setting.allNames);
    } else if (!winner.faults.isEmpty()) {
      problems.addAll(report().faults(setting, winner));
    }
    Found found = resolution.effective();
    return found == null || !found.faults.isEmpty()
        ? Reader.missing(setting.name)
        : convert(setting, found, resolution);
  }

  private Reader<?> convert(SettingModel setting, Found found, Resolution resolution) {
    if (observer != null) {
      observer.setting(setting, found);
    }
    Reader<?> reader = Reader.parse(found.spelling(), found.text, found.origin, setting.converter);
    if (!reader.isPresent()) {
      problems.addAll(report().invalid(setting, found, reader, resolution.entries()));
      return reader;
    }
    if (found.mayBeDamaged(reader.get())) {
      warnings.addAll(report().damage(setting, found, reader.get()));
    }
    if (setting.isConstrained()) {
      problems.addAll(new Validation(this).ofMember(setting, found, reader.get()));
    }
    return reader;
  }

  /** The reader is missing if the group is absent, or if this added a problem. */
  private Reader<?> readGroup(Member group) {
    Object value;
    if (group instanceof NestedGroup nested) {
      value = readNested(nested);
    } else if (group instanceof RepeatedGroup repeated) {
      value = readItems(repeated);
    } else {
      Reader<?> variant = read(((VariantGroup) group).selector);
      value = variant.isPresent() ? read((TypeModel) variant.get()) : null;
    }
    if (value == null) {
      return Reader.missing(group.name);
    }
    if (group.isConstrained()) {
      problems.addAll(new Validation(this).ofMember(group, null, value));
    }
    return Reader.of(group.name, value);
  }

  private @Nullable Object readNested(NestedGroup group) {
    if (group.toggle != null) {
      read(group.toggle);
    }
    if (!group.optional || resolutions.layout().isPresent(group)) {
      return read(group.model);
    }
    if (!resolutions.layout().isSwitchedOff(group)) {
      noteAbsent(group.model);
    }
    return null;
  }

  private @Nullable Object readItems(RepeatedGroup group) {
    int before = problems.size();
    Items items = resolutions.layout().items(group);
    collections.add(group);
    warnings.addAll(items.warnings);
    problems.addAll(items.faults);
    for (TypeModel item : items.absent) {
      noteAbsent(item);
    }
    ItemKeys keys = new ItemKeys(group, items);
    problems.addAll(keys.problems());
    Map<Object, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, TypeModel> item : items.present.entrySet()) {
      Object key = keys.of(item.getKey());
      if (observer != null) {
        observer.item(item.getValue().prefix, key);
      }
      Object value = read(item.getValue());
      if (value != null) {
        values.put(key, value);
      }
    }
    return problems.size() > before ? null : keys.collect(values);
  }

  private void noteAbsent(TypeModel model) {
    Survey survey = resolutions.layout().survey(model);
    for (SettingModel setting : survey.settings()) {
      if (!survey.switchedOff().contains(setting)) {
        unset.addAll(setting.names);
        warnings.addAll(resolutions.of(setting).warnings());
      }
    }
  }

  Report report() {
    if (report == null) {
      report = new Report(resolutions, source);
    }
    return report;
  }
}
