package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.text.Masking;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Words a fault that quotes a reference from a value's own text, which may be part of a password
 * such as <code>pa${ss}word</code>. The layer that words it cannot know what a config declares
 * secret, so the quoted parts follow fixed phrases, at which {@link #masked} cuts them off.
 */
public final class BadReference {
  private static final String QUOTED_NAME = "refers to $";
  private static final String QUOTED_MESSAGE = ", with the message: ";
  private static final String SEPARATORS = ":@/=&?;, \t\"'";
  private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]*");

  private BadReference() {}

  /**
   * Returns the start of a complaint, such as <code>refers to ${HOST}</code>, for the reference to
   * a name that stands between two indexes of a value's text.
   */
  public static String to(String name, String text, int start, int end) {
    boolean setOff =
        (start == 0 || SEPARATORS.indexOf(text.charAt(start - 1)) >= 0)
            && (end >= text.length() || SEPARATORS.indexOf(text.charAt(end)) >= 0);
    // Nobody's password is ${DB_PASSWORD}, and its operator needs that name.
    if (setOff && VARIABLE.matcher(name).matches() && Masking.looksSecret(name)) {
      return "refers to " + name;
    }
    if (!setOff && Masking.isHidden(text, start)) {
      return "refers to " + Masking.MASK;
    }
    return QUOTED_NAME + (text.startsWith("$(", start) ? "(" + name + ")" : "{" + name + "}");
  }

  /** Returns the end of a complaint that repeats the word of <code>${NAME?word}</code>. */
  public static String saying(String message) {
    return QUOTED_MESSAGE + message;
  }

  /** Returns the variable's faults as they may be shown. */
  public static List<Problem> faultsOf(Found found, boolean secret) {
    return secret ? found.faults.stream().map(BadReference::masked).toList() : found.faults;
  }

  /** Returns the problem as it may be shown if its variable is a secret. */
  public static Problem masked(Problem problem) {
    String message = problem.message();
    int saying = message.indexOf(QUOTED_MESSAGE);
    message = saying < 0 ? message : message.substring(0, saying);
    int name = message.indexOf(QUOTED_NAME);
    if (name >= 0) {
      int end = Math.max(message.lastIndexOf("}, which "), message.lastIndexOf("), which "));
      String complaint = end < name ? "" : message.substring(end + 1);
      message = message.substring(0, name) + "refers to " + Masking.MASK + complaint;
    }
    return Problem.of(problem.kind(), problem.name(), message)
        .withOrigin(problem.origin())
        .withCause(problem.cause());
  }
}
