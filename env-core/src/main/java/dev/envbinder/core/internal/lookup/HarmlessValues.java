package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.core.internal.text.Names;
import java.util.regex.Pattern;

/** Recognizes the values that are no secret, although a word of their name suggests one. */
public final class HarmlessValues {
  private static final int LONGEST_PATH = 200;
  private static final Pattern MEASURE =
      Pattern.compile(
          "(.*_)?(MAX|MIN|LIMIT|SIZES?|CHARS|CHARACTERS|BURST|HISTORY|LENGTH|LEN|COUNT|TTL|TIMEOUT|MS|MILLIS|SECS?|SECONDS|MINS"
              + "|MINUTES|HOURS|DAYS|BITS|BYTES|DIGITS|AGE|EXPIRY|EXPIRES(_IN)?|EXPIRATION|LIFETIME"
              + "|LIFESPAN|VALIDITY|DURATION|INTERVAL|DELAY|PERIOD|WINDOW|SKEW|LEEWAY|RETRIES"
              + "|ATTEMPTS|ROUNDS|ITERATIONS|COST|STRENGTH|PORT|RATE|RATIO|PERCENT|BUDGET|QUOTA"
              + "|CAPACITY|THRESHOLD|LEVEL|(TOKENS|KEYS)_PER_[A-Z]+"
              + "|(MAX|MIN|NUM|TOTAL)_?([A-Z]+_){0,2}(TOKENS|KEYS|PASSWORDS|SECRETS)"
              + "|(PROMPT|COMPLETION|CONTEXT|INPUT|OUTPUT)_TOKENS)");
  private static final Pattern SWITCH =
      Pattern.compile("(.*_)?((EN|DIS)ABLED?|USE|REQUIRED?|ALLOW|SKIP|VERIFY|VALIDATE)(_.*)?");
  private static final Pattern PATH =
      Pattern.compile(
          "(/|\\.{1,2}/|~/|[A-Za-z]:\\\\|classpath:|file:)[^+=\\n]*"
              + "|[\\w/.-]+\\.([a-z][a-z0-9]{1,3}|pkcs\\d+|keystore|keytab|jceks|properties|secret)"
              + "|[a-z._-]+(/[a-z0-9._-]+)+");
  private static final Pattern IMAGE = Pattern.compile("[\\w./:-]+@sha(256|512):\\p{XDigit}+");

  private HarmlessValues() {}

  /** Whether the text is a path, and not a secret that was pasted in the place of one. */
  public static boolean isPlainlyPath(String text) {
    return text.length() <= LONGEST_PATH && PATH.matcher(text).matches();
  }

  /** Whether the name counts or measures, as {@code MAX_TOKENS} does and {@code PIN} does not. */
  static boolean measures(String name) {
    return MEASURE.matcher(Names.upperSnake(name)).matches();
  }

  /** With no type to go by, both the name and the text must say so. */
  static boolean isMeasureOrSwitch(String name, String text) {
    if (text.matches("(?i)true|false|yes|no|on|off|0|1")
        && SWITCH.matcher(Names.upperSnake(name)).matches()) {
      return true;
    }
    return text.matches("(?i)\\d{1,12}(\\.\\d+)?([nmu]?s|[mhdw]|[kmgt]i?b?)?") && measures(name);
  }

  /** Whether the text says where something is kept: in a file, or in an image. */
  static boolean isLocation(String name, String text) {
    String upper = Names.upperSnake(name);
    return (upper.matches(".*_(FILE|PATH|DIR)") && isPlainlyPath(text))
        || (IMAGE.matcher(text).matches() && !Masking.hasHiddenPart(text))
        || (upper.contains("IMAGE") && text.matches("sha256:\\p{XDigit}{64}"));
  }
}
