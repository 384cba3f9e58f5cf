package dev.envbinder.cli;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.SecretValues;
import dev.envbinder.core.internal.text.Masking;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Decides what to show of values where no config type declares the secrets. */
final class Secrets {
  private final SecretValues secrets;

  Secrets(Inputs inputs, Source layered) {
    Set<String> mounted = new HashSet<>();
    inputs.secretDirectories().forEach(directory -> mounted.addAll(directory.names()));
    secrets = new SecretValues(layered.layers(), inputs.names(), mounted);
  }

  /** Returns, for each value that cannot be shown whole, the line of text that can. */
  Map<String, String> masksOf(Source values) {
    Map<String, String> masks = new LinkedHashMap<>();
    values
        .toMap()
        .forEach(
            (name, text) -> {
              boolean secret = secrets.isSecret(name, text, values.origin(name));
              if (!text.isEmpty() && (secret || SecretValues.hasHiddenPart(text))) {
                masks.put(name, Masking.show(text, secret));
              }
            });
    return masks;
  }
}
