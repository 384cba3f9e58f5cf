package dev.envbinder.bind;

import dev.envbinder.core.Source;
import dev.envbinder.lookup.Found;
import dev.envbinder.lookup.Subject;
import dev.envbinder.shape.Variable;
import dev.envbinder.text.Masking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows which values of one bind hold part of a secret, whatever their own declarations say. */
public final class Secrecy {
  private final Set<String> secretNames = new HashSet<>();

  private final List<Source> layers;

  Secrecy(List<Variable> variables, List<Source> layers) {
    this.layers = layers;
    for (Variable variable : variables) {
      if (variable.secret) {
        secretNames.addAll(variable.names);
      }
      for (Source layer : layers) {
        Found found = Found.in(List.of(layer), variable.names, false, new ArrayList<>());
        if (found != null && isSecretByItself(variable, found.text)) {
          secretNames.add(found.name);
          secretNames.addAll(found.origin.references());
        } else if (found != null) {
          addCredentials(found);
        }
      }
    }
  }

  boolean isSecret(Variable variable, @Nullable Found found) {
    return found == null
        || secretNames.contains(found.name)
        || isSecretByItself(variable, found.text)
        || !Collections.disjoint(secretNames, found.origin.references())
        || Subject.of(found, false).isSecret()
        || repeatsCredentials(found);
  }

  /** Whether the variable is declared secret, or one of its names looks so. */
  public static boolean isSecretByItself(Variable variable) {
    return isSecretByItself(variable, "");
  }

  private static boolean isSecretByItself(Variable variable, String text) {
    return variable.secret
        || variable.names.stream().anyMatch(name -> Masking.looksSecret(name, text));
  }

  /** With {@code URL=pg://me:${P}@db}, P is a secret. */
  private void addCredentials(Found found) {
    for (Found ingredient : ingredients(found)) {
      if (Masking.hiddenParts(found.text, false).stream()
          .anyMatch(hidden -> hidden.contains(ingredient.text))) {
        secretNames.add(ingredient.name);
      }
    }
  }

  /** With {@code ${URL%@*}}, credentials no longer look like any. */
  private boolean repeatsCredentials(Found found) {
    String shown = Masking.show(found.text, false);
    return ingredients(found).stream()
        .anyMatch(
            ingredient ->
                !Masking.scrub(shown, Masking.hiddenParts(ingredient.text, false)).equals(shown));
  }

  private List<Found> ingredients(Found found) {
    return found.origin.references().stream()
        .map(name -> Found.in(layers, List.of(name), false, new ArrayList<>()))
        .filter(Objects::nonNull)
        .toList();
  }
}
