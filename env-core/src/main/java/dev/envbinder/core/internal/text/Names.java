package dev.envbinder.core.internal.text;

import java.util.Locale;

/** The spelling of variable names. */
public final class Names {
  private Names() {}

  /** Gives {@code POOL_SIZE} for {@code poolSize}, {@code pool-size} and {@code pool.size}. */
  public static String upperSnake(String name) {
    StringBuilder out = new StringBuilder(name.length() + 4);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (startsWord(name, i)) {
        out.append('_');
      }
      out.append(c == '-' || c == '.' || c == ' ' ? '_' : c);
    }
    return out.toString().toUpperCase(Locale.ROOT);
  }

  /** Whether a {@code .env} file can hold the name: letters, digits, {@code _ . -}. */
  public static boolean isValid(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isNameCharacter(name.charAt(i))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  public static boolean isNameCharacter(char c) {
    return c == '_' || c == '.' || c == '-' || Character.isLetterOrDigit(c);
  }

  /** An acronym is one word, and so is its plural: {@code baseURL}, {@code allowedIPs}. */
  private static boolean startsWord(String name, int i) {
    if (i == 0 || !Character.isUpperCase(name.charAt(i))) {
      return false;
    }
    if (isLowerCase(name, i - 1)) {
      return true;
    }
    char before = name.charAt(i - 1);
    if (Character.isDigit(before)) {
      return !name.equals(name.toUpperCase(Locale.ROOT));
    }
    boolean plural = name.startsWith("s", i + 1) && !isLowerCase(name, i + 2);
    return Character.isUpperCase(before) && isLowerCase(name, i + 1) && !plural;
  }

  private static boolean isLowerCase(String name, int i) {
    return i < name.length() && Character.isLowerCase(name.charAt(i));
  }
}
