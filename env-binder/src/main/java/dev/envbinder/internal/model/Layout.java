package dev.envbinder.internal.model;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.source.ServiceLinks;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds which optional groups, items and variants a source has. */
public final class Layout {
  /** Ends the search in a source that has an answer for every name. */
  private static final int MOST_PROBED = 10_000;

  private final List<Source> layers;
  private final Collection<Problem> warnings;

  public Layout(List<Source> layers, Collection<Problem> warnings) {
    this.layers = layers;
    this.warnings = warnings;
  }

  /** Makes a layout for a second look at a source, whose warnings a bind gives. */
  public Layout(List<Source> layers) {
    this(layers, new ArrayList<>());
  }

  /** Whether the source supplies any variable of the shape. A faulty one counts; a default not. */
  public boolean isSupplied(TypeModel shape) {
    for (Member member : shape.members) {
      if (isSupplied(member)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a map's items in the source's order, or a list's under their indexes as typed. */
  public Map<String, TypeModel> items(Group.Repeated group) {
    Map<String, TypeModel> items = new LinkedHashMap<>();
    // A source that cannot list its names can still be asked for one index after another.
    boolean more = !group.keyed;
    while (more && items.size() < MOST_PROBED) {
      more = addIfSupplied(group, String.valueOf(items.size()), items);
    }
    for (Source layer : layers) {
      for (String name : layer.names()) {
        String key = group.keyOf(name);
        if (key != null && !items.containsKey(key) && !ServiceLinks.isOfService(name, layer)) {
          addIfSupplied(group, key, items);
        }
      }
    }
    return items;
  }

  /** Returns the variant that the source picks, or null if it picks none that exists. */
  private @Nullable TypeModel chosen(Group.Variants group) {
    SettingModel selector = group.selector;
    Found found = Found.in(layers, selector.names, false, warnings);
    Reader<?> reader =
        found == null
            ? null
            : Reader.parse(found.name, found.text, found.origin, selector.converter);
    return reader != null && reader.isPresent() ? (TypeModel) reader.get() : null;
  }

  /** Returns the variables that a bind looks at, those of absent optional groups included. */
  public List<SettingModel> variables(TypeModel root) {
    return survey(root).variables;
  }

  public Survey survey(TypeModel root) {
    Survey survey = new Survey();
    collect(root, survey);
    return survey;
  }

  /** What a source has of a shape. */
  public static final class Survey {
    public final List<SettingModel> variables = new ArrayList<>();

    /** Those of the variables whose optional group is absent, so that no default applies. */
    public final Set<SettingModel> dormant = new HashSet<>();

    /** The prefixes of the optional groups and the items that are present. */
    public final Set<String> instances = new HashSet<>();

    /** The choices that were met. Only the chosen variants are surveyed. */
    public final List<Group.Variants> choices = new ArrayList<>();
  }

  private void collect(TypeModel shape, Survey survey) {
    for (Member member : shape.members) {
      if (member instanceof SettingModel variable) {
        survey.variables.add(variable);
      } else if (member instanceof Group.Nested group) {
        int first = survey.variables.size();
        collect(group.shape, survey);
        if (group.optional && isSupplied(group.shape)) {
          survey.instances.add(group.shape.prefix);
        } else if (group.optional) {
          survey.dormant.addAll(survey.variables.subList(first, survey.variables.size()));
        }
      } else if (member instanceof Group.Repeated group) {
        for (TypeModel item : items(group).values()) {
          survey.instances.add(item.prefix);
          collect(item, survey);
        }
      } else if (member instanceof Group.Variants group) {
        survey.variables.add(group.selector);
        survey.choices.add(group);
        TypeModel chosen = chosen(group);
        if (chosen != null) {
          collect(chosen, survey);
        }
      }
    }
  }

  private boolean isSupplied(Member member) {
    if (member instanceof SettingModel variable) {
      return Found.in(layers, variable.names, variable.allowEmpty, warnings) != null
          || Found.in(layers, variable.fileNames, false, warnings) != null;
    } else if (member instanceof Group.Nested group) {
      return isSupplied(group.shape);
    } else if (member instanceof Group.Repeated group) {
      return !items(group).isEmpty();
    }
    Group.Variants group = (Group.Variants) member;
    boolean supplied = isSupplied(group.selector);
    for (TypeModel variant : group.shapes.values()) {
      supplied = supplied || isSupplied(variant);
    }
    return supplied;
  }

  private boolean addIfSupplied(Group.Repeated group, String key, Map<String, TypeModel> items) {
    TypeModel item = group.item(key);
    boolean supplied = isSupplied(item);
    if (supplied) {
      items.put(key, item);
    }
    return supplied;
  }
}
