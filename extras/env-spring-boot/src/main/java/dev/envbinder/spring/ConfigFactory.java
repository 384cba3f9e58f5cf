package dev.envbinder.spring;

import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.env.ConfigurableEnvironment;

/** The bean that binds the config beans of one context. */
final class ConfigFactory {
  static final String NAME = ConfigFactory.class.getName();
  static final Log LOG = LogFactory.getLog("dev.envbinder");

  private final ConfigurableEnvironment environment;
  private final ConfigurableListableBeanFactory beans;

  ConfigFactory(ConfigurableEnvironment environment, ConfigurableListableBeanFactory beans) {
    this.environment = environment;
    this.beans = beans;
  }

  /** Names a factory method, since Spring cannot process a supplier ahead of time. */
  static BeanDefinition definitionOf(Class<?> type) {
    RootBeanDefinition definition = new RootBeanDefinition();
    definition.setTargetType(type);
    definition.setFactoryBeanName(NAME);
    definition.setUniqueFactoryMethodName("bind");
    definition.getConstructorArgumentValues().addIndexedArgumentValue(0, type);
    definition.setLazyInit(false);
    return definition;
  }

  <T> T bind(Class<T> type) {
    // Afresh for each bean, since other beans may add property sources.
    Source source = SpringSources.of(environment);
    try {
      return bind(type, source);
    } catch (EnvException failure) {
      throw new BadConfigException(type, failure, failuresBesides(type, source));
    }
  }

  private <T> T bind(Class<T> type, Source source) {
    Binder<T> binder = EnvBinder.of(type).from(source).onWarning(LOG::warn);
    return (OwnProperties.isStrict(environment) ? binder.strict() : binder).bind();
  }

  /** Spring stops at the first bean that fails, and a report must have every problem. */
  private List<EnvException> failuresBesides(Class<?> failed, Source source) {
    List<EnvException> failures = new ArrayList<>();
    for (String name : beans.getBeanDefinitionNames()) {
      Class<?> type = beans.containsSingleton(name) ? null : typeOf(beans.getBeanDefinition(name));
      try {
        if (type != null && type != failed) {
          bind(type, source);
        }
      } catch (EnvException failure) {
        failures.add(failure);
      }
    }
    return failures;
  }

  private static @Nullable Class<?> typeOf(BeanDefinition definition) {
    return Objects.equals(definition.getFactoryBeanName(), NAME)
        ? definition.getResolvableType().resolve()
        : null;
  }
}
