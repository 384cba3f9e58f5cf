package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A file of Spring Boot, Quarkus or Micronaut, read once and then seen under some profiles. Each
 * document that applies is a layer, under a layer for its keys of each active profile.
 */
public final class ApplicationFile {
  private static final String PROD_DROPPED =
      "has a %prod key, which is dropped because no profile is named, though Quarkus runs as prod"
          + " by default. Name the profile";

  /** One document: its plain leaves, and those that are for the profiles of a {@code %} key. */
  private record Section(
      Activation activation, List<Place> plain, Map<List<String>, List<Place>> profiled) {
    boolean dependsOnProfile() {
      return !activation.isUnconditional() || !profiled.isEmpty();
    }
  }

  /** A later profile wins, and then the key that names fewer profiles. */
  private record Rank(int profile, int breadth) implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      return profile == other.profile
          ? Integer.compare(other.breadth, breadth)
          : Integer.compare(profile, other.profile);
    }
  }

  private final Document document;
  private final List<Section> sections = new ArrayList<>();

  ApplicationFile(Document document, List<Node> roots) {
    this.document = document;
    Flattener flattener = new Flattener(document);
    for (Node root : roots) {
      List<Place> plain = new ArrayList<>();
      Map<List<String>, List<Place>> profiled = new LinkedHashMap<>();
      for (Node entry : root.children()) {
        ProfileKey key = ProfileKey.of(entry);
        if (key == null) {
          plain.addAll(flattener.leaves(List.of(entry)));
        } else {
          addUnder(key.profiles(), flattener.leaves(key.entries()), profiled);
        }
      }
      sections.add(new Section(new Activation(document, plain), plain, profiled));
    }
  }

  /** Returns the file as a source of its own, which does not choose its profiles. */
  public Source alone(Profiles profiles) {
    Remarks remarks = Remarks.startingWith(document);
    if (!profiles.named() && dependsOnProfile()) {
      warnOfChosenProfiles(remarks);
    }
    return Resolver.layered(layers(profiles, remarks));
  }

  private boolean dependsOnProfile() {
    for (Section section : sections) {
      if (section.dependsOnProfile()) {
        return true;
      }
    }
    return false;
  }

  private void warnOfChosenProfiles(Remarks remarks) {
    for (Section section : sections) {
      for (Place leaf : section.plain()) {
        if (Profiles.areChosenBy(leaf.name) && !Imports.isEmpty(leaf.text)) {
          String message = "chooses no profile for one file; name it, or use Sources.application";
          remarks.addGeneral(
              Problem.of(Problem.Kind.INVALID, leaf.name, message)
                  .withOrigin(document.origin(leaf.line())));
        }
      }
    }
  }

  /** Returns the plain keys of the document with the line, or else the first, on any condition. */
  Contents documentAt(int line) {
    List<Place> leaves = List.of();
    for (Section section : sections) {
      if (leaves.isEmpty() || section.plain().stream().anyMatch(leaf -> leaf.line() <= line)) {
        leaves = section.plain();
      }
    }
    return new Contents(document, leaves, Remarks.startingWith(document), true);
  }

  /** Returns the layers under the profiles, highest first. */
  List<Source> layers(Profiles profiles) {
    return layers(profiles, Remarks.startingWith(document));
  }

  /** Returns the layers that apply whatever the profiles are, and so may choose them. */
  List<Source> unconditionalLayers() {
    List<List<Place>> lowestFirst = new ArrayList<>();
    for (Section section : sections) {
      if (section.activation().isUnconditional()) {
        lowestFirst.add(section.plain());
      }
    }
    return stack(lowestFirst, new Remarks(document));
  }

  private List<Source> layers(Profiles profiles, Remarks remarks) {

    List<List<Place>> lowestFirst = new ArrayList<>();
    for (Section section : sections) {
      for (List<Place> leaves : ranked(section, profiles, remarks)) {
        lowestFirst.add(section.activation().apply(leaves, profiles.active()));
      }
    }
    for (List<Place> leaves : lowestFirst) {
      for (Place leaf : leaves) {
        if (Imports.isImport(leaf.name, profiles) && !Imports.isEmpty(leaf.text)) {
          remarks.addGeneral(Imports.notFollowed(leaf.name, document.origin(leaf.line())));
        }
      }
    }
    return stack(lowestFirst, remarks);
  }

  /** Returns the section's plain leaves, and then those of active profiles, lowest first. */
  private static List<List<Place>> ranked(Section section, Profiles profiles, Remarks remarks) {
    Map<Rank, List<Place>> byRank = new TreeMap<>();
    for (Map.Entry<List<String>, List<Place>> keys : section.profiled().entrySet()) {
      List<String> names = keys.getKey();
      int latest = profiles.latestOf(names);
      if (latest >= 0) {
        addUnder(new Rank(latest, names.size()), keys.getValue(), byRank);
      } else if (!profiles.named() && names.contains("prod")) {
        remarks.addAll(keys.getValue(), PROD_DROPPED);
      }
    }
    List<List<Place>> ranked = new ArrayList<>(byRank.values());
    ranked.add(0, section.plain());
    return ranked;
  }

  private static <K> void addUnder(K key, List<Place> leaves, Map<K, List<Place>> groups) {
    List<Place> group = groups.putIfAbsent(key, leaves);
    if (group != null) {
      group.addAll(leaves);
    }
  }

  /** The remarks go on the top layer, which every search that reaches this file passes. */
  private List<Source> stack(List<List<Place>> lowestFirst, Remarks remarks) {
    List<Source> layers = new ArrayList<>();
    for (int i = lowestFirst.size() - 1; i >= 0; i--) {
      List<Place> leaves = lowestFirst.get(i);
      if (leaves.isEmpty()) {
        continue;
      }
      if (layers.size() == Limits.DOCUMENTS) {
        throw document.fault(Problem.Kind.LIMIT, leaves.get(0).line(), Limits.PAST_DOCUMENTS);
      }
      layers.add(layer(leaves, layers.isEmpty() ? remarks : new Remarks(document)));
    }
    return layers.isEmpty() ? List.of(layer(List.of(), remarks)) : layers;
  }

  private Source layer(List<Place> leaves, Remarks remarks) {
    return new UnresolvedLayer(new Contents(document, leaves, remarks, true)).alone();
  }
}
