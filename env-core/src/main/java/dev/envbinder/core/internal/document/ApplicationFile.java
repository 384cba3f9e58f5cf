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
      DocumentCondition condition,
      List<PlacedNode> plain,
      Map<List<String>, List<PlacedNode>> profiled) {
    boolean dependsOnProfile() {
      return !condition.isUnconditional() || !profiled.isEmpty();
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
      List<PlacedNode> plain = new ArrayList<>();
      Map<List<String>, List<PlacedNode>> profiled = new LinkedHashMap<>();
      for (Node entry : root.children()) {
        ProfileKey key = ProfileKey.of(entry);
        if (key == null) {
          plain.addAll(flattener.leaves(List.of(entry)));
        } else {
          addUnder(key.profiles(), flattener.leaves(key.entries()), profiled);
        }
      }
      sections.add(new Section(new DocumentCondition(document, plain), plain, profiled));
    }
  }

  /** Returns the file as a source of its own, which does not choose its profiles. */
  public Source alone(Profiles profiles) {
    FileWarnings fileWarnings = FileWarnings.startingWith(document);
    if (!profiles.named() && dependsOnProfile()) {
      warnOfChosenProfiles(fileWarnings);
    }
    return Resolver.layered(layers(profiles, fileWarnings));
  }

  private boolean dependsOnProfile() {
    for (Section section : sections) {
      if (section.dependsOnProfile()) {
        return true;
      }
    }
    return false;
  }

  private void warnOfChosenProfiles(FileWarnings fileWarnings) {
    for (Section section : sections) {
      for (PlacedNode leaf : section.plain()) {
        if (Profiles.areChosenBy(leaf.name) && !FrameworkImports.isEmpty(leaf.text)) {
          String message = "chooses no profile for one file; name it, or use Sources.application";
          fileWarnings.addGeneral(
              Problem.of(Problem.Kind.INVALID, leaf.name, message)
                  .withOrigin(document.origin(leaf.line())));
        }
      }
    }
  }

  /** Returns the plain keys of the document with the line, or else the first, on any condition. */
  LayerContents documentAt(int line) {
    List<PlacedNode> leaves = List.of();
    for (Section section : sections) {
      if (leaves.isEmpty() || section.plain().stream().anyMatch(leaf -> leaf.line() <= line)) {
        leaves = section.plain();
      }
    }
    return new LayerContents(document, leaves, FileWarnings.startingWith(document), true);
  }

  /** Returns the layers under the profiles, highest first. */
  List<Source> layers(Profiles profiles) {
    return layers(profiles, FileWarnings.startingWith(document));
  }

  /** Returns the layers that apply whatever the profiles are, and so may choose them. */
  List<Source> unconditionalLayers() {
    List<List<PlacedNode>> lowestFirst = new ArrayList<>();
    for (Section section : sections) {
      if (section.condition().isUnconditional()) {
        lowestFirst.add(section.plain());
      }
    }
    return stack(lowestFirst, new FileWarnings(document));
  }

  private List<Source> layers(Profiles profiles, FileWarnings fileWarnings) {

    List<List<PlacedNode>> lowestFirst = new ArrayList<>();
    for (Section section : sections) {
      for (List<PlacedNode> leaves : ranked(section, profiles, fileWarnings)) {
        lowestFirst.add(section.condition().apply(leaves, profiles.active()));
      }
    }
    for (List<PlacedNode> leaves : lowestFirst) {
      for (PlacedNode leaf : leaves) {
        if (FrameworkImports.isImport(leaf.name, profiles)
            && !FrameworkImports.isEmpty(leaf.text)) {
          fileWarnings.addGeneral(
              FrameworkImports.notFollowed(leaf.name, document.origin(leaf.line())));
        }
      }
    }
    return stack(lowestFirst, fileWarnings);
  }

  /** Returns the section's plain leaves, and then those of active profiles, lowest first. */
  private static List<List<PlacedNode>> ranked(
      Section section, Profiles profiles, FileWarnings fileWarnings) {
    Map<Rank, List<PlacedNode>> byRank = new TreeMap<>();
    for (Map.Entry<List<String>, List<PlacedNode>> keys : section.profiled().entrySet()) {
      List<String> names = keys.getKey();
      int latest = profiles.latestOf(names);
      if (latest >= 0) {
        addUnder(new Rank(latest, names.size()), keys.getValue(), byRank);
      } else if (!profiles.named() && names.contains("prod")) {
        fileWarnings.addAll(keys.getValue(), PROD_DROPPED);
      }
    }
    List<List<PlacedNode>> ranked = new ArrayList<>(byRank.values());
    ranked.add(0, section.plain());
    return ranked;
  }

  private static <K> void addUnder(
      K key, List<PlacedNode> leaves, Map<K, List<PlacedNode>> groups) {
    List<PlacedNode> group = groups.putIfAbsent(key, leaves);
    if (group != null) {
      group.addAll(leaves);
    }
  }

  /** The warnings go on the top layer, which every search that reaches this file passes. */
  private List<Source> stack(List<List<PlacedNode>> lowestFirst, FileWarnings fileWarnings) {
    List<Source> layers = new ArrayList<>();
    for (int i = lowestFirst.size() - 1; i >= 0; i--) {
      List<PlacedNode> leaves = lowestFirst.get(i);
      if (leaves.isEmpty()) {
        continue;
      }
      if (layers.size() == Limits.DOCUMENTS) {
        throw document.fault(Problem.Kind.LIMIT, leaves.get(0).line(), Limits.PAST_DOCUMENTS);
      }
      layers.add(layer(leaves, layers.isEmpty() ? fileWarnings : new FileWarnings(document)));
    }
    return layers.isEmpty() ? List.of(layer(List.of(), fileWarnings)) : layers;
  }

  private Source layer(List<PlacedNode> leaves, FileWarnings fileWarnings) {
    return new UnresolvedLayer(new LayerContents(document, leaves, fileWarnings, true)).alone();
  }
}
