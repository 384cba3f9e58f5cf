package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.ServiceLinks;
import java.net.URI;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Recognizes what Docker, Kubernetes and the JDK do to a value that was typed correctly. */
final class PlatformDamage {
  private static final String KEPT_QUOTES =
      "The quotes are part of the value, as with docker run --env-file: remove them";

  private PlatformDamage() {}

  /** Whether the value is a confirmed service link; if so, adds the warning. */
  static boolean isServiceLink(Found found, Source layer, Collection<Problem> warnings) {
    if (!ServiceLinks.isLink(found.name, found.text, layer)) {
      return false;
    }
    warn(
        found,
        "is a Kubernetes service link, and counts as unset. Set it explicitly, or set"
            + " enableServiceLinks: false",
        warnings);
    return true;
  }

  static void inspect(Found found, Object value, Collection<Problem> warnings) {
    Object content = value instanceof Secret<?> secret ? secret.reveal() : value;
    // A converter may take the quotes off, as JSON's does.
    if (hasKeptQuotes(found.text, found.origin)
        && String.valueOf(content).indexOf(found.text.charAt(0)) >= 0) {
      warn(found, "is in quotes. " + KEPT_QUOTES, warnings);
    } else if (hidesHost(value)) {
      warn(
          found,
          "has an underscore in its host name, so URI.getHost() gives null and many clients fail."
              + " Give the host a name with a hyphen",
          warnings);
    }
  }

  /** Returns a sentence to follow the refusal of the text, or empty text. */
  static String hint(String text, @Nullable Origin origin) {
    if (hasKeptQuotes(text, origin)) {
      return ". " + KEPT_QUOTES;
    }
    return ServiceLinks.looksLikeLink(text)
        ? ". If Kubernetes set it for a Service of that name, set enableServiceLinks: false"
        : "";
  }

  /** Quotes that survive a file's own quoting were meant, as were those of a default. */
  private static boolean hasKeptQuotes(String text, @Nullable Origin origin) {
    if (text.length() < 2 || origin == null || origin.line() > 0 || origin.equals(Origin.DEFAULT)) {
      return false;
    }
    char quote = text.charAt(0);
    return (quote == '"' || quote == '\'')
        && text.indexOf(quote, 1) == text.stripTrailing().length() - 1;
  }

  private static boolean hidesHost(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().anyMatch(PlatformDamage::hidesHost);
    }
    if (value instanceof Secret<?> secret) {
      return hidesHost(secret.reveal());
    }
    if (value instanceof URI uri && uri.getHost() == null) {
      String authority = uri.getRawAuthority();
      return authority != null && authority.lastIndexOf('_') > authority.lastIndexOf('@');
    }
    return false;
  }

  private static void warn(Found found, String message, Collection<Problem> warnings) {
    warnings.add(Problem.of(Problem.Kind.INVALID, found.name, message).withOrigin(found.origin));
  }
}
