package dev.envbinder.cli;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.text.Masking;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which values hold part of a secret, where no config type declares them. */
final class Secrets {
  private final List<Source> layers;

  /** Those that are secret by name or by source, and those that a secret is made of. */
  private final Set<String> secretNames = new HashSet<>();

  Secrets(Inputs inputs, Source layered) {
    layers = layered.layers();
    inputs.secretDirectories().forEach(directory -> secretNames.addAll(directory.names()));
    Set<String> ingredients = new HashSet<>();
    for (String name : inputs.names()) {
      // A shadowed line gives away its ingredients as well as the line that wins.
      for (Source layer : layers) {
        String text = textIn(layer, name);
        layer.origin(name).references().stream()
            .filter(reference -> isSecret(name) || mayBeInHiddenPart(reference, text))
            .forEach(ingredients::add);
      }
    }
    secretNames.addAll(ingredients);
  }

  /** Returns, for each value that cannot be shown whole, the line of text that can. */
  Map<String, String> masksOf(Source values) {
    Map<String, String> masks = new LinkedHashMap<>();
    values
        .toMap()
        .forEach(
            (name, text) -> {
              boolean secret =
                  isSecret(name)
                      || values.origin(name).references().stream().anyMatch(this::holdsSecret);
              if (!text.isEmpty() && (secret || hasHiddenPart(text))) {
                masks.put(name, Masking.show(text, secret));
              }
            });
    return masks;
  }

  private boolean isSecret(String name) {
    return secretNames.contains(name) || Masking.looksSecret(name);
  }

  private boolean holdsSecret(String name) {
    return isSecret(name) || textsOf(name).anyMatch(Secrets::hasHiddenPart);
  }

  /** An operator may have reshaped the ingredient, so one that is not in plain sight counts. */
  private boolean mayBeInHiddenPart(String ingredient, String text) {
    List<String> hidden = Masking.hiddenParts(text, false);
    String shown = Masking.mask(text, false);
    return !hidden.isEmpty()
        && (textsOf(ingredient).noneMatch(shown::contains)
            || textsOf(ingredient)
                .anyMatch(piece -> hidden.stream().anyMatch(part -> part.contains(piece))));
  }

  private Stream<String> textsOf(String name) {
    return layers.stream().map(layer -> textIn(layer, name)).filter(text -> !text.isEmpty());
  }

  private static boolean hasHiddenPart(String text) {
    return !Masking.hiddenParts(text, false).isEmpty();
  }

  /** A faulty value that matters was reported when the values were resolved. */
  private static String textIn(Source layer, String name) {
    try {
      return Objects.requireNonNullElse(layer.get(name), "");
    } catch (EnvException shadowed) {
      return "";
    }
  }
}
