package dev.envbinder.spring;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.text.Names;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.core.env.ConfigurableEnvironment;

/** The variables that choose Spring's profiles and files, and so do nothing if they come later. */
final class EarlyVariables {
  private static final Pattern EARLY =
      Pattern.compile("SPRING_(PROFILES_.*|CONFIG_.*|APPLICATION_JSON)");

  private EarlyVariables() {}

  static boolean contains(String name) {
    return EARLY.matcher(Names.upperSnake(name)).matches();
  }

  /** Returns the value that wins, or else empty text, for each one that any of the files names. */
  static Map<String, String> valuesIn(ConfigurableEnvironment environment, Source... files) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Source file : files) {
      file.names().stream()
          .filter(EarlyVariables::contains)
          .forEach(name -> values.put(name, valueOf(name, environment)));
    }
    return values;
  }

  private static String valueOf(String name, ConfigurableEnvironment environment) {
    String key = name.toLowerCase(Locale.ROOT).replace('_', '.');
    return environment.getPropertySources().stream()
        .map(source -> source.getProperty(key))
        .filter(Objects::nonNull)
        .findFirst()
        .map(String::valueOf)
        .orElse("");
  }
}
