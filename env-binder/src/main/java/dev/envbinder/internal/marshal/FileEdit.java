package dev.envbinder.internal.marshal;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.resolve.Resolution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fewest edits after which a file means a config, or the changes to one. It works in
 * rounds, since one edit can change what a line that refers to it means, for better or worse.
 */
final class FileEdit {
  private final Flattened config;
  private final TargetFile target;
  private final ReadBack original;
  private final List<SettingEntry> wanted;
  private final List<Part> instances;
  private final boolean omitDefaults;
  private final StaleLines staleLines;
  private final OmittedSecrets omitted;
  private final Exposure exposure;

  /** The settings that were written, refused or excused. None comes twice, so the rounds end. */
  private final Set<String> handled = new HashSet<>();

  /** Those whose lines would be right with the omitted secrets that they refer to. */
  private final Set<String> excused = new HashSet<>();

  private DotenvFile file;
  private ReadBack current;

  /** With no changes given, the whole config is written. */
  FileEdit(
      Flattened config,
      @Nullable Changes changes,
      TargetFile target,
      ReadBack original,
      boolean omitDefaults) {
    this.config = config;
    this.target = target;
    this.original = original;
    this.wanted = changes == null ? config.entries : changes.entries;
    this.instances = changes == null ? config.instances : changes.instancesOfFile;
    this.omitDefaults = omitDefaults;
    this.staleLines = new StaleLines(config, changes);
    this.omitted = new OmittedSecrets(config);
    this.exposure = new Exposure(config, target, original);
    this.file = target.original;
    this.current = original;
    for (boolean edited = true; edited; ) {
      edited = removeStale() || writeDiffering();
    }
  }

  DotenvFile file() {
    return file;
  }

  ReadBack readBack() {
    return current;
  }

  /** Returns the entries that the file must now give. */
  List<SettingEntry> promised() {
    return wanted.stream().filter(entry -> !excused.contains(entry.name())).toList();
  }

  List<Problem> warnings() {
    return exposure.warnings;
  }

  private boolean removeStale() {
    Set<String> stale = staleLines.next(current);
    if (!stale.isEmpty()) {
      moveOn(file.without(stale));
    }
    return !stale.isEmpty();
  }

  private boolean writeDiffering() {
    List<SettingEntry> open =
        wanted.stream().filter(entry -> !handled.contains(entry.name())).toList();
    List<SettingEntry> wrong = new Reconstruction(config).notGivenBy(current, open);
    List<SettingEntry> missing = missing(open, wrong);
    if (wrong.isEmpty() && missing.isEmpty()) {
      return false;
    }
    Map<String, String> upcoming = new HashMap<>();
    wrong.forEach(entry -> upcoming.put(lineOf(entry), entry.text()));
    // A removal may since have made a line faulty, which would hide what it is made of.
    Set<String> following = omitted.followers(target.original, original, wrong);
    List<SettingEntry> plain = wrong.stream().filter(e -> !following.contains(e.name())).toList();
    // A line that refers to others which are about to change may come right, and waits for them.
    List<SettingEntry> ready = new ArrayList<>(notGiven(plain, upcoming));
    ready.addAll(missing);
    if (ready.isEmpty() && plain.isEmpty()) {
      settleFollowers(wrong, upcoming);
    } else {
      write(ready.isEmpty() ? plain : ready);
    }
    return true;
  }

  /** Returns the entries that need a line though they read right: to be listed, or as anchors. */
  private List<SettingEntry> missing(List<SettingEntry> open, List<SettingEntry> wrong) {
    Set<String> names = current.source.names();
    Set<String> needed = new HashSet<>();
    wrong.forEach(entry -> needed.add(entry.name()));
    List<SettingEntry> missing = new ArrayList<>();
    for (SettingEntry entry : omitDefaults ? List.<SettingEntry>of() : open) {
      if (Collections.disjoint(names, entry.setting().allNames) && needed.add(entry.name())) {
        missing.add(entry);
      }
    }
    for (Part instance : instances) {
      if (instance.entries().stream()
              .noneMatch(e -> e.canAnchor() && (needed.contains(e.name()) || isSet(e.setting())))
          && instance.leftAlone().stream().noneMatch(line -> isSet(line.setting()))) {
        instance
            .anchor()
            .filter(anchor -> !handled.contains(anchor.name()) && needed.add(anchor.name()))
            .ifPresent(missing::add);
      }
    }
    return missing;
  }

  /** Writing out a line such as {@code URL=pg://me:${PASSWORD}@db} would write the secret. */
  private void settleFollowers(List<SettingEntry> followers, Map<String, String> upcoming) {
    upcoming.putAll(omitted.texts);
    for (SettingEntry entry : followers) {
      handled.add(entry.name());
      excused.add(entry.name());
    }
    notGiven(followers, upcoming).forEach(entry -> omitted.refuseFollower(entry, original));
  }

  private List<SettingEntry> notGiven(List<SettingEntry> entries, Map<String, String> supposed) {
    return new Reconstruction(config)
        .notGivenBy(ReadBack.supposing(config.root, file, supposed), entries);
  }

  private void write(List<SettingEntry> ready) {
    Set<String> names = ready.stream().map(SettingEntry::name).collect(Collectors.toSet());
    boolean described = target.original.text().isEmpty();
    DotenvFile edited = file;
    for (SettingEntry entry : config.entries) {
      if (names.contains(entry.name()) && handled.add(entry.name())) {
        String line = lineOf(entry);
        if (!comesFromItsOwnFile(entry, line)
            && omitted.allow(entry)
            && exposure.allow(entry, line)) {
          try {
            edited =
                (described ? edited.withComment(entry.setting().description) : edited)
                    .with(line, entry.text());
          } catch (EnvException e) {
            config.problems.addAll(e.problems());
          }
        }
      }
    }
    moveOn(edited);
  }

  /** An old name is edited where it stands. A fallback may serve others, so it is overridden. */
  private String lineOf(SettingEntry entry) {
    Found found = entry.setting().deprecated.isEmpty() ? null : current.find(entry.setting());
    return found != null && entry.setting().deprecated.contains(found.name)
        ? found.name
        : entry.name();
  }

  private boolean comesFromItsOwnFile(SettingEntry entry, String line) {
    Resolution resolution = current.resolve(entry.setting());
    Found pointer = resolution.isSet() ? resolution.variable() : resolution.emptyFile();
    if (pointer == null || !entry.setting().fileNames.contains(pointer.name)) {
      return false;
    }
    config.refuse(
        line,
        "it differs from the file that "
            + pointer.name
            + " names. Change that file, remove that line, or use omitSecrets()");
    return true;
  }

  private boolean isSet(SettingModel setting) {
    return current.resolve(setting).isSet();
  }

  private void moveOn(DotenvFile edited) {
    file = edited;
    current = ReadBack.of(config.root, edited);
  }
}
