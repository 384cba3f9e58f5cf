package dev.envbinder.spring;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;

/** Defines the beans that {@link EnableEnvConfig} asks for. */
final class ConfigRegistrar implements ImportBeanDefinitionRegistrar {
  @Override
  public void registerBeanDefinitions(AnnotationMetadata owner, BeanDefinitionRegistry registry) {
    if (!registry.containsBeanDefinition(ConfigFactory.NAME)) {
      RootBeanDefinition factory = new RootBeanDefinition(ConfigFactory.class);
      factory.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
      registry.registerBeanDefinition(ConfigFactory.NAME, factory);
    }
    owner.getAnnotations().stream(EnableEnvConfig.class)
        .forEach(annotation -> register(annotation.getClassArray("value"), registry));
  }

  private static void register(Class<?>[] types, BeanDefinitionRegistry registry) {
    for (Class<?> type : types) {
      if (!registry.containsBeanDefinition(type.getName())) {
        registry.registerBeanDefinition(type.getName(), ConfigFactory.definitionOf(type));
      }
    }
  }
}
