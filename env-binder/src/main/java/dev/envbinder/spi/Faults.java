package dev.envbinder.spi;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.List;

/** What to tell a user whose build gave no working binder. */
final class Faults {
  private static final String SHRINKER_FIX =
      "give ProGuard or R8 the rules in META-INF/proguard of your classes and of EnvBinder's jars";

  private Faults() {}

  static RuntimeException noBinder(Class<?> type) {
    List<String> fixes =
        List.of(
            "it must have an @Env or @EnvGroup member or be marked @EnvConfig, and be neither"
                + " local, abstract nor generic",
            "Maven: add dev.envbinder:env-processor to the annotationProcessorPaths of"
                + " maven-compiler-plugin; from JDK 23 on, a plain dependency does not run it",
            "Gradle: add annotationProcessor \"dev.envbinder:env-processor\" (for tests,"
                + " testAnnotationProcessor)",
            "Kotlin: run env-processor through kapt",
            "\"java Main.java\" runs no annotation processor: compile with javac -processorpath first",
            "IDE: enable annotation processing, and rebuild",
            "a shrunk jar must keep the type's name and its _Binder class: " + SHRINKER_FIX);
    return new EnvException(
        "No binder was generated for " + type.getName(),
        List.of(Problem.of(Problem.Kind.NOT_FOUND, "", String.join("; ", fixes))));
  }

  static RuntimeException unreachable(String kind, Class<?> owner, String name, Exception cause) {
    return new IllegalStateException(
        "Cannot reach the "
            + kind
            + " "
            + owner.getName()
            + "."
            + name
            + ": recompile the config type; if the jar was shrunk, "
            + SHRINKER_FIX
            + "; and if "
            + owner.getPackageName()
            + " is in another module, open it"
            + (kind.equals("field") ? " or give the field a public getter and setter" : ""),
        cause);
  }
}
