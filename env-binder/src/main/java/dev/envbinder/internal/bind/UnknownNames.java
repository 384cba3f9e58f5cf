package dev.envbinder.internal.bind;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.source.ServiceLinks;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.core.internal.text.SystemNames;
import dev.envbinder.internal.model.SettingModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the names that a strict bind objects to: those in files or under its prefix. */
final class UnknownNames {
  private UnknownNames() {}

  static List<Problem> in(
      Binding binding, List<SettingModel> variables, Collection<Problem> reported) {
    Set<String> known = new HashSet<>();
    reported.forEach(problem -> known.add(problem.name()));
    for (SettingModel variable : variables) {
      known.addAll(variable.allNames());
      // A name that only other lines refer to is in use too, even if those are shadowed.
      for (Source layer : binding.layers) {
        variable.allNames().forEach(name -> known.addAll(layer.origin(name).references()));
      }
    }
    String prefix = binding.root.prefix;
    List<Problem> unknown = new ArrayList<>();
    for (Source layer : binding.layers) {
      for (String name : layer.names()) {
        if (unknown.size() == Limits.FAULTS) {
          return unknown;
        }
        Origin origin = layer.origin(name);
        boolean ours = origin.line() > 0 || (!prefix.isEmpty() && name.startsWith(prefix));
        if (ours
            && !isPlatforms(name, layer)
            && known.add(name)
            && !isEmptyItem(binding, name, layer)) {
          unknown.add(
              Problem.of(Problem.Kind.UNKNOWN, name, advice(binding, name, variables))
                  .withOrigin(origin));
        }
      }
    }
    return unknown;
  }

  /** Whether the system or Kubernetes set the name, rather than a person. */
  static boolean isPlatforms(String name, Source layer) {
    return SystemNames.contains(name) || ServiceLinks.mayBeOfService(name, layer);
  }

  /** An example file lists every variant and item with empty values, which count as unset. */
  private static boolean isEmptyItem(Binding binding, String name, Source layer) {
    return binding.root.declares(name)
        && Found.in(List.of(layer), List.of(name), false, new ArrayList<>()) == null;
  }

  private static String advice(Binding binding, String name, List<SettingModel> variables) {
    if (binding.root.declares(name)) {
      return "belongs to a variant that is not chosen. Remove it";
    }
    return variables.stream()
        .filter(variable -> Spelling.isNear(variable.name, name))
        .map(variable -> "is no setting. Did you mean " + variable.name + "?")
        .findFirst()
        .orElse("is no setting of " + Report.typeName(binding.root) + ". Remove it");
  }
}
