package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes the settings with which a framework brings in other files or profiles. */
final class FrameworkImports {
  private static final String GROUP = "SPRING_PROFILES_GROUP_";
  private static final Set<String> OF_PROFILES =
      Set.of(
          "SPRING_PROFILES_INCLUDE",
          "QUARKUS_CONFIG_PROFILE_PARENT",
          "SMALLRYE_CONFIG_PROFILE_PARENT");
  private static final Set<String> OF_FILES =
      Set.of(
          "SPRING_CONFIG_IMPORT",
          "SPRING_CONFIG_LOCATION",
          "SPRING_CONFIG_ADDITIONAL_LOCATION",
          "SPRING_CONFIG_ADDITIONALLOCATION",
          "SPRING_CONFIG_NAME",
          "SPRING_APPLICATION_JSON",
          "QUARKUS_CONFIG_LOCATIONS",
          "SMALLRYE_CONFIG_LOCATIONS",
          "MICRONAUT_CONFIG_FILES",
          "MICRONAUT_APPLICATION_JSON");

  private FrameworkImports() {}

  static boolean isImport(String name, Profiles profiles) {
    if (!name.startsWith(GROUP)) {
      return OF_FILES.contains(name) || OF_PROFILES.contains(name);
    }
    String group = name.substring(GROUP.length());
    for (String profile : profiles.active()) {
      if (KeySyntax.name(profile, Dialect.APPLICATION).equals(group)) {
        return true;
      }
    }
    return !profiles.named();
  }

  static boolean isEmpty(@Nullable String text) {
    return text == null || text.isEmpty() || text.equals("[]");
  }

  static Problem notFollowed(String name, Origin origin) {
    String message =
        OF_FILES.contains(name)
            ? "brings in settings that are not read here; add them with Sources.layered"
            : "brings in profiles that are not made active here; name each of them yourself";
    return Problem.of(Problem.Kind.INVALID, name, message).withOrigin(origin);
  }
}
