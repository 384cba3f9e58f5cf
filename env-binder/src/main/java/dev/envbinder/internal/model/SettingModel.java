package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.spi.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A member that one variable supplies. Immutable. */
public final class SettingModel extends Member {
  public static final String FILE_SUFFIX = "_FILE";

  /** The mapping that declares it, and its place among that one's members or else -1. */
  public final Mapping<Object> owner;

  public final int index;

  /** What the documentation calls its type: {@code List<URI>}, {@code long (byte size)}. */
  public final String type;

  public final Converter<Object> converter;

  /** Its own name, the deprecated ones, then the fallbacks. */
  public final List<String> names;

  /** In the order of trying: each of the names, followed by its {@code NAME_FILE} if it has one. */
  public final List<String> allNames;

  public final List<String> deprecated;
  public final List<String> fallbacks;

  /** The {@code NAME_FILE} variables that a secret may come from. */
  public final List<String> fileNames;

  public final List<String> choices;
  public final @Nullable String defaultText;
  public final String description;
  public final boolean optional;

  /** Whether the type supplies a value that has no text, if the setting is missing. */
  public final boolean ownDefault;

  public final boolean allowEmpty;
  public final boolean secret;
  public final boolean fileContents;

  /** A name that any member declares is not a secret's {@code NAME_FILE}. */
  @SuppressWarnings("unchecked") // The mapping extracts values of the type that it converts.
  SettingModel(
      MemberDraft declared,
      Mapping<Object> owner,
      int index,
      Set<String> declaredNames,
      Map<String, String> groupDefaults) {
    super(declared);
    this.owner = owner;
    this.index = index;
    type = declared.type;
    converter = (Converter<Object>) Objects.requireNonNull(declared.converter);
    deprecated = declared.deprecated;
    fallbacks = declared.fallbacks;
    choices = declared.choices;
    defaultText = groupDefaults.getOrDefault(name, declared.defaultText);
    description = declared.description;
    optional = declared.optional;
    ownDefault = declared.ownDefault;
    allowEmpty = declared.allowEmpty;
    secret = declared.secret;
    fileContents = declared.fileContents;
    List<String> plain = new ArrayList<>(List.of(name));
    plain.addAll(deprecated);
    plain.addAll(fallbacks);
    List<String> all = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (String each : plain) {
      all.add(each);
      if (secret && !fileContents && !declaredNames.contains(each + FILE_SUFFIX)) {
        all.add(each + FILE_SUFFIX);
        files.add(each + FILE_SUFFIX);
      }
    }
    names = List.copyOf(plain);
    allNames = List.copyOf(all);
    fileNames = List.copyOf(files);
  }

  /** Returns the default as if a source had supplied it, or null if there is none. */
  public @Nullable Found fromDefault() {
    return defaultText == null ? null : Found.of(name, defaultText, Origin.DEFAULT);
  }

  /** Returns what the text converts to, or null if the converter refuses it. */
  public @Nullable Object valueOf(Found found) {
    try {
      return converter.parse(found.text);
    } catch (RuntimeException refused) {
      return null;
    }
  }

  public boolean isRequired() {
    return defaultText == null && !optional;
  }

  /** Whether a document's mapping can supply it. */
  public boolean isMap() {
    return type.startsWith("Map<") && !isJson();
  }

  public boolean isList() {
    return type.startsWith("List<")
        || type.startsWith("Set<")
        || type.startsWith("EnumSet<")
        || (type.contains("[]") && !type.startsWith("byte[]"));
  }

  public boolean isJson() {
    return type.endsWith(" (json)");
  }
}
