package dev.envbinder.core.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * The optional libraries, and what to tell a user who lacks one. A version is known by a class that
 * came with it, since a shaded jar keeps no manifest.
 */
public enum Library {
  JACKSON(
      "com.fasterxml.jackson.core:jackson-databind 2.12 or later, or"
          + " tools.jackson.core:jackson-databind 3.0 or later",
      "\"requires com.fasterxml.jackson.databind\" or \"requires tools.jackson.databind\""),
  SNAKEYAML("org.yaml:snakeyaml 1.30 or later", "\"requires org.yaml.snakeyaml\""),
  HIBERNATE_VALIDATOR(
      "org.hibernate.validator:hibernate-validator 7.0 or later",
      "\"requires org.hibernate.validator\"");

  private final String coordinates;
  private final String requires;

  Library(String coordinates, String requires) {
    this.coordinates = coordinates;
    this.requires = requires;
  }

  /** Whether the code of the given class can use the library, in a version that works. */
  public boolean isVisibleTo(Class<?> user) {
    if (this == JACKSON) {
      return hasJackson2(user) || hasJackson3(user);
    } else if (this == SNAKEYAML) {
      return find("org.yaml.snakeyaml.events.CommentEvent", user) != null;
    }
    // Before 7.0 the provider implements javax.validation.
    Class<?> provider = find("org.hibernate.validator.HibernateValidator", user);
    Class<?> contract = find("jakarta.validation.spi.ValidationProvider", user);
    return provider != null && contract != null && contract.isAssignableFrom(provider);
  }

  public static boolean hasJackson2(Class<?> user) {
    return find("com.fasterxml.jackson.databind.cfg.CoercionConfig", user) != null
        && find("com.fasterxml.jackson.core.StreamReadCapability", user) != null;
  }

  public static boolean hasJackson3(Class<?> user) {
    return find("tools.jackson.databind.cfg.CoercionConfig", user) != null
        && find("tools.jackson.core.StreamReadCapability", user) != null;
  }

  /** Returns the fix, as in {@code "reading YAML " + advice()}. */
  public String advice() {
    return "needs the dependency " + coordinates + " (on the module path, also " + requires + ")";
  }

  /** Returns the fix for a library that is there, but lacks a jar or has jars that do not match. */
  public String advice(LinkageError failure) {
    return advice()
        + ", with the versions of its own dependencies that it asks for; it failed on "
        + failure.getMessage();
  }

  private static @Nullable Class<?> find(String name, Class<?> user) {
    try {
      Class<?> found = Class.forName(name, false, user.getClassLoader());
      return user.getModule().canRead(found.getModule()) ? found : null;
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }
}
