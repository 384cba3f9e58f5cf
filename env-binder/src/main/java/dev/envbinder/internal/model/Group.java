package dev.envbinder.internal.model;

import dev.envbinder.spi.Mapping;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A member that nests other config types. */
public abstract sealed class Group extends Member {
  private Group(String property, String prefix) {
    super(property, prefix);
  }

  // The factories return Member so that verifying Shape loads no group.

  static Member nested(String property, String prefix, TypeModel shape, boolean optional) {
    return new Nested(property, prefix, shape, optional);
  }

  static Member repeated(
      String property, String prefix, Mapping<?> item, boolean keyed, TypeModel top) {
    return new Repeated(property, prefix, item, keyed, top);
  }

  static Member variants(TypeModel owner, Map<String, Mapping<?>> mappings) {
    return new Variants(owner, mappings);
  }

  /** One config, whose names are known beforehand. */
  public static final class Nested extends Group {
    public final TypeModel shape;
    public final boolean optional;

    private Nested(String property, String prefix, TypeModel shape, boolean optional) {
      super(property, prefix);
      this.shape = shape;
      this.optional = optional;
    }
  }

  /** A list or a map of configs, each under the prefix, its index or key, and an underscore. */
  public static final class Repeated extends Group {
    public final boolean keyed;

    /** An item with no prefix, for matching names. */
    public final TypeModel template;

    private final TypeModel top;

    private Repeated(
        String property, String prefix, Mapping<?> item, boolean keyed, TypeModel top) {
      super(property, prefix);
      this.keyed = keyed;
      this.template = new TypeModel(item, "");
      this.top = top;
    }

    public TypeModel item(String key) {
      return new TypeModel(template.mapping, name + key + "_");
    }

    /**
     * Returns the index or key of the item that has the variable, or null. Where several would fit,
     * the shortest wins; a name that a more specific member has is that member's.
     */
    public @Nullable String keyOf(String variable) {
      String key = shortestKey(variable);
      if (key == null || top.names.contains(variable)) {
        return null;
      }
      for (Member other : top.openGroups) {
        boolean closer = other instanceof Variants || other.name.length() > name.length();
        if (closer && ((Group) other).declares(variable)) {
          return null;
        }
      }
      return key;
    }

    @Override
    boolean declares(String variable) {
      return shortestKey(variable) != null;
    }

    private @Nullable String shortestKey(String variable) {
      int start = name.length();
      int end = variable.startsWith(name) ? variable.indexOf('_', start + 1) : -1;
      for (; end >= 0; end = variable.indexOf('_', end + 1)) {
        String key = variable.substring(start, end);
        if ((keyed || isDigits(key)) && template.declares(variable.substring(end + 1))) {
          return key;
        }
      }
      return null;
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

  /** One of the subtypes of a sealed type. */
  public static final class Variants extends Group {
    /** The {@code TYPE} variable, whose values are {@link TypeModel}s. */
    public final SettingModel selector;

    public final Map<String, TypeModel> shapes = new LinkedHashMap<>();

    private Variants(TypeModel owner, Map<String, Mapping<?>> mappings) {
      super("", owner.prefix);
      for (Map.Entry<String, Mapping<?>> variant : mappings.entrySet()) {
        shapes.put(variant.getKey(), new TypeModel(variant.getValue(), name));
      }
      selector = new SettingModel(owner, "", name + "TYPE", "choice", new VariantChoice(shapes));
      selector.choices = List.copyOf(shapes.keySet());
    }

    @Override
    boolean declares(String variable) {
      for (TypeModel shape : shapes.values()) {
        if (shape.declares(variable)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Whether the variable is one of those whose names depend on the source. */
  boolean declares(String variable) {
    return false;
  }
}
