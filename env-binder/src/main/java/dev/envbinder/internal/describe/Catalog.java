package dev.envbinder.internal.describe;

import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.internal.bind.Secrecy;
import dev.envbinder.internal.model.Group;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every variable that a config type can have, whatever the source. */
public final class Catalog {
  static final String INDEX = "<n>";
  static final String KEY = "<key>";

  private Catalog() {}

  /** A variable, and when it applies: empty text for always. */
  public record Item(SettingModel variable, String condition) {
    public boolean isSecret() {
      return Secrecy.isSecretByItself(variable);
    }

    /** Returns what may be shown of the default. */
    public @Nullable String defaultText() {
      String text = variable.defaultText;
      return text == null || text.isEmpty() ? text : Masking.mask(text, isSecret());
    }

    public List<String> constraints() {
      List<String> rules = new ArrayList<>();
      variable.constraints.forEach(constraint -> rules.add(constraint.toString()));
      rules.addAll(variable.delegatedConstraints);
      return List.copyOf(rules);
    }

    public List<String> fallbacks() {
      return List.copyOf(
          variable.names.subList(1 + variable.deprecated.size(), variable.names.size()));
    }

    /** Returns, as phrases, what a person should know beside the type and the default. */
    List<String> notes() {
      List<String> notes = new ArrayList<>();
      if (!condition.isEmpty()) {
        notes.add(condition);
      }
      if (!variable.choices.isEmpty()) {
        notes.add("one of " + String.join(", ", variable.choices));
      }
      notes.addAll(constraints());
      if (isSecret()) {
        notes.add("secret");
      }
      variable.fileNames.stream().limit(1).forEach(name -> notes.add("or a file in " + name));
      if (!fallbacks().isEmpty()) {
        notes.add("falls back to " + String.join(", ", fallbacks()));
      }
      if (!variable.deprecated.isEmpty()) {
        notes.add("formerly " + String.join(", ", variable.deprecated));
      }
      return notes;
    }
  }

  public static List<Item> of(TypeModel root) {
    List<Item> items = new ArrayList<>();
    add(root, "", items);
    return items;
  }

  private static void add(TypeModel shape, String condition, List<Item> items) {
    for (Member member : shape.members) {
      if (member instanceof SettingModel variable) {
        items.add(new Item(variable, condition));
      } else if (member instanceof Group.Nested group) {
        String own =
            "in the optional group " + (group.name.isEmpty() ? group.property : group.name + "*");
        add(group.shape, group.optional ? and(condition, own) : condition, items);
      } else if (member instanceof Group.Repeated group) {
        String own = group.keyed ? "for each " + KEY : "for each " + INDEX + " from 0";
        add(group.item(group.keyed ? KEY : INDEX), and(condition, own), items);
      } else if (member instanceof Group.Variants group) {
        items.add(new Item(group.selector, condition));
        group.shapes.forEach(
            (name, variant) ->
                add(variant, and(condition, "if " + group.selector.name + " is " + name), items));
      }
    }
  }

  private static String and(String outer, String inner) {
    return outer.isEmpty() ? inner : outer + ", " + inner;
  }
}
