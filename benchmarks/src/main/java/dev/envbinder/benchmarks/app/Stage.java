package dev.envbinder.benchmarks.app;

/** The enum among the settings. */
public enum Stage {
  DEVELOPMENT,
  STAGING,
  PRODUCTION
}
