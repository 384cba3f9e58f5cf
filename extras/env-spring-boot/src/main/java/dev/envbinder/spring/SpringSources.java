package dev.envbinder.spring;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.document.FrameworkStack;
import dev.envbinder.core.internal.document.FrameworkStack.Property;
import dev.envbinder.core.internal.source.FixedValues;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.source.Sources;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.ReflectionUtils;

/**
 * Makes a source of Spring's {@code Environment}, for a bind with options of its own.
 *
 * <pre>{@code
 * @Bean
 * Config blue(ConfigurableEnvironment environment) {
 *   return EnvBinder.of(Config.class).from(SpringSources.of(environment)).withPrefix("BLUE_").bind();
 * }
 * }</pre>
 */
public final class SpringSources {
  private static final String VARIABLES =
      StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;

  /** Its values are made by a program, and may be passwords. */
  private static final String DYNAMIC = "Dynamic Test Properties";

  private SpringSources() {}

  /**
   * Returns the property sources as they are now, in Spring's order. {@code shop.pool-size}, {@code
   * SHOP_POOL_SIZE} and {@code SHOP_POOLSIZE} are one setting, and lists, maps and placeholders are
   * read as by {@link Sources#application}. The text of a variable, a system property or a file in
   * a config tree is never expanded. The result is thread-safe.
   */
  public static Source of(ConfigurableEnvironment environment) {
    FrameworkStack stack = new FrameworkStack();
    environment.getPropertySources().forEach(source -> add(source, stack));
    return stack.build();
  }

  private static void add(PropertySource<?> source, FrameworkStack stack) {
    if (source instanceof CompositePropertySource composite) {
      composite.getPropertySources().forEach(part -> add(part, stack));
    } else if (source instanceof SystemEnvironmentPropertySource variables
        && source.getName().endsWith(VARIABLES)) {
      addVariables(variables, stack);
    } else if (source instanceof EnumerablePropertySource<?> listed) {
      addProperties(listed, stack);
    } else if (!(source instanceof PropertySource.StubPropertySource)
        // That one is only a view of all the others.
        && !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)) {
      stack.addUnlisted(new UnlistedSource(source));
    }
  }

  private static void addProperties(EnumerablePropertySource<?> source, FrameworkStack stack) {
    List<Property> properties = ListedProperties.of(source);
    String place = ListedProperties.placeOf(source);
    String json = ListedProperties.jsonOf(source);
    if (json != null) {
      stack.addJson(place, properties, json);
    } else if (source
        .getName()
        .equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)) {
      stack.addSystemProperties(properties);
    } else if (source instanceof ConfigTreePropertySource
        || source instanceof SystemEnvironmentPropertySource
        || source.getName().equals(DYNAMIC)) {
      stack.addLiteral(place, properties);
    } else {
      stack.addDocument(place, properties, ListedProperties.fileOf(source));
    }
  }

  private static void addVariables(SystemEnvironmentPropertySource source, FrameworkStack stack) {
    List<Property> properties = ListedProperties.of(source);
    String prefix = prefixOf(source);
    if (!prefix.isEmpty()) {
      stack.addVariables(variables(source, properties, prefix), List.of());
    }
    if (source instanceof VariablesPropertySource ours) {
      stack.addVariables(ours.variables, properties);
    } else if (isTheProcess(source)) {
      stack.addVariables(Sources.process(), properties);
    } else {
      stack.addVariables(variables(source, properties, ""), properties);
    }
  }

  /** Another library's wrapper around the same map may decrypt its values. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isTheProcess(SystemEnvironmentPropertySource source) {
    return (Object) source.getSource() == System.getenv()
        && source.getClass().getName().startsWith("org.springframework.");
  }

  /** Returns the application's environment prefix. Boot 3 and 4 declare its getter apart. */
  private static String prefixOf(PropertySource<?> source) {
    Method getter = ReflectionUtils.findMethod(source.getClass(), "getPrefix");
    if (getter == null) {
      return "";
    }
    ReflectionUtils.makeAccessible(getter);
    return ReflectionUtils.invokeMethod(getter, source) instanceof String prefix
            && !prefix.isBlank()
        ? Names.upperSnake(prefix) + "_"
        : "";
  }

  private static Source variables(PropertySource<?> source, List<Property> all, String prefix) {
    Map<String, FixedValues.Entry> entries = new LinkedHashMap<>();
    for (Property variable : all) {
      if (variable.key().startsWith(prefix)) {
        entries.put(variable.key().substring(prefix.length()), variable.asVariable());
      }
    }
    return new FixedValues(ListedProperties.placeOf(source), entries);
  }
}
