package dev.envbinder.core.internal.document;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A top-level key in Quarkus's form, {@code %dev,test.port}, or a mapping under {@code "%prod"}.
 *
 * @param entries what it says, as top-level entries without the profiles
 */
record ProfileKey(List<String> profiles, List<Node> entries) {
  private static final Pattern PREFIX = Pattern.compile("%([\\p{L}\\d_, -]++)(\\.|$)");

  /** Returns null for an ordinary entry. */
  static @Nullable ProfileKey of(Node entry) {
    Matcher prefix = entry.key().startsWith("%") ? PREFIX.matcher(entry.key()) : null;
    if (prefix == null || !prefix.lookingAt()) {
      return null;
    }
    String key = entry.key().substring(prefix.end());
    List<String> profiles = KeySyntax.commaSeparated(prefix.group(1));
    if (!key.isEmpty()) {
      return new ProfileKey(profiles, List.of(entry.under(key, entry.line())));
    }
    boolean holdsKeys = entry.form() == Node.Form.MAPPING || entry.form() == Node.Form.NULL;
    return holdsKeys ? new ProfileKey(profiles, entry.children()) : null;
  }
}
