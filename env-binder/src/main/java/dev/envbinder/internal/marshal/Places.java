package dev.envbinder.internal.marshal;

import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.VariantGroup;
import dev.envbinder.internal.resolve.Layout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sorts the groups, items and variants of a file and of a config by their type. An object can move
 * between any two places of one type: in a list, to another list, or from a replica to a primary.
 */
final class Places {
  /** The places of one type, as the file has them and as the config does. */
  record OfType(List<TypeModel> former, List<Part> present) {}

  private final Map<Class<?>, OfType> byType = new HashMap<>();
  private final Collection<OfType> all = new ArrayList<>();
  private final Set<String> presentPrefixes = new HashSet<>();
  private final Layout file;

  private Places(Layout file) {
    this.file = file;
  }

  /** Returns the types that the file has, the outer before the inner. */
  static Collection<OfType> of(Flattened config, Layout file) {
    Places places = new Places(file);
    config.parts.forEach(part -> places.presentPrefixes.add(part.model().prefix));
    places.addInside(config.root);
    for (Part part : config.parts) {
      OfType same = places.byType.get(part.model().mapping.type());
      if (same != null) {
        same.present.add(part);
      }
    }
    return places.all;
  }

  private void addInside(TypeModel model) {
    for (Member member : model.members) {
      if (member instanceof NestedGroup group) {
        // One that is switched on again gets the lines that it kept.
        if (file.isPresent(group) || presentPrefixes.contains(group.model.prefix)) {
          add(group.model);
        }
      } else if (member instanceof RepeatedGroup group) {
        file.items(group).present.values().forEach(this::add);
      } else if (member instanceof VariantGroup group) {
        TypeModel chosen = file.chosen(group);
        if (chosen != null) {
          OfType choice = placesOf(chosen);
          group.variants.values().forEach(v -> byType.putIfAbsent(v.mapping.type(), choice));
          add(chosen);
        }
      }
    }
  }

  private void add(TypeModel model) {
    placesOf(model).former.add(model);
    addInside(model);
  }

  private OfType placesOf(TypeModel model) {
    return byType.computeIfAbsent(
        model.mapping.type(),
        unused -> {
          OfType places = new OfType(new ArrayList<>(), new ArrayList<>());
          all.add(places);
          return places;
        });
  }
}
