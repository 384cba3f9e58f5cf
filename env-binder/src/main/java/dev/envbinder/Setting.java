package dev.envbinder;

import dev.envbinder.internal.describe.Catalog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a config type declares about one variable. It holds no secret. Immutable. */
public final class Setting {
  private final Catalog.Item item;

  Setting(Catalog.Item item) {
    this.item = item;
  }

  /**
   * Returns the full name. In a list of groups it holds {@code <n>} for the index, and in a map
   * {@code <key>}: {@code NODES_<n>_HOST}.
   */
  public String name() {
    return item.variable().name;
  }

  /** Returns the type, for people to read: {@code int}, {@code port}, {@code List<URI>}. */
  public String type() {
    return item.variable().type;
  }

  /** Returns the default's text with any secret part masked, or null if there is no default. */
  public @Nullable String defaultValue() {
    return item.defaultText();
  }

  /** Returns whether the variable must be set wherever its {@link #condition} holds. */
  public boolean isRequired() {
    return item.variable().isRequired();
  }

  /** Returns when the variable applies, such as {@code if X_TYPE is s3}; empty text for always. */
  public String condition() {
    return item.condition();
  }

  /** Returns the description, or empty text. */
  public String description() {
    return item.variable().description;
  }

  /** Returns the constraints, for people to read: {@code must be at least 1}, {@code @Email}. */
  public List<String> constraints() {
    return item.constraints();
  }

  /** Returns the names of an enum's constants or of a sealed type's variants; otherwise none. */
  public List<String> choices() {
    return List.copyOf(item.variable().choices);
  }

  /** Returns whether the value is masked, because it is declared secret or its name looks so. */
  public boolean isSecret() {
    return item.isSecret();
  }

  /** Returns the full names of the fallbacks, in order. */
  public List<String> fallbackNames() {
    return item.variable().fallbacks;
  }

  /** Returns the full old names, in order. */
  public List<String> deprecatedNames() {
    return item.variable().deprecated;
  }

  /** Returns the name and the type. */
  @Override
  public String toString() {
    return name() + " (" + type() + ")";
  }
}
