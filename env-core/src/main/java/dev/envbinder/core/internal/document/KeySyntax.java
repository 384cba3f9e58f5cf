package dev.envbinder.core.internal.document;

import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The steps of a key such as {@code nodes[0].labels[app.tier]}, and the names that it gives. */
final class KeySyntax {

  /** A step without its brackets or quotes, and where it ends in its key. */
  record Step(String text, int end, boolean isIndex) {}

  private KeySyntax() {}

  /** Splits at dots, except within Spring's brackets and Quarkus's quotes. */
  static List<Step> steps(String key) {
    List<Step> steps = new ArrayList<>();
    for (int start = 0; ; ) {
      int end = steps.size() == Limits.NESTING ? key.length() : enclosedEnd(key, start);
      if (end > 0 && steps.size() < Limits.NESTING) {
        String text = key.substring(start + 1, end - 1);
        steps.add(new Step(text, end, key.charAt(start) == '[' && isNumber(text)));
      } else {
        end = end > 0 ? end : plainEnd(key, start);
        steps.add(new Step(key.substring(start, end), end, false));
      }
      if (end == key.length()) {
        return steps;
      }
      start = key.charAt(end) == '.' ? end + 1 : end;
    }
  }

  /** Returns the steps joined by dots, which is one text for all spellings of a path. */
  static String path(String key) {
    if (key.indexOf('[') < 0 && key.indexOf('"') < 0) {
      return key;
    }
    StringJoiner path = new StringJoiner(".");
    for (Step step : steps(key)) {
      path.add(step.text());
    }
    return path.toString();
  }

  /** Returns the path as Spring compares it: {@code pool-size} and {@code poolSize} are one. */
  static String relaxed(String path) {
    return path.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the variable that Spring looks for: {@code SHOP_POOLSIZE} for {@code shop.pool-size}.
   */
  static String springName(String path) {
    return path.replace("-", "").replace('.', '_').toUpperCase(Locale.ROOT);
  }

  /** Returns the flat name. That of a literal file keeps all brackets but those of an index. */
  static String name(String key, Dialect dialect) {
    return Names.upperSnake(dialect == Dialect.LITERAL ? withIndexesAsSteps(key) : path(key));
  }

  /** Gives {@code a.0[b]} for {@code a[0][b]}. */
  private static String withIndexesAsSteps(String key) {
    StringBuilder out = new StringBuilder(key.length());
    for (int i = 0; i < key.length(); i++) {
      int end = key.charAt(i) == '[' ? digitsEnd(key, i + 1) : i;
      if (end > i + 1 && key.startsWith("]", end)) {
        out.append('.').append(key, i + 1, end);
        i = end;
      } else {
        out.append(key.charAt(i));
      }
    }
    return out.toString();
  }

  /** Returns the part of the key's flat name that its first characters give. */
  static String nameOfStart(String key, int end, Dialect dialect) {
    String start = key.substring(0, end);
    if (key.equals(key.toUpperCase(Locale.ROOT))) {
      return name(start, dialect);
    }
    // A digit ends a word only in a key that has a small letter somewhere.
    String name = name(start + ".x", dialect);
    return name.substring(0, name.length() - "_X".length());
  }

  /** Returns the parts between commas, without blanks around them and without the empty ones. */
  static List<String> commaSeparated(String text) {
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int comma = text.indexOf(',', start);
      int end = comma < 0 ? text.length() : comma;
      String part = text.substring(start, end).strip();
      if (!part.isEmpty()) {
        parts.add(part);
      }
      start = end + 1;
    }
    return parts;
  }

  /** Whether the key is such as {@code tenants[eu].host}, whose literal name shows no mapping. */
  static boolean hasItemInBrackets(String key) {
    boolean wellFormed = key.indexOf('[') > 0 && path(key).indexOf('[') < 0;
    List<Step> steps = wellFormed ? steps(key) : List.of();
    for (int i = 1; i < steps.size() - 1; i++) {
      if (!steps.get(i).isIndex() && key.charAt(steps.get(i - 1).end()) == '[') {
        return true;
      }
    }
    return false;
  }

  static boolean isNumber(String text) {
    return !text.isEmpty() && digitsEnd(text, 0) == text.length();
  }

  /** Returns the end of Maven's {@code @project.version@} that starts here, or 0 if none does. */
  static int buildTokenEnd(String text, int start) {
    int end = start + 1;
    while (end < text.length() && Names.isNameCharacter(text.charAt(end))) {
      end++;
    }
    return text.startsWith("@", start) && end > start + 1 && text.startsWith("@", end)
        ? end + 1
        : 0;
  }

  private static int digitsEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Returns the end of a step in brackets or quotes that starts here, or 0 if none does. */
  private static int enclosedEnd(String key, int start) {
    boolean quoted = key.startsWith("\"", start);
    if (!quoted && !key.startsWith("[", start)) {
      return 0;
    }
    int end = key.indexOf(quoted ? '"' : ']', start + 1) + 1;
    boolean whole = end == key.length() || key.startsWith(".", end) || key.startsWith("[", end);
    return whole ? end : 0;
  }

  private static int plainEnd(String key, int start) {
    int dot = key.indexOf('.', start);
    int end = dot < 0 ? key.length() : dot;
    int bracket = key.indexOf('[', start);
    boolean startsStep =
        bracket > start
            && bracket < end
            && Names.isNameCharacter(key.charAt(bracket - 1))
            && enclosedEnd(key, bracket) > 0;
    return startsStep ? bracket : end;
  }
}
