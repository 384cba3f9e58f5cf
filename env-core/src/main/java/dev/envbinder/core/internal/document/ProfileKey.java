package dev.envbinder.core.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A top-level key in Quarkus's form, {@code %dev,test.port}, or a mapping under {@code "%prod"}.
 *
 * @param entries what it says, as top-level entries without the profiles
 */
record ProfileKey(List<String> profiles, List<Node> entries) {

  /** Returns null for an ordinary entry. */
  static @Nullable ProfileKey of(Node entry) {
    String typed = entry.key();
    if (!typed.startsWith("%")) {
      return null;
    }
    int dot = typed.indexOf('.');
    List<String> profiles =
        KeySyntax.commaSeparated(typed.substring(1, dot < 0 ? typed.length() : dot));
    if (profiles.isEmpty() || !Profiles.areNames(profiles)) {
      return null;
    }
    String key = dot < 0 ? "" : typed.substring(dot + 1);
    if (!key.isEmpty()) {
      return new ProfileKey(profiles, List.of(entry.under(key, entry.line())));
    }
    boolean holdsKeys = entry.form() == Node.Form.MAPPING || entry.form() == Node.Form.NULL;
    return holdsKeys ? new ProfileKey(profiles, entry.children()) : null;
  }
}
