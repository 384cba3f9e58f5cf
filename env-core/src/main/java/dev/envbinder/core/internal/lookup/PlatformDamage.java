package dev.envbinder.core.internal.lookup;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.source.ServiceLinks;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.Masking;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes what Docker, Kubernetes, an editor or the JDK did to a value that was meant well. */
public final class PlatformDamage {
  private static final String KEPT_QUOTES =
      "The quotes are part of the value, as with docker run --env-file: remove them";

  private PlatformDamage() {}

  static Warning serviceLink(Found found) {
    return Warning.strict(
        invalid(
            found,
            "is a Kubernetes service link, and counts as unset. Set it explicitly, or set"
                + " enableServiceLinks: false"));
  }

  /**
   * Returns the warnings for a text that converted to a value that is probably not what was meant.
   *
   * @param secret is asked only once there is something to say
   */
  public static List<Warning> of(
      Found found, Converter<?> converter, Object value, Predicate<Found> secret) {
    List<Warning> warnings = new ArrayList<>();
    Object content = value instanceof Secret<?> wrapped ? wrapped.reveal() : value;
    // A converter may take the quotes off, as JSON's does.
    if (hasKeptQuotes(found.text, found.origin)
        && String.valueOf(content).indexOf(found.text.charAt(0)) >= 0) {
      warnings.add(Warning.strict(invalid(found, "is in quotes. " + KEPT_QUOTES)));
    } else if (hidesHost(value)) {
      String message =
          "has an underscore in its host name, so URI.getHost() gives null and many clients fail."
              + " Give the host a name with a hyphen";
      warnings.add(Warning.strict(invalid(found, message)));
    }
    if (endsItsOnlyLine(found.text)
        && secret.test(found)
        && keepsLineEnd(found.text, converter, value)) {
      String message =
          "is a secret that ends in a line end, which is kept as part of it. If echo added that,"
              + " make the secret again with printf or echo -n";
      warnings.add(Warning.advisory(invalid(found, message)));
    }
    if (!found.rest().isEmpty() && (secret.test(found) || Masking.hasHiddenPart(found.text))) {
      Origin next = Origin.ofLine(found.origin.place(), found.origin.line() + 1);
      String message =
          "holds a secret that seems to go on at "
              + next
              + ", and is read only up to there."
              + " Put it on one line, or in quotes";
      warnings.add(Warning.advisory(invalid(found, message)));
    }
    Matcher reference = keptReference(found.text, found.origin);
    if (reference != null) {
      String lead =
          BadReference.to(reference.group(1), found.text, reference.start(), reference.end());
      Problem problem = invalid(found, lead + ", which Kubernetes left as text. " + Kubernetes.FIX);
      warnings.add(
          new Warning(
              secret.test(found) ? BadReference.masked(problem) : problem,
              reference.group().equals(found.text.strip())));
    }
    return warnings;
  }

  /** Returns a sentence to follow the refusal of the text, or empty text. */
  static String hint(String text, @Nullable Origin origin) {
    if (hasKeptQuotes(text, origin)) {
      return ". " + KEPT_QUOTES;
    } else if (keptReference(text, origin) != null) {
      return ". Kubernetes left a $(NAME) in it as text. " + Kubernetes.FIX;
    }
    return ServiceLinks.looksLikeLink(text)
        ? ". If Kubernetes set it for a Service of that name, set enableServiceLinks: false"
        : "";
  }

  /** Apart, so that a value with no reference compiles no pattern. */
  private static final class Kubernetes {
    static final String FIX = "Define that variable earlier in the container's env";

    /** Within text, a name in lower case is a shell's command, as is a plain word anywhere. */
    static final Pattern REFERENCE =
        Pattern.compile(
            "(?<!\\$)\\$\\(([A-Z_][A-Z0-9_]*+|(?<=^..)(?![a-z]++\\))[A-Za-z][\\w.-]*+(?=\\)$))\\)");
  }

  private static @Nullable Matcher keptReference(String text, @Nullable Origin origin) {
    if (!text.contains("$(") || !isFromPlatform(origin) || isMounted(origin)) {
      return null;
    }
    Matcher reference = Kubernetes.REFERENCE.matcher(text);
    return reference.find() ? reference : null;
  }

  private static boolean isMounted(@Nullable Origin origin) {
    return origin != null && origin.isSecret();
  }

  /** What survives a file's own quoting was meant, as was the text of a default. */
  private static boolean isFromPlatform(@Nullable Origin origin) {
    return origin != null && origin.line() == 0 && !origin.equals(Origin.DEFAULT);
  }

  private static boolean hasKeptQuotes(String text, @Nullable Origin origin) {
    if (text.length() < 2 || !isFromPlatform(origin)) {
      return false;
    }
    char quote = text.charAt(0);
    return (quote == '"' || quote == '\'')
        && text.indexOf(quote, 1) == text.stripTrailing().length() - 1;
  }

  private static boolean endsItsOnlyLine(String text) {
    String line = text.stripTrailing();
    return (text.endsWith("\n") || text.endsWith("\r"))
        && line.indexOf('\n') < 0
        && line.indexOf('\r') < 0;
  }

  private static boolean keepsLineEnd(String text, Converter<?> converter, Object value) {
    try {
      return !Objects.deepEquals(converter.parse(text.stripTrailing()), value);
    } catch (RuntimeException needsIt) {
      return false;
    }
  }

  private static boolean hidesHost(Object value) {
    if (value instanceof Collection<?> items) {
      for (Object item : items) {
        if (hidesHost(item)) {
          return true;
        }
      }
    } else if (value instanceof Secret<?> secret) {
      return hidesHost(secret.reveal());
    } else if (value instanceof URI uri && uri.getHost() == null) {
      String authority = uri.getRawAuthority();
      return authority != null && authority.lastIndexOf('_') > authority.lastIndexOf('@');
    }
    return false;
  }

  private static Problem invalid(Found found, String message) {
    return found.problem(Problem.Kind.INVALID, message);
  }
}
