package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.Read;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One bind: reads every member from one snapshot, and gathers the problems. Every bind loads this
 * class, so groups, constraints, secrets' files and all wording are in classes that load on need.
 */
public final class Binding {
  final TypeModel root;
  final Source source;
  public final List<Source> layers;
  final List<Problem> problems = new ArrayList<>();
  final List<Problem> warnings = new ArrayList<>();

  /** The names that nothing supplied, though that is no problem: a slip would go unnoticed. */
  final List<String> unset = new ArrayList<>();

  private @Nullable BiConsumer<SettingModel, Found> observer;
  private @Nullable Report report;
  private boolean recorded = true;

  public Binding(TypeModel root, Source source) {
    this.root = root;
    this.source = source;
    this.layers = source.snapshot().layers();
  }

  /** Keeps this bind out of recordings, for the library's own second looks at a source. */
  public Binding unrecorded() {
    recorded = false;
    return this;
  }

  /** Tells the observer the text of each variable, just before it is converted. */
  public void observedBy(BiConsumer<SettingModel, Found> observer) {
    this.observer = observer;
  }

  /**
   * Returns the config, or throws every problem. Warnings are delivered either way.
   *
   * @param warningHandler null for the system's logger
   */
  public Object bind(boolean strict, @Nullable Consumer<? super Problem> warningHandler) {
    Object config = read(root);
    warnOfSlips();
    if (config == null || strict || !warnings.isEmpty() || !problems.isEmpty()) {
      return report().conclude(config, strict, warningHandler);
    }
    return config;
  }

  /** Reads one variable alone, and returns the problems that it has. */
  public List<Problem> check(SettingModel variable) {
    int before = problems.size();
    read(variable);
    return List.copyOf(problems.subList(before, problems.size()));
  }

  /** Returns the config, or null if this added a problem. */
  @Nullable Object read(TypeModel shape) {
    int before = problems.size();
    List<Reader<?>> readers = new ArrayList<>(shape.members.size());
    boolean checksConfig = shape.validatesWhole || !shape.derived.isEmpty();
    for (int i = 0; i < shape.members.size(); i++) {
      Member member = shape.members.get(i);
      Reader<?> reader =
          member instanceof SettingModel variable
              ? read(variable)
              : GroupBinding.read(this, member);
      readers.add(reader);
      checksConfig |= member.isConstrained() && !reader.isPresent();
    }
    if (problems.size() > before) {
      return null;
    }
    Object config;
    try {
      config = shape.mapping.create(readers);
    } catch (Throwable e) {
      report().typeRefused(shape, readers, e);
      return null;
    }
    if (checksConfig) {
      new Validation(this).checkConfig(shape, readers, config);
    }
    return problems.size() > before ? null : config;
  }

  Reader<?> read(SettingModel variable) {
    Found found = find(variable);
    if (recorded && Found.recorder != null) {
      Read.record(variable.name, found, report().isSecret(variable, found));
    }
    if (found == null) {
      if (variable.isRequired()) {
        report().missing(variable);
        return Reader.missing(variable.name);
      }
      unset.addAll(variable.names);
      unset.addAll(variable.fileNames);
      found = variable.fromDefault();
      if (found == null) {
        return Reader.missing(variable.name);
      }
    } else if (!found.faults.isEmpty()) {
      problems.addAll(found.faults);
      return Reader.missing(found.name);
    } else if (!variable.deprecated.isEmpty()) {
      warnOfOldName(variable, found);
    }
    return convert(variable, found);
  }

  /** Returns the variable that supplies a setting; for {@code NAME_FILE}, with that file's text. */
  public @Nullable Found find(SettingModel variable) {
    return variable.fileNames.isEmpty()
            || Found.in(layers, variable.fileNames, false, warnings) == null
        ? Found.in(layers, variable.names, variable.allowEmpty, warnings)
        : SecretFiles.find(variable, layers, warnings);
  }

  public Report report() {
    if (report == null) {
      report = new Report(this);
    }
    return report;
  }

  private Reader<?> convert(SettingModel variable, Found found) {
    if (observer != null) {
      observer.accept(variable, found);
    }
    Reader<?> reader = Reader.parse(found.name, found.text, found.origin, variable.converter);
    Object value = reader.isPresent() ? reader.get() : null;
    if (value == null) {
      report().invalid(variable, found, reader);
    } else {
      found.inspect(value, warnings);
      if (variable.isConstrained()) {
        new Validation(this).check(variable, found, value);
      }
    }
    return reader;
  }

  /** An old name that lost to the new one is worth a word only if it says something else. */
  private void warnOfOldName(SettingModel variable, Found found) {
    Found old =
        variable.deprecated.contains(found.name)
            ? found
            : Found.in(layers, variable.deprecated, false, warnings);
    if (old != null && (old.name.equals(found.name) || !old.text.equals(found.text))) {
      report().deprecated(variable, old, found);
    }
  }

  private void warnOfSlips() {
    for (int i = 0; i < layers.size() && !unset.isEmpty(); i++) {
      for (String name : layers.get(i).names()) {
        boolean declared = root.declares(name);
        for (int j = 0; !declared && j < unset.size(); j++) {
          if (Spelling.isNear(unset.get(j), name)) {
            report().slip(unset.get(j), name, layers.get(i));
          }
        }
      }
    }
  }
}
