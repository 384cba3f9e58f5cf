package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.Origin;
import dev.envbinder.read.Reader;
import dev.envbinder.spi.Mapping;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list or a map of configs or plain values, each under the prefix and its index or key. */
public final class RepeatedGroup extends Group {
  public final boolean keyed;

  /** The constants that can be keys; none if any text can. */
  public final List<Enum<?>> enumKeys;

  /** Whether each item is one value, whose variable ends with the key. */
  public final boolean holdsValues;

  /** An item with no prefix, for matching names. */
  public final TypeModel template;

  private final Map<String, String> defaults;
  private final Map<String, SettingModel> siblings;
  private final List<Group> openGroups;

  RepeatedGroup(MemberDraft declared, Mapping<?> item, ModelBuilder owner) {
    super(declared);
    keyed = declared.keyed;
    enumKeys = declared.enumKeys;
    template = TypeModel.of(item, "");
    holdsValues = template.setting("") != null;
    defaults = declared.defaults;
    siblings = owner.settings;
    openGroups = owner.openGroups;
  }

  /** Returns the model of the item whose index or key is spelt so in its variables. */
  public TypeModel item(String key) {
    String prefix = prefixOf(key);
    return new ModelBuilder(template.mapping, prefix, null).build(prefixed(prefix, defaults));
  }

  public String prefixOf(String key) {
    return holdsValues ? name + key : name + key + "_";
  }

  /** Returns the name that a document gives the list or mapping, or null if it can have none. */
  public @Nullable String documentName() {
    return name.endsWith("_") ? name.substring(0, name.length() - 1) : name.isEmpty() ? "" : null;
  }

  /** Reads a key of a map that has {@link #enumKeys}. */
  public Converter<Enum<?>> keyConverter() {
    Map<String, Enum<?>> constants = new LinkedHashMap<>();
    for (Enum<?> constant : enumKeys) {
      constants.put(constant.name(), constant);
    }
    return Converters.choice(constants);
  }

  /**
   * Returns the index or key of the item that has the variable, or null. Where several would fit, a
   * constant wins, and else the shortest. A name that a more specific member has is that member's.
   */
  public @Nullable String keyOf(String variable) {
    String key = bestKey(variable);
    return key == null || belongsToAnother(variable) ? null : key;
  }

  public boolean belongsToAnother(String variable) {
    for (Group other : openGroups) {
      boolean closer = !(other instanceof RepeatedGroup) || other.name.length() > name.length();
      // Plain values take only what is left.
      closer |=
          holdsValues
              && other instanceof RepeatedGroup rival
              && !rival.holdsValues
              && other.name.equals(name);
      if (closer && other.declares(variable)) {
        return true;
      }
    }
    return siblings.containsKey(variable);
  }

  @Override
  boolean declares(String variable) {
    return bestKey(variable) != null;
  }

  private @Nullable String bestKey(String variable) {
    int start = name.length();
    if (!variable.startsWith(name) || variable.length() == start) {
      return null;
    } else if (holdsValues) {
      String key = variable.substring(start);
      String file = SettingModel.FILE_SUFFIX;
      return key.endsWith(file) && !key.equals(file) && template.declares(file)
          ? key.substring(0, key.length() - file.length())
          : key;
    }
    String shortest = null;
    for (int end = variable.indexOf('_', start + 1);
        end >= 0;
        end = variable.indexOf('_', end + 1)) {
      String key = variable.substring(start, end);
      if ((keyed || isDigits(key)) && template.declares(variable.substring(end + 1))) {
        if (enumKeys.isEmpty()
            || Reader.parse("", key, Origin.DEFAULT, keyConverter()).isPresent()) {
          return key;
        }
        shortest = shortest == null ? key : shortest;
      }
    }
    return shortest;
  }

  private static boolean isDigits(String key) {
    for (int i = 0; i < key.length(); i++) {
      if (key.charAt(i) < '0' || key.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
