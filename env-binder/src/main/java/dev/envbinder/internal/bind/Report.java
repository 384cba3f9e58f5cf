package dev.envbinder.internal.bind;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.lookup.PlatformDamage;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.SystemNames;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.MappedEntries;
import dev.envbinder.internal.resolve.Resolution;
import dev.envbinder.internal.resolve.Resolutions;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words the problems and warnings of one bind. A clean bind never loads it. */
final class Report {
  private static final int MOST_ORIGINS = 8;

  private final Resolutions resolutions;
  private final TypeModel root;
  private final Source source;
  private final Initializers initializers = new Initializers();
  private @Nullable SettingSecrets secrets;
  private int missing;

  Report(Resolutions resolutions, Source source) {
    this.resolutions = resolutions;
    this.root = resolutions.root;
    this.source = source;
  }

  SettingSecrets secrets() {
    if (secrets == null) {
      secrets = new SettingSecrets(resolutions);
    }
    return secrets;
  }

  /** Delivers the warnings, and returns the config unless there is a problem. */
  Object conclude(
      @Nullable Object config,
      List<Problem> found,
      List<Warning> warnings,
      boolean strict,
      @Nullable Consumer<? super Problem> handler) {
    Set<Problem> problems = new LinkedHashSet<>(found);
    Set<Problem> delivered = new LinkedHashSet<>();
    for (Warning warning : warnings) {
      (strict && warning.failsStrictBind() ? problems : delivered).add(masked(warning.problem()));
    }
    if (strict) {
      Map<String, Problem> advice = new HashMap<>();
      delivered.forEach(warning -> advice.putIfAbsent(warning.name(), warning));
      for (Problem unknown : new UnknownNames(resolutions).besides(problems)) {
        // A warning may have better advice than to remove the name.
        Problem problem = advice.getOrDefault(unknown.name(), masked(unknown));
        delivered.remove(problem);
        problems.add(problem);
      }
    }
    delivered.forEach(handler == null ? Diagnosis::log : handler);
    if (config == null || !problems.isEmpty()) {
      throw new EnvException("Cannot bind " + root.typeName(), List.copyOf(problems));
    }
    return config;
  }

  /** A layer words its warnings without knowing which settings are secret. */
  private Problem masked(Problem warning) {
    if (warning.kind() == Problem.Kind.UNKNOWN && secrets().mayBeFragment(warning)) {
      String message = "is no setting, and may be the rest of the secret above it";
      return Problem.of(warning.kind(), "", message).withOrigin(warning.origin());
    }
    Problem masked = BadReference.masked(warning);
    return !masked.equals(warning) && secrets().isSecret(warning.name()) ? masked : warning;
  }

  Problem missing(SettingModel setting, Resolution resolution) {
    List<String> names = new ArrayList<>(setting.names);
    names.removeAll(setting.deprecated);
    Found emptyFile = resolution.emptyFile();
    if (emptyFile == null) {
      setting.fileNames.stream().limit(1).forEach(names::add);
    }
    List<Source> searched = missing < Diagnosis.MOST_HINTS ? resolutions.layers : List.of();
    String message =
        Diagnosis.notSet(
            names, searched, name -> root.declares(name) || secrets().isFragment(name));
    if (emptyFile != null) {
      message = Diagnosis.withSentence(message, emptyFile.name + " names an empty file");
    }
    String bare = setting.name.substring(root.prefix.length());
    Found unprefixed = LayerWalk.find(resolutions.layers, bare);
    if (unprefixed != null && !root.declares(bare) && !SystemNames.contains(bare)) {
      message =
          Diagnosis.withSentence(message, bare + " (" + unprefixed.origin + ") lacks the prefix");
    }
    if (initializers.has(setting)) {
      message =
          Diagnosis.withSentence(
              message,
              "The initializer of the field "
                  + setting.property
                  + " is no default: give it a defaultValue, or say required = false");
    }
    if (missing++ == 0) {
      message = Diagnosis.withAbsentFiles(message, source);
    }
    return Problem.of(Problem.Kind.MISSING, setting.name, message);
  }

  List<Problem> faults(SettingModel setting, Found found) {
    return BadReference.faultsOf(found, secrets().isSecret(setting, found));
  }

  /** Blames the entries of a map that was put together from them, each at its own line. */
  List<Problem> invalid(
      SettingModel setting, Found found, Reader<?> reader, Map<String, Found> entries) {
    List<Problem> problems = new ArrayList<>();
    entries.forEach(
        (key, entry) -> {
          try {
            setting.converter.parse(MappedEntries.alone(setting, key, entry.text));
          } catch (RuntimeException e) {
            String text = key + "=" + entry.text;
            boolean secret = secrets().isSecret(setting, entry);
            problems.add(new ReportedValue(entry.name, text, entry.origin, secret).refused(e));
          }
        });
    return problems.isEmpty()
        ? (secrets().isSecret(setting, found) ? reader.secret() : reader).problems()
        : problems;
  }

  List<Warning> damage(SettingModel setting, Found found, Object value) {
    return PlatformDamage.of(
        found, setting.converter, value, unused -> secrets().isSecret(setting, found));
  }

  /** Words the breach of a rule by a member, whose variable was found unless it is a group. */
  Problem violation(
      Member member, @Nullable Found found, @Nullable Object value, String complaint) {
    if (member instanceof SettingModel setting && found != null) {
      return reported(setting, found).breaks(complaint, value);
    }
    String subject = member instanceof SettingModel ? "not set, but " : "the group ";
    return Problem.of(Problem.Kind.CONSTRAINT, member.name, subject + complaint);
  }

  /** Words the breach of a rule by a config as a whole, under the property's variable if any. */
  Problem violation(TypeModel model, String property, String complaint) {
    for (Member member : model.members) {
      if (member.property.equals(property)) {
        Found found = member instanceof SettingModel own ? resolutions.of(own).winner() : null;
        return found == null
            ? Problem.of(Problem.Kind.CONSTRAINT, member.name, complaint)
            : violation(member, found, null, complaint);
      }
    }
    String subject = describe(model) + (property.isEmpty() ? " " : ": " + property + " ");
    return Problem.of(Problem.Kind.CONSTRAINT, model.prefix, subject + complaint);
  }

  /** Words an exception from the constructor, a setter or a getter of the user's type. */
  Problem typeRefused(TypeModel model, List<Reader<?>> readers, Throwable thrown) {
    if (thrown instanceof Error error && !(thrown instanceof AssertionError)) {
      throw error;
    }
    List<String> hidden = hiddenParts(model);
    String message =
        describe(model) + " refused its values: " + Diagnosis.messageOf(thrown, hidden);
    String origins =
        readers.stream()
            .filter(reader -> reader.origin() != null)
            .map(reader -> reader.name() + " (" + reader.origin() + ")")
            .collect(Collectors.joining(", "));
    if (!origins.isEmpty() && readers.size() <= MOST_ORIGINS) {
      message = Diagnosis.withSentence(message, "It was given " + origins);
    }
    return Problem.of(Problem.Kind.CONSTRAINT, model.prefix, message)
        .withCause(hidden.isEmpty() ? thrown : null);
  }

  /** Returns the texts that code which was given the member's value must not repeat. */
  List<String> hiddenParts(Member member) {
    if (!(member instanceof SettingModel setting)) {
      return hiddenParts(member instanceof NestedGroup group ? group.model : root);
    }
    Found found = resolutions.of(setting).effective();
    return found == null ? List.of() : reported(setting, found).hiddenParts(setting.valueOf(found));
  }

  List<String> hiddenParts(TypeModel model) {
    return resolutions.layout().settings(model).stream()
        .flatMap(setting -> hiddenParts(setting).stream())
        .toList();
  }

  private ReportedValue reported(SettingModel setting, Found found) {
    return ReportedValue.of(found, secrets().isSecret(setting, found));
  }

  private static String describe(TypeModel model) {
    return model.mapping.type().getSimpleName();
  }
}
