package dev.envbinder.internal.marshal;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.SecretStorage;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Credentials;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.internal.bind.SettingSecrets;
import dev.envbinder.internal.model.SettingModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Objects to the secrets that a write newly puts in a file that everyone can read. */
final class Exposure {
  final List<Problem> warnings = new ArrayList<>();

  private final Flattened config;
  private final TargetFile target;
  private final ReadBack original;
  private final boolean worldReadable;
  private @Nullable Set<String> spelledOut;

  Exposure(Flattened config, TargetFile target, ReadBack original) {
    this.config = config;
    this.target = target;
    this.original = original;
    this.worldReadable = SecretStorage.isWorldReadable(target.path);
  }

  /** Refuses a declared secret that the file does not name yet, and warns of any other. */
  boolean allow(SettingEntry entry, String line) {
    if (!worldReadable || entry.text().isEmpty()) {
      return true;
    }
    SettingModel setting = entry.setting();
    if (setting.secret && Collections.disjoint(original.source.names(), setting.names)) {
      config.refuse(
          line,
          "it is a secret, and everyone can read the file. Restrict the file (chmod 600), or use"
              + " omitSecrets()");
      return false;
    }
    boolean secret = isSecret(entry);
    Set<String> hidden = secret ? Set.of(entry.text()) : Credentials.in(entry.text());
    if (!hidden.isEmpty() && !spelledOut().containsAll(hidden)) {
      String message =
          (secret ? "is a secret" : "holds a password")
              + ", and everyone can read the file that it was written to. Restrict it (chmod 600)";
      warnings.add(
          Problem.of(Problem.Kind.INVALID, line, message)
              .withOrigin(Origin.of(target.path.toString())));
    }
    return true;
  }

  private static boolean isSecret(SettingEntry entry) {
    SettingModel setting = entry.setting();
    return setting.secret
        || (SettingSecrets.isSecret(setting)
            && Secrecy.isSecretByName(
                setting.names, entry.text(), Converted.of(setting.converter, entry.value())));
  }

  /** Returns the secrets that the file shows already, with no help from the environment. */
  private Set<String> spelledOut() {
    if (spelledOut == null) {
      spelledOut = new HashSet<>();
      ReadBack own = new ReadBack(config.root, target.ownValues());
      for (SettingModel setting : own.survey().settings()) {
        Found found = own.resolve(setting).variable();
        if (found != null) {
          spelledOut.addAll(Credentials.in(found.text));
          if (SettingSecrets.isSecret(setting)) {
            spelledOut.add(found.text);
          }
        }
      }
    }
    return spelledOut;
  }
}
