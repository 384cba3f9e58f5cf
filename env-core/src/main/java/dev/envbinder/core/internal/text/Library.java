package dev.envbinder.core.internal.text;

/** The optional libraries, and what to tell a user who lacks one. */
public enum Library {
  JACKSON(
      "com.fasterxml.jackson.databind.ObjectMapper",
      "com.fasterxml.jackson.core:jackson-databind",
      "com.fasterxml.jackson.databind"),
  SNAKEYAML("org.yaml.snakeyaml.Yaml", "org.yaml:snakeyaml", "org.yaml.snakeyaml"),
  HIBERNATE_VALIDATOR(
      "org.hibernate.validator.HibernateValidator",
      "org.hibernate.validator:hibernate-validator",
      "org.hibernate.validator");

  private final String probe;
  private final String coordinates;
  private final String module;

  Library(String probe, String coordinates, String module) {
    this.probe = probe;
    this.coordinates = coordinates;
    this.module = module;
  }

  /** Whether the code of the given class can use the library. */
  public boolean isVisibleTo(Class<?> user) {
    try {
      return user.getModule()
          .canRead(Class.forName(probe, false, user.getClassLoader()).getModule());
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  /** Returns the fix, as in {@code "reading YAML " + advice()}. */
  public String advice() {
    return "needs the dependency "
        + coordinates
        + " (on the module path, also \"requires "
        + module
        + "\")";
  }
}
