package dev.envbinder.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.util.ClassUtils;

/** Loaded by Spring's test support in every project, so it names no type of {@code env-junit}. */
final class WithEnvCustomizerFactory implements ContextCustomizerFactory {
  @Override
  public @Nullable ContextCustomizer createContextCustomizer(
      Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
    return ClassUtils.isPresent("dev.envbinder.junit.WithEnv", getClass().getClassLoader())
        ? WithEnvCustomizer.of(testClass)
        : null;
  }
}
