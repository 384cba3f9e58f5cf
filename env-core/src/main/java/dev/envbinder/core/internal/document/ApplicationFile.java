package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayList;
import java.util.Comparator;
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
      Activation activation, List<Place> plain, Map<List<String>, List<Place>> profiled) {}

  /** A later profile wins, and then the key that names fewer profiles. */
  private record Rank(int profile, int breadth) {
    static final Comparator<Rank> LOWEST_FIRST =
        Comparator.comparingInt(Rank::profile).thenComparingInt(rank -> -rank.breadth());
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
          profiled
              .computeIfAbsent(key.profiles(), unused -> new ArrayList<>())
              .addAll(flattener.leaves(key.entries()));
        }
      }
      sections.add(new Section(new Activation(document, plain), plain, profiled));
    }
  }

  /** Returns the file as a source of its own, which does not choose its profiles. */
  public Source alone(Profiles profiles) {
    Remarks remarks = new Remarks(document);
    boolean dependsOnProfile =
        sections.stream()
            .anyMatch(s -> !s.activation().isUnconditional() || !s.profiled().isEmpty());
    for (Section section : dependsOnProfile && !profiles.named() ? sections : List.<Section>of()) {
      for (Place leaf : section.plain()) {
        if (Profiles.SETTINGS.contains(leaf.name) && !Imports.isEmpty(leaf.text)) {
          String message = "chooses no profile for one file; name it, or use Sources.application";
          remarks.addGeneral(
              Problem.of(Problem.Kind.INVALID, leaf.name, message)
                  .withOrigin(document.origin(leaf.line())));
        }
      }
    }
    return Resolver.layered(layers(profiles, remarks));
  }

  /** Returns the plain keys of the document with the line, or else the first, on any condition. */
  Contents documentAt(int line) {
    List<Place> leaves = List.of();
    for (Section section : sections) {
      if (leaves.isEmpty() || section.plain().stream().anyMatch(leaf -> leaf.line() <= line)) {
        leaves = section.plain();
      }
    }
    Remarks remarks = new Remarks(document);
    document.warnings.forEach(remarks::addGeneral);
    return new Contents(document, leaves, remarks, true);
  }

  /** Returns the layers under the profiles, highest first. */
  List<Source> layers(Profiles profiles) {
    return layers(profiles, new Remarks(document));
  }

  /** Returns the layers that apply whatever the profiles are, and so may choose them. */
  List<Source> unconditionalLayers() {
    return stack(
        sections.stream()
            .filter(section -> section.activation().isUnconditional())
            .map(Section::plain)
            .toList(),
        new Remarks(document));
  }

  private List<Source> layers(Profiles profiles, Remarks remarks) {
    document.warnings.forEach(remarks::addGeneral);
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

  private static Iterable<List<Place>> ranked(Section section, Profiles profiles, Remarks remarks) {
    Map<Rank, List<Place>> ranked = new TreeMap<>(Rank.LOWEST_FIRST);
    ranked.put(new Rank(-1, 0), section.plain());
    section
        .profiled()
        .forEach(
            (names, leaves) -> {
              int latest = names.stream().mapToInt(profiles.active()::indexOf).max().orElse(-1);
              if (latest >= 0) {
                ranked
                    .computeIfAbsent(new Rank(latest, names.size()), unused -> new ArrayList<>())
                    .addAll(leaves);
              } else if (!profiles.named() && names.contains("prod")) {
                remarks.addAll(leaves, PROD_DROPPED);
              }
            });
    return ranked.values();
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
