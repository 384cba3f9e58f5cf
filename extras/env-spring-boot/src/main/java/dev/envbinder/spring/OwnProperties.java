package dev.envbinder.spring;

import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Reads the properties that {@code spring-configuration-metadata.json} describes. */
final class OwnProperties {
  static final String ENABLED = "envbinder.dotenv.enabled";
  static final String LOCATION = "envbinder.dotenv.location";
  static final String STRICT = "envbinder.strict";

  private OwnProperties() {}

  static boolean isStrict(Environment environment) {
    return Binder.get(environment).bind(STRICT, Boolean.class).orElse(false);
  }

  /** Returns where the {@code .env} file is, or empty text if none is to be read. */
  static String dotenvLocation(Environment environment) {
    Binder binder = Binder.get(environment);
    if (!binder.bind(ENABLED, Boolean.class).orElse(true)) {
      return "";
    }
    String location = binder.bind(LOCATION, String.class).orElse("").strip();
    return location.isEmpty() ? "optional:.env" : location;
  }
}
