package dev.envbinder.internal.bind;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.text.SystemNames;
import dev.envbinder.internal.model.Group;
import dev.envbinder.internal.model.Layout;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words the problems and warnings of one bind. A clean bind never loads it. */
public final class Report {
  private static final int MOST_HINTS = 100;

  private final Binding binding;
  private final Layout layout;
  private @Nullable Secrecy secrecy;
  private final Initializers initializers = new Initializers();
  private boolean absentFilesNamed;

  Report(Binding binding) {
    this.binding = binding;
    this.layout = new Layout(binding.layers);
  }

  /** Whether the variable's text must be masked. */
  public boolean isSecret(SettingModel variable, @Nullable Found found) {
    if (secrecy == null) {
      secrecy = new Secrecy(layout.variables(binding.root), binding.layers);
    }
    return secrecy.isSecret(variable, found);
  }

  /** Delivers the warnings, and returns the config unless there is a problem. */
  Object conclude(
      @Nullable Object config, boolean strict, @Nullable Consumer<? super Problem> handler) {
    Set<Problem> problems = new LinkedHashSet<>(binding.problems);
    Set<Problem> warnings = new LinkedHashSet<>(binding.warnings);
    if (strict) {
      problems.addAll(warnings);
      problems.addAll(UnknownNames.in(binding, layout.variables(binding.root), problems));
    } else {
      warnings.forEach(handler == null ? Diagnosis::log : handler);
    }
    if (config == null || !problems.isEmpty()) {
      throw new EnvException("Cannot bind " + typeName(binding.root), List.copyOf(problems));
    }
    return config;
  }

  void missing(SettingModel variable) {
    List<String> names = new ArrayList<>(variable.names);
    names.removeAll(variable.deprecated);
    Found emptyFile = Found.in(binding.layers, variable.fileNames, false, new ArrayList<>());
    if (emptyFile == null) {
      variable.fileNames.stream().limit(1).forEach(names::add);
    }
    // The search for a slip reads every name, so a flood of problems goes without.
    List<Source> searched = binding.problems.size() < MOST_HINTS ? binding.layers : List.of();
    String message = Diagnosis.notSet(names, searched, binding.root::declares);
    if (emptyFile != null) {
      message = Diagnosis.withSentence(message, emptyFile.name + " names an empty file");
    }
    String bare = variable.name.substring(binding.root.prefix.length());
    Found unprefixed = Found.in(binding.layers, List.of(bare), false, new ArrayList<>());
    if (unprefixed != null && !binding.root.declares(bare) && !SystemNames.contains(bare)) {
      message =
          Diagnosis.withSentence(message, bare + " (" + unprefixed.origin + ") lacks the prefix");
    }
    if (initializers.has(variable)) {
      message =
          Diagnosis.withSentence(
              message,
              "The initializer of the field "
                  + variable.property
                  + " is no default: give it a defaultValue, or say required = false");
    }
    if (!absentFilesNamed) {
      message = Diagnosis.withAbsentFiles(message, binding.source);
      absentFilesNamed = true;
    }
    binding.problems.add(Problem.of(Problem.Kind.MISSING, variable.name, message));
  }

  void invalid(SettingModel variable, Found found, Reader<?> reader) {
    binding.problems.addAll((isSecret(variable, found) ? reader.secret() : reader).problems());
  }

  /** Adds the breach of a rule by a member, whose variable was found unless it is a group. */
  void violation(Member member, @Nullable Found found, @Nullable Object value, String complaint) {
    if (member instanceof SettingModel variable && found != null) {
      binding.problems.add(
          ReportedValue.of(found, isSecret(variable, found)).breaks(complaint, value));
    } else {
      String subject = member instanceof SettingModel ? "not set, but " : "the group ";
      binding.problems.add(Problem.of(Problem.Kind.CONSTRAINT, member.name, subject + complaint));
    }
  }

  /** Adds the breach of a rule by a config as a whole, under the property's variable if any. */
  void violation(TypeModel shape, String property, String complaint) {
    for (Member member : shape.members) {
      if (member.property.equals(property)) {
        Found found = member instanceof SettingModel variable ? binding.find(variable) : null;
        Problem problem = Problem.of(Problem.Kind.CONSTRAINT, member.name, complaint);
        binding.problems.add(
            found == null
                ? problem
                : ReportedValue.of(found, isSecret((SettingModel) member, found))
                    .breaks(complaint, null));
        return;
      }
    }
    String subject = describe(shape) + (property.isEmpty() ? " " : ": " + property + " ");
    binding.problems.add(Problem.of(Problem.Kind.CONSTRAINT, shape.prefix, subject + complaint));
  }

  /** Adds an exception from the constructor, a setter or a getter of the user's type. */
  void typeRefused(TypeModel shape, List<Reader<?>> readers, Throwable thrown) {
    if (thrown instanceof Error error && !(thrown instanceof AssertionError)) {
      throw error;
    }
    List<String> hidden = hiddenParts(shape);
    String message =
        describe(shape) + " refused its values: " + Diagnosis.messageOf(thrown, hidden);
    String origins =
        readers.stream()
            .filter(reader -> reader.origin() != null)
            .map(reader -> reader.name() + " (" + reader.origin() + ")")
            .collect(Collectors.joining(", "));
    if (!origins.isEmpty() && readers.size() <= 8) {
      message = Diagnosis.withSentence(message, "It was given " + origins);
    }
    binding.problems.add(
        Problem.of(Problem.Kind.CONSTRAINT, shape.prefix, message)
            .withCause(hidden.isEmpty() ? thrown : null));
  }

  void gap(Group.Repeated list, int index, Set<String> indexes) {
    String first = list.name + index + "_";
    String message =
        "not set, though the list has items under "
            + indexes.stream()
                .map(key -> list.name + key + "_")
                .limit(8)
                .collect(Collectors.joining(", "))
            + ". Number the items from 0, with no gap and no leading zero";
    binding.problems.add(Problem.of(Problem.Kind.MISSING, first, message));
  }

  void deprecated(SettingModel variable, Found old, Found used) {
    String message =
        old.name.equals(used.name)
            ? "is deprecated. Rename it to " + variable.name
            : "is deprecated, and overridden by " + used.name + ". Remove it";
    binding.warnings.add(
        Problem.of(Problem.Kind.DEPRECATED, old.name, message).withOrigin(old.origin));
  }

  void slip(String intended, String name, Source layer) {
    if (!UnknownNames.isPlatforms(name, layer)) {
      String message = "is no setting, and " + intended + " is not set. Did you mean that?";
      binding.warnings.add(
          Problem.of(Problem.Kind.UNKNOWN, name, message).withOrigin(layer.origin(name)));
    }
  }

  /** Returns the texts that code which was given the member's value must not repeat. */
  List<String> hiddenParts(Member member) {
    if (member instanceof Group.Nested group) {
      return hiddenParts(group.shape);
    } else if (!(member instanceof SettingModel)) {
      return hiddenParts(binding.root);
    }
    SettingModel variable = (SettingModel) member;
    Found found = binding.find(variable);
    if (found == null) {
      found = variable.fromDefault();
    }
    if (found == null) {
      return List.of();
    }
    Reader<?> reader = Reader.parse(found.name, found.text, found.origin, variable.converter);
    return ReportedValue.of(found, isSecret(variable, found))
        .hiddenParts(reader.isPresent() ? reader.get() : null);
  }

  List<String> hiddenParts(TypeModel shape) {
    return layout.variables(shape).stream()
        .flatMap(variable -> hiddenParts(variable).stream())
        .toList();
  }

  private static String describe(TypeModel shape) {
    return shape.mapping.type().getSimpleName();
  }

  public static String typeName(TypeModel shape) {
    return shape.mapping.type().getName().replace('$', '.');
  }
}
