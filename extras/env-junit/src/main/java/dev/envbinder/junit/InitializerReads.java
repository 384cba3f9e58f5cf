package dev.envbinder.junit;

import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/**
 * Before 5.12, JUnit builds a test's instance without saying for which method, so its constructor
 * cannot get that method's variables. This empty layer notes what the constructor asks for, and the
 * test fails if its own annotations would have changed an answer.
 */
final class InitializerReads implements Source {
  private static final Namespace NAMESPACE = Namespace.create(InitializerReads.class);

  private final Set<String> asked = ConcurrentHashMap.newKeySet();
  private volatile boolean listed;

  private InitializerReads() {}

  @Override
  public @Nullable String get(String name) {
    asked.add(name);
    return null;
  }

  @Override
  public Set<String> names() {
    listed = true;
    return Set.of();
  }

  static synchronized void watch(ExtensionContext context, TestEnvironment environment) {
    if (context.getTestMethod().isEmpty()
        && context.getTestInstanceLifecycle().orElse(null) == Lifecycle.PER_METHOD) {
      InitializerReads reads = of(context);
      if (reads == null) {
        reads = new InitializerReads();
        context.getStore(NAMESPACE).put(context.getUniqueId(), reads);
      }
      environment.add(reads);
    }
  }

  static void check(ExtensionContext test) {
    for (ExtensionContext around = test; around != null; around = around.getParent().orElse(null)) {
      InitializerReads reads = of(around);
      if (reads != null && reads.differ(around, test)) {
        throw new ExtensionConfigurationException(advice(around));
      }
    }
  }

  /** Adds the likely reason to the failure of a constructor, if it is this one. */
  static RuntimeException explain(RuntimeException failure, ExtensionContext context) {
    InitializerReads reads = of(context);
    return reads != null && reads.any() && Annotations.areInside(context.getRequiredTestClass())
        ? new ExtensionConfigurationException(advice(context) + ". It threw " + failure, failure)
        : failure;
  }

  private static @Nullable InitializerReads of(ExtensionContext context) {
    return context.getStore(NAMESPACE).get(context.getUniqueId(), InitializerReads.class);
  }

  private static String advice(ExtensionContext context) {
    return "@WithEnv: the constructor or a field initializer of "
        + context.getRequiredTestClass().getSimpleName()
        + " read the environment without the test's own variables, which reach it only on JUnit"
        + " Jupiter 5.12 or later; upgrade, or read it in @BeforeEach";
  }

  private boolean any() {
    return listed || !asked.isEmpty();
  }

  private boolean differ(ExtensionContext built, ExtensionContext test) {
    if (!any() || Annotations.farthestFirst(built).equals(Annotations.farthestFirst(test))) {
      return false;
    }
    return TestEnvironment.isIsolated(built) != TestEnvironment.isIsolated(test)
        || !answers(built).equals(answers(test));
  }

  private Map<String, @Nullable String> answers(ExtensionContext context) {
    TestEnvironment environment = new TestEnvironment();
    try {
      environment.open(context);
      Source variables = Sources.process();
      Map<String, @Nullable String> answers = new HashMap<>();
      (listed ? variables.names() : asked).forEach(name -> answers.put(name, variables.get(name)));
      return answers;
    } finally {
      environment.close();
    }
  }
}
