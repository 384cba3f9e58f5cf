package dev.envbinder.internal.marshal;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.Survey;
import dev.envbinder.source.Sources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One update of a file, under its lock: binds, applies a function, and writes what it changed. */
final class Update {
  private final TypeModel root;
  private final TargetFile target;
  private final List<Problem> warnings;
  private final Source process = Sources.process().snapshot();

  Update(TypeModel root, TargetFile target, List<Problem> warnings) {
    this.root = root;
    this.target = target;
    this.warnings = warnings;
  }

  Object run(
      Function<Source, Object> bind,
      UnaryOperator<Object> change,
      boolean omitSecrets,
      boolean omitDefaults) {
    ReadBack bound = underProcess(target.original);
    Object old = bind.apply(bound.source);
    Flattened before = new Flattened(root, old, omitSecrets, bound.keys());
    Object result = Objects.requireNonNull(change.apply(old), "the function returned null");
    Flattened after = before.another(root, result);
    excuseWhatNeverHadText(before, after);

    ReadBack environment = new ReadBack(root, process);
    Changes changes = new Changes(before, after, bound, s -> environment.find(s) != null);
    ReadBack own = new ReadBack(root, target.ownValues());
    new LineOwners(after, target.original, bound, setting -> isForeign(setting, bound, own))
        .check();
    after.throwIfRefused(" to " + target.path);

    ReadBack original = ReadBack.of(root, target.original);
    FileEdit edit = new FileEdit(after, changes, target, original, omitDefaults);
    new Verification(after, edit.readBack()).ofSettings(edit.promised(), changes.unset);
    target.checkOtherLines(after, original, edit.readBack());
    after.throwIfRefused(" to " + target.path);

    ReadBack next = underProcess(edit.file());
    List<Problem> unheeded = shadowed(after, changes, edit.promised(), next);
    if (unheeded.isEmpty()) {
      new Verification(after, next).ofGroups(changes.byDefault);
    }
    unheeded.addAll(notWritten(after, changes, next));
    verifyConstruction(after, changes, edit, next);
    Object rebound = after.problems.isEmpty() ? rebind(after, next) : null;
    after.throwIfRefused(" to " + target.path);

    if (!edit.file().text().equals(target.original.text())) {
      edit.file().write(target.path);
    }
    warnings.addAll(unheeded);
    warnings.addAll(edit.warnings());
    // A setting that refers or falls back to one that changed has followed it.
    return rebound == null
            || !unheeded.isEmpty()
            || new Changes(after, after.another(root, rebound), next, setting -> true).isEmpty()
        ? result
        : rebound;
  }

  private ReadBack underProcess(DotenvFile file) {
    return new ReadBack(root, Sources.layered(process, file.resolve(process)));
  }

  /** Whether the value is, or is made of, one from the environment or from a {@code NAME_FILE}. */
  private static boolean isForeign(SettingModel setting, ReadBack bound, ReadBack own) {
    Found used = bound.resolve(setting).variable();
    Found line = own.resolve(setting).variable();
    return used != null
        && (line == null || !line.text.equals(used.text) || setting.fileNames.contains(used.name));
  }

  /** A value that cannot be written is no obstacle while it does not change. */
  private static void excuseWhatNeverHadText(Flattened before, Flattened after) {
    Set<String> unchanged = new HashSet<>();
    after.unwritable.forEach(line -> unchanged.add(line.setting().name));
    Changes.differing(before.unwritable, after.unwritable)
        .forEach(line -> unchanged.remove(line.setting().name));
    after.problems.removeIf(problem -> unchanged.contains(problem.name()));
  }

  /** Returns a warning for each change that the file has, and that the next bind will not see. */
  private static List<Problem> shadowed(
      Flattened config, Changes changes, List<SettingEntry> written, ReadBack next) {
    List<SettingModel> settings = new ArrayList<>();
    new Reconstruction(config).notGivenBy(next, written).forEach(e -> settings.add(e.setting()));
    Set<String> read = new HashSet<>();
    Survey survey = next.survey();
    survey.settings().stream()
        .filter(setting -> !survey.dormant().contains(setting))
        .forEach(setting -> read.add(setting.name));
    // The lines of a group that was switched off stay, so only its switch can be shadowed.
    config.switchedOff.forEach(off -> next.layout.settings(off).forEach(s -> read.remove(s.name)));
    Stream.concat(changes.unset.stream(), changes.dropped.stream())
        .filter(setting -> read.contains(setting.name) && next.find(setting) != null)
        .forEach(settings::add);
    List<Problem> warnings = new ArrayList<>();
    for (SettingModel setting : settings) {
      Found winner = next.resolve(setting).variable();
      String message =
          "was changed in the file, but the environment shadows that change. Unset "
              + (winner == null || winner.origin.line() > 0
                  ? "what its line refers to"
                  : winner.name)
              + " there for it to count";
      warnings.add(Problem.of(Problem.Kind.INVALID, setting.name, message));
    }
    return warnings;
  }

  /** Refuses a change that no write could make, and returns a warning for each omitted one. */
  private static List<Problem> notWritten(Flattened config, Changes changes, ReadBack next) {
    Set<String> ofEditedItems = new HashSet<>();
    for (Flattened.Repeated repeated : config.repeated) {
      for (Part item : repeated.items().values()) {
        if (item.entries().stream().anyMatch(changes::includes)) {
          item.leftAlone().forEach(line -> ofEditedItems.add(line.setting().name));
        }
      }
    }
    List<Problem> warnings = new ArrayList<>();
    for (LeftAlone line : changes.leftAlone) {
      SettingModel setting = line.setting();
      if (Objects.equals(line.print(), next.printOf(setting))) {
        continue;
      }
      if (setting.fileContents) {
        config.refuse(setting.name, "it is the content of a file. Change that file, or its path");
      } else if (ofEditedItems.contains(setting.name) && next.find(setting) != null) {
        config.refuse(
            setting.name, "it is omitted, so the new item would get the old one's secret");
      } else {
        String message = "was changed, but omitSecrets() keeps that out of the file";
        warnings.add(Problem.of(Problem.Kind.INVALID, setting.name, message));
      }
    }
    return warnings;
  }

  private static void verifyConstruction(
      Flattened config, Changes changes, FileEdit edit, ReadBack next) {
    Set<String> written =
        edit.promised().stream().map(SettingEntry::name).collect(Collectors.toSet());
    new Reconstruction(config)
        .verify(
            entry -> (changes.includes(entry) ? edit.readBack() : next).valueOf(entry.setting()),
            entry -> written.contains(entry.name()));
  }

  /** The next start must not fail, unless for an omitted secret that is to come from elsewhere. */
  private @Nullable Object rebind(Flattened config, ReadBack next) {
    try {
      return new Binding(root, next.source).unrecorded().bind(false, warning -> {});
    } catch (EnvException e) {
      Set<String> omitted = new OmittedSecrets(config).texts.keySet();
      e.problems().stream()
          .filter(p -> p.kind() != Problem.Kind.MISSING || !omitted.contains(p.name()))
          .forEach(config.problems::add);
      return null;
    }
  }
}
