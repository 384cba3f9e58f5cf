package dev.envbinder.definition;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.Limits;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Substitution in text. Results are bounded, since chained replacements grow exponentially. */
final class Constants {
  static final String INSTALL_DIR = "INSTALLDIR";

  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^${}]*+)}");

  private Constants() {}

  /** Replaces each known {@code ${NAME}}, in one pass. The subject is named in a refusal. */
  static String expand(String subject, String text, Map<String, String> constants) {
    StringBuilder out = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    while (reference.find()) {
      String value = constants.getOrDefault(reference.group(1), reference.group());
      reference.appendReplacement(out, "");
      checkLength(subject, out.append(value).length());
    }
    return reference.appendTail(out).toString();
  }

  static String replace(String subject, String text, String pattern, String replacement) {
    checkLength(subject, lengthAfter(text, pattern, replacement));
    return text.replace(pattern, replacement);
  }

  /** Returns the length that replacing the pattern, which is not empty, would give. */
  static long lengthAfter(String text, String pattern, String replacement) {
    long length = text.length();
    for (int i = text.indexOf(pattern); i >= 0; i = text.indexOf(pattern, i + pattern.length())) {
      length += replacement.length() - pattern.length();
    }
    return length;
  }

  private static void checkLength(String subject, long length) {
    if (length > Limits.VALUE) {
      throw new EnvException(
          Problem.of(Problem.Kind.LIMIT, subject, "the substituted text " + Limits.PAST_VALUE));
    }
  }
}
