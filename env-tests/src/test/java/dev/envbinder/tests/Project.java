package dev.envbinder.tests;

import java.net.URI;
import java.nio.file.Path;

/** Where the project's files and built classes are. */
final class Project {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private Project() {}

  /** Returns the jar or the directory that a class came from. */
  static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
