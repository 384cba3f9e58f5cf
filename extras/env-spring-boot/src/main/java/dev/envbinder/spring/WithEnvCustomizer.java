package dev.envbinder.spring;

import static org.springframework.core.env.StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.junit.ClassEnvironment;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.MergedContextConfiguration;

/**
 * Makes a test class's {@code @WithEnv} the variables of its context. Spring loads a context
 * outside the test's scopes, and shares it among the classes whose customizers are equal.
 */
record WithEnvCustomizer(ClassEnvironment test) implements ContextCustomizer {
  static @Nullable ContextCustomizer of(Class<?> testClass) {
    for (Method method : ClassEnvironment.annotatedMethods(testClass)) {
      ConfigFactory.LOG.warn(
          "@WithEnv on %s.%s does not reach the beans, which the class's tests share. For them, put it on the class or on a @Nested one"
              .formatted(testClass.getName(), method.getName()));
    }
    ClassEnvironment test = ClassEnvironment.of(testClass);
    return test == null ? null : new WithEnvCustomizer(test);
  }

  @Override
  public void customizeContext(
      ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
    ConfigurableEnvironment environment = context.getEnvironment();
    Source variables = test.snapshot();
    Map<String, String> values = new LinkedHashMap<>();
    for (String name : variables.names()) {
      Found found = LayerWalk.findOrEmpty(variables.layers(), name);
      if (found != null && found.faults.isEmpty()) {
        values.put(name, found.text);
      }
      if (EarlyVariables.contains(name) && !isInherited(name, values.get(name))) {
        throw new IllegalStateException(
            "@WithEnv sets "
                + name
                + " after Spring has chosen its profiles and files. Use @ActiveProfiles, or the"
                + " properties of @SpringBootTest");
      }
    }
    String real = SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
    VariablesPropertySource scoped = new VariablesPropertySource(real, variables, values);
    if (environment.getPropertySources().contains(real)) {
      environment.getPropertySources().replace(real, scoped);
    } else {
      environment.getPropertySources().addLast(scoped);
    }
    if (test.isIsolated()) {
      environment.getPropertySources().remove(DotenvPropertySource.NAME);
    } else if (environment.getPropertySources().get(DotenvPropertySource.NAME)
        instanceof DotenvPropertySource dotenv) {
      // Its references may name the test's variables.
      List<Problem> faults =
          DotenvPropertySource.install(dotenv.location, dotenv.variables, environment).faults;
      if (!faults.isEmpty()) {
        throw Diagnosis.failure(faults);
      }
    }
  }

  private static boolean isInherited(String name, @Nullable String value) {
    return value != null && value.equals(System.getenv(name));
  }
}
