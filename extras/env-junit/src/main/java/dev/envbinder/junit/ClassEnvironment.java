package dev.envbinder.junit;

import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link WithEnv} annotations of a test class ask for. It is for a framework that builds
 * the code under test outside the test's own calls, as Spring does. Two are equal if their
 * annotations are. Immutable.
 */
public final class ClassEnvironment {
  private final List<WithEnv> annotations;

  private ClassEnvironment(List<WithEnv> annotations) {
    this.annotations = annotations;
  }

  /** Returns null if no annotation applies to the whole class. */
  public static @Nullable ClassEnvironment of(Class<?> testClass) {
    List<WithEnv> annotations = Annotations.farthestFirst(testClass);
    return annotations.isEmpty() ? null : new ClassEnvironment(annotations);
  }

  /** Returns the class's methods that have annotations of their own, which are no part of this. */
  public static List<Method> annotatedMethods(Class<?> testClass) {
    return Annotations.methodsOf(testClass);
  }

  /** Returns a snapshot of {@link Sources#process} under the annotations. */
  public Source snapshot() {
    TestEnvironment environment = new TestEnvironment();
    try {
      environment.open(annotations);
      return Sources.process().snapshot();
    } finally {
      environment.close();
    }
  }

  /** Returns whether the annotations hide the machine, and so its {@code .env} files too. */
  public boolean isIsolated() {
    return TestEnvironment.isIsolated(annotations);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassEnvironment that && annotations.equals(that.annotations);
  }

  @Override
  public int hashCode() {
    return annotations.hashCode();
  }
}
