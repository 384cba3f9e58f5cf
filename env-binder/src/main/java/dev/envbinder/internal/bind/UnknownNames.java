package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.lookup.ReferredNames;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.ServiceLinks;
import dev.envbinder.core.internal.text.NearNames;
import dev.envbinder.core.internal.text.SystemNames;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.Resolutions;
import dev.envbinder.internal.resolve.Survey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the names that a strict bind objects to: those in files or under its prefix. */
final class UnknownNames {
  private final Resolutions resolutions;
  private final ReferredNames known = new ReferredNames();

  /** The prefixes within which a file that a framework reads too is this config's. */
  private final Set<String> ownPrefixes = new HashSet<>();

  private final NearNames settings;

  UnknownNames(Resolutions resolutions) {
    this.resolutions = resolutions;
    Survey survey = resolutions.layout().survey(resolutions.root);
    this.settings = new NearNames(survey.settings().stream().map(setting -> setting.name).toList());
    addPrefixes(resolutions.root);
    for (Source layer : resolutions.layers) {
      survey.settings().forEach(setting -> addNames(setting, layer));
      Outline outline = Outline.of(layer);
      for (RepeatedGroup group : survey.repeated()) {
        // The flat view of an empty list is a variable.
        String name = group.documentName();
        if (outline != null && name != null && outline.hides(group.prefixOf("0"))) {
          known.add(name);
        }
      }
    }
  }

  /** Whether the system or Kubernetes set the name, rather than a person. */
  static boolean isPlatforms(String name, Source layer) {
    return SystemNames.contains(name) || ServiceLinks.mayBeOfService(name, layer);
  }

  List<Problem> besides(Collection<Problem> reported) {
    Set<String> seen = new HashSet<>();
    reported.forEach(problem -> seen.add(problem.name()));
    List<Problem> unknown = new ArrayList<>();
    for (Source layer : resolutions.layers) {
      for (String name : layer.names()) {
        if (unknown.size() == Limits.FAULTS) {
          return unknown;
        }
        if (!isKnown(name, layer)
            && isOurs(name, layer)
            && !isPlatforms(name, layer)
            && !isUnused(name)
            && seen.add(name)) {
          unknown.add(Misspellings.unknown(name, layer, advice(name)));
        }
      }
    }
    return unknown;
  }

  private void addPrefixes(TypeModel model) {
    if (!model.prefix.isEmpty()) {
      ownPrefixes.add(model.prefix);
      return;
    }
    for (Member member : model.members) {
      if (member instanceof NestedGroup group) {
        addPrefixes(group.model);
      } else if (member instanceof RepeatedGroup && !member.name.isEmpty()) {
        ownPrefixes.add(member.name);
      }
    }
  }

  private void addNames(SettingModel setting, Source layer) {
    Outline outline = Outline.of(layer);
    for (String name : setting.allNames) {
      known.add(name);
      // A name that only other lines refer to is in use too, even if those are shadowed.
      known.addAllOf(layer.origin(name));
      if (outline != null) {
        known.add(outline.spellingOf(name));
        for (Outline.Key key : setting.isMap() ? outline.keysUnder(name) : List.<Outline.Key>of()) {
          String flat = key.nameAt(key.steps().size());
          known.add(flat);
          known.add(outline.spellingOf(flat));
          known.addAllOf(key.origin());
        }
      }
    }
  }

  private boolean isKnown(String name, Source layer) {
    Outline outline = Outline.of(layer);
    return known.contains(name) || (outline != null && known.contains(outline.spellingOf(name)));
  }

  private boolean isOurs(String name, Source layer) {
    Outline outline = Outline.of(layer);
    if (outline != null && outline.servesFramework()) {
      return ownPrefixes.stream().anyMatch(name::startsWith);
    }
    String prefix = resolutions.root.prefix;
    return layer.origin(name).line() > 0 || (!prefix.isEmpty() && name.startsWith(prefix));
  }

  /** An example file lists every variant and item with empty values, and a list hides another. */
  private boolean isUnused(String name) {
    return resolutions.root.declares(name) && LayerWalk.find(resolutions.layers, name) == null;
  }

  private String advice(String name) {
    if (resolutions.root.declares(name)) {
      return "belongs to a variant that is not chosen, or to no item. Remove it";
    }
    List<String> near = settings.nearTo(name);
    return near.isEmpty()
        ? "is no setting of " + resolutions.root.typeName() + ". Remove it"
        : "is no setting. Did you mean " + near.get(0) + "?";
  }
}
