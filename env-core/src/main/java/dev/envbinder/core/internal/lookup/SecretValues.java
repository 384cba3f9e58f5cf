package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.text.Masking;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Follows references both ways, to tell which values of some layers hold part of a secret. */
public final class SecretValues {
  private final List<Source> layers;

  /** Those that are declared secret, and those that a secret is made of. */
  private final Set<String> secretNames;

  /** Looks for the ingredients of secrets in the values of the given names. */
  public SecretValues(List<Source> layers, Collection<String> names, Set<String> declared) {
    this.layers = layers;
    this.secretNames = new HashSet<>(declared);
    for (String name : names) {
      // A shadowed line gives away its ingredients as well as the line that wins.
      for (Source layer : layers) {
        String text = textIn(layer, name);
        boolean secret = declared.contains(name) || Masking.looksSecret(name, text);
        if (secret || hasHiddenPart(text)) {
          layer.origin(name).references().stream()
              .filter(reference -> secret || mayBeInHiddenPart(reference, text))
              .forEach(secretNames::add);
        }
      }
    }
  }

  /** Whether a value must be masked whole. */
  public boolean isSecret(String name, String text, Origin origin) {
    return secretNames.contains(name)
        || Masking.looksSecret(name, text)
        || origin.references().stream().anyMatch(this::holdsSecret);
  }

  /** An operator can cut credentials out of a URL, so that they no longer look like any. */
  private boolean holdsSecret(String name) {
    return secretNames.contains(name)
        || Masking.looksSecret(name)
        || textsOf(name).anyMatch(SecretValues::hasHiddenPart);
  }

  /** An operator may have reshaped the ingredient, so one that is not in plain sight counts. */
  private boolean mayBeInHiddenPart(String ingredient, String text) {
    List<String> hidden = Masking.hiddenParts(text, false);
    return textsOf(ingredient).noneMatch(Masking.mask(text, false)::contains)
        || textsOf(ingredient)
            .anyMatch(piece -> hidden.stream().anyMatch(part -> part.contains(piece)));
  }

  private Stream<String> textsOf(String name) {
    return layers.stream().map(layer -> textIn(layer, name)).filter(text -> !text.isEmpty());
  }

  public static boolean hasHiddenPart(String text) {
    return !Masking.hiddenParts(text, false).isEmpty();
  }

  /** A faulty value shows no text, so it has none to hide. */
  private static String textIn(Source layer, String name) {
    try {
      return Objects.requireNonNullElse(layer.get(name), "");
    } catch (EnvException faulty) {
      return "";
    }
  }
}
