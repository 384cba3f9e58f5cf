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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows which values of one bind hold part of a secret, whatever their own declarations say. */
public final class Secrecy {
  private final Set<String> secretNames = new HashSet<>();

  Secrecy(List<Variable> variables, List<Source> layers) {
    for (Variable variable : variables) {
      if (isSecretByItself(variable)) {
        secretNames.addAll(variable.names);
      }
      for (Source layer : layers) {
        Found found = Found.in(List.of(layer), variable.names, false, new ArrayList<>());
        if (found != null) {
          addIngredients(found, isSecretByItself(variable), layers);
        }
      }
    }
  }

  boolean isSecret(Variable variable, @Nullable Found found) {
    return !Collections.disjoint(secretNames, variable.names)
        || isSecretByItself(variable)
        || (found != null
            && (!Collections.disjoint(secretNames, found.origin.references())
                || Subject.of(found, false).isSecret()));
  }

  /** Whether the variable is declared secret, or one of its names looks so. */
  public static boolean isSecretByItself(Variable variable) {
    return variable.secret || variable.names.stream().anyMatch(Masking::looksSecret);
  }

  /** With {@code URL=pg://me:${P}@db}, or a secret that is {@code ${P}}, P is a secret too. */
  private void addIngredients(Found found, boolean secret, List<Source> layers) {
    for (String name : found.origin.references()) {
      Found ingredient = Found.in(layers, List.of(name), false, new ArrayList<>());
      if (secret
          || (ingredient != null
              && Masking.hiddenParts(found.text, false).stream()
                  .anyMatch(hidden -> hidden.contains(ingredient.text)))) {
        secretNames.add(name);
      }
    }
  }
}
