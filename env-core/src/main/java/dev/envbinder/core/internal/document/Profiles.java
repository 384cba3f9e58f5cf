package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

  /** Takes texts that each name one profile, or several with commas between them. */
  public static Profiles of(String... texts) {
    Set<String> names = new LinkedHashSet<>();
    for (String text : texts) {
      names.addAll(KeySyntax.commaSeparated(text));
    }
    if (!names.stream().allMatch(Profiles::isName)) {
      String message = "A profile's name must be only letters, digits and _ . - + @";
      throw new EnvException(Problem.of(Problem.Kind.INVALID, "", message));
    }
    return names.isEmpty()
        ? new Profiles(List.of("default"), false)
        : new Profiles(new ArrayList<>(names), true);
  }

  static boolean isName(String text) {
    return !text.startsWith("@")
        && text.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || "_.-+@".indexOf(c) >= 0);
  }
}
