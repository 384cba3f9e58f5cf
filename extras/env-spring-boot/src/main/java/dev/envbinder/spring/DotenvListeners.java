package dev.envbinder.spring;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Diagnosis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MutablePropertySources;

/**
 * Loads {@code .env} in two steps, since it may choose the application's files, and they may move
 * it or be what it refers to. These are listeners because Boot 3 and 4 each have their own {@code
 * EnvironmentPostProcessor}.
 */
final class DotenvListeners {
  /** When Spring Boot runs its post-processors. It sets up logging ten places later. */
  private static final int APPLICATION_FILES = Ordered.HIGHEST_PRECEDENCE + 10;

  private DotenvListeners() {}

  static final class BeforeApplicationFiles
      implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
    @Override
    public int getOrder() {
      return APPLICATION_FILES - 1;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
      ConfigurableEnvironment environment = event.getEnvironment();
      String location = OwnProperties.dotenvLocation(environment);
      try {
        DotenvPropertySource.install(location, DotenvPropertySource.read(location), environment);
      } catch (EnvException unreadable) {
        if (!filesChooseAnother(location, environment)) {
          throw unreadable;
        }
        DotenvPropertySource.install("", DotenvPropertySource.read(""), environment);
      }
    }

    /** Looks ahead, since to go on without the file would bring failures that hide its own. */
    private static boolean filesChooseAnother(String location, ConfigurableEnvironment real) {
      ConfigurableEnvironment trial =
          new AbstractEnvironment(new MutablePropertySources(real.getPropertySources())) {};
      ConfigurationPropertySources.attach(trial);
      try {
        ConfigDataEnvironmentPostProcessor.applyTo(trial);
        return !OwnProperties.dotenvLocation(trial).equals(location);
      } catch (RuntimeException neededTheFile) {
        return false;
      }
    }
  }

  static final class AfterApplicationFiles
      implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
    private static final String TOO_LATE =
        "takes effect before the application's files are read, so they cannot change it through a"
            + " reference, "
            + OwnProperties.LOCATION
            + " or "
            + OwnProperties.ENABLED
            + ". Set that as a variable, a system property or an argument";

    @Override
    public int getOrder() {
      return APPLICATION_FILES + 1;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
      ConfigurableEnvironment environment = event.getEnvironment();
      if (!(environment.getPropertySources().get(DotenvPropertySource.NAME)
          instanceof DotenvPropertySource early)) {
        return;
      }
      String location = OwnProperties.dotenvLocation(environment);
      Source file =
          location.equals(early.location) ? early.variables : DotenvPropertySource.read(location);
      Map<String, String> heeded = EarlyVariables.valuesIn(environment, early.variables, file);
      DotenvPropertySource late = DotenvPropertySource.install(location, file, environment);
      List<Problem> problems = new ArrayList<>(late.faults);
      EarlyVariables.valuesIn(environment, early.variables, file)
          .forEach(
              (name, value) -> {
                if (problems.isEmpty() && !value.equals(heeded.get(name))) {
                  Source holder = file.names().contains(name) ? file : early.variables;
                  problems.add(
                      Problem.of(Problem.Kind.INVALID, name, TOO_LATE)
                          .withOrigin(holder.origin(name)));
                }
              });
      if (!problems.isEmpty()) {
        throw Diagnosis.failure(problems);
      }
    }
  }
}
