package dev.envbinder.internal.describe;

import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.internal.bind.SettingSecrets;
import dev.envbinder.internal.model.Member;
import dev.envbinder.internal.model.NestedGroup;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.model.VariantGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every variable that a config type can have, whatever the source. */
public final class Catalog {
  static final String INDEX = "<n>";
  static final String KEY = "<key>";

  private Catalog() {}

  /** A variable, and when it applies: empty text for always. */
  public record Item(SettingModel variable, String condition) {
    public boolean isSecret() {
      return SettingSecrets.isSecret(variable);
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
      if (!variable.fallbacks.isEmpty()) {
        notes.add("falls back to " + String.join(", ", variable.fallbacks));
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

  private static void add(TypeModel model, String condition, List<Item> items) {
    for (Member member : model.members) {
      if (member instanceof SettingModel variable) {
        items.add(new Item(variable, condition));
      } else if (member instanceof NestedGroup group) {
        String own =
            "in the optional group " + (group.name.isEmpty() ? group.property : group.name + "*");
        if (group.toggle != null) {
          items.add(new Item(group.toggle, condition));
          own += " unless " + group.toggle.name + " is false";
        }
        add(group.model, group.optional ? and(condition, own) : condition, items);
      } else if (member instanceof RepeatedGroup group) {
        String own = group.keyed ? "for each " + KEY : "for each " + INDEX + " from 0";
        if (!group.enumKeys.isEmpty()) {
          own +=
              group.enumKeys.stream().map(Enum::name).collect(Collectors.joining(", ", " of ", ""));
        }
        add(group.item(group.keyed ? KEY : INDEX), and(condition, own), items);
      } else if (member instanceof VariantGroup group) {
        items.add(new Item(group.selector, condition));
        group.variants.forEach(
            (name, variant) ->
                add(variant, and(condition, "if " + group.selector.name + " is " + name), items));
      }
    }
  }

  private static String and(String outer, String inner) {
    return outer.isEmpty() ? inner : outer + ", " + inner;
  }
}
