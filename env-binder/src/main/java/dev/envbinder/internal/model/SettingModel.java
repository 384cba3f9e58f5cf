package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.lookup.Found;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member that one variable supplies. */
public final class SettingModel extends Member {
  public static final String FILE_SUFFIX = "_FILE";

  public final TypeModel owner;
  public final String type;
  public final Converter<Object> converter;

  /** In the order of trying: its own name, the deprecated ones, then the fallbacks. */
  public final List<String> names = new ArrayList<>(2);

  public List<String> deprecated = List.of();

  /** The {@code NAME_FILE} variables that a secret may come from. */
  public List<String> fileNames = List.of();

  public List<String> choices = List.of();
  public @Nullable String defaultText;
  public String description = "";
  public boolean optional;
  public boolean allowEmpty;
  public boolean secret;
  public boolean fileContents;

  @SuppressWarnings("unchecked") // The mapping extracts values of the type that it converts.
  SettingModel(TypeModel owner, String property, String name, String type, Converter<?> converter) {
    super(property, name);
    this.owner = owner;
    this.type = type;
    this.converter = (Converter<Object>) converter;
    names.add(name);
  }

  /** Returns every name that can supply the value. */
  public List<String> allNames() {
    List<String> all = new ArrayList<>(names);
    all.addAll(fileNames);
    return all;
  }

  /** Returns the default as if a source had supplied it, or null if there is none. */
  public @Nullable Found fromDefault() {
    return defaultText == null ? null : new Found(name, defaultText, Origin.DEFAULT, List.of());
  }

  public boolean isRequired() {
    return defaultText == null && !optional;
  }
}
