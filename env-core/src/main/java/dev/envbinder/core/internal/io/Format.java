package dev.envbinder.core.internal.io;

import java.util.Locale;

/** The formats of configuration files. */
public enum Format {
  DOTENV,
  JSON,
  YAML,
  PROPERTIES;

  /** Goes by the ending, in any case. */
  public static Format of(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (name.endsWith(".json")) {
      return JSON;
    }
    if (name.endsWith(".yaml") || name.endsWith(".yml")) {
      return YAML;
    }
    return name.endsWith(".properties") ? PROPERTIES : DOTENV;
  }
}
