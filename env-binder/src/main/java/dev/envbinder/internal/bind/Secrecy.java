package dev.envbinder.internal.bind;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.SecretValues;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.internal.model.SettingModel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows which settings of one bind hold part of a secret, whatever their declarations say. */
public final class Secrecy {
  private final SecretValues values;

  Secrecy(List<SettingModel> variables, List<Source> layers) {
    Set<String> names = new HashSet<>();
    Set<String> declared = new HashSet<>();
    for (SettingModel variable : variables) {
      names.addAll(variable.names);
      // A setting whose name looks secret is one under its other names too.
      if (variable.secret || (variable.names.size() > 1 && isSecretByItself(variable))) {
        declared.addAll(variable.names);
      }
    }
    layers.forEach(
        layer -> layer.names().stream().filter(Masking::looksSecret).forEach(names::add));
    values = new SecretValues(layers, names, declared);
  }

  /** Whether the variable is declared secret, or one of its names looks so. */
  public static boolean isSecretByItself(SettingModel variable) {
    return variable.secret || variable.names.stream().anyMatch(Masking::looksSecret);
  }

  boolean isSecret(SettingModel variable, @Nullable Found found) {
    return found == null
        || variable.secret
        || values.isSecret(found.name, found.text, found.origin);
  }
}
