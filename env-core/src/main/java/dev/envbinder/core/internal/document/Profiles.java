package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * The profiles that an application runs with.
 *
 * @param active a later one wins over an earlier one
 * @param named whether somebody chose them, or they are the default
 */
public record Profiles(List<String> active, boolean named) {
  /** The settings that choose profiles in Spring Boot, Quarkus and Micronaut. */
  public static final List<String> SETTINGS =
      List.of("SPRING_PROFILES_ACTIVE", "QUARKUS_PROFILE", "MICRONAUT_ENVIRONMENTS");

  /** Names the profiles for when none of the {@link #SETTINGS} does. */
  static final String DEFAULT_SETTING = "SPRING_PROFILES_DEFAULT";

  /** Takes texts that each name one profile, or several with commas between them. */
  public static Profiles of(String... texts) {
    List<String> names = new ArrayList<>();
    for (String text : texts) {
      names.addAll(KeySyntax.commaSeparated(text));
    }
    if (!areNames(names)) {
      String message = "A profile's name must be only letters, digits and _ . - + @";
      throw new EnvException(Problem.of(Problem.Kind.INVALID, "", message));
    }
    return names.isEmpty()
        ? new Profiles(List.of("default"), false)
        : new Profiles(List.copyOf(new LinkedHashSet<>(names)), true);
  }

  static boolean areChosenBy(String setting) {
    return SETTINGS.contains(setting) || setting.equals(DEFAULT_SETTING);
  }

  /** Whether the variable is Quarkus's for an active profile, as {@code _DEV_PORT} is. */
  boolean arePrefixOf(String variable) {
    boolean marked = named && (variable.startsWith("_") || variable.startsWith("%"));
    for (int i = 0; marked && i < active.size(); i++) {
      if (variable.startsWith(KeySyntax.name(active.get(i), Dialect.APPLICATION) + "_", 1)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of the latest active profile among the names, or -1 if none is active. */
  int latestOf(List<String> names) {
    int latest = -1;
    for (String name : names) {
      latest = Math.max(latest, active.indexOf(name));
    }
    return latest;
  }

  static boolean areNames(List<String> texts) {
    for (String text : texts) {
      if (!isName(text)) {
        return false;
      }
    }
    return true;
  }

  static boolean isName(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (!Character.isLetterOrDigit(c) && "_.-+@".indexOf(c) < 0) {
        return false;
      }
    }
    return !text.startsWith("@");
  }
}
