package dev.envbinder.spi;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.List;

/** What to tell a user whose build gave no working binder. */
final class Faults {
  private Faults() {}

  static RuntimeException noBinder(Class<?> type) {
    List<String> fixes =
        List.of(
            "it must have an @Env or @EnvGroup member or be marked @EnvConfig, and be neither"
                + " local nor abstract",
            "Maven: add dev.envbinder:env-processor to the annotationProcessorPaths of"
                + " maven-compiler-plugin; from JDK 23 on, a plain dependency does not run it",
            "Gradle: add annotationProcessor \"dev.envbinder:env-processor\" (for tests,"
                + " testAnnotationProcessor)",
            "IDE: enable annotation processing, and rebuild",
            "a tool that shrinks or renames classes must keep the type and its _Binder class");
    return new EnvException(
        "No binder was generated for " + type.getName(),
        List.of(Problem.of(Problem.Kind.NOT_FOUND, "", String.join("; ", fixes))));
  }

  static RuntimeException unreachable(Class<?> owner, String field, Exception cause) {
    return new IllegalStateException(
        "Cannot reach the field "
            + owner.getName()
            + "."
            + field
            + ": recompile the config type, and if "
            + owner.getPackageName()
            + " is in another module, open it or give the field a public getter and setter",
        cause);
  }
}
