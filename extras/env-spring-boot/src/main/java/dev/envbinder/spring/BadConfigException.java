package dev.envbinder.spring;

import dev.envbinder.core.EnvException;
import java.util.List;

/**
 * Keeps the reports out of its own message, which Spring repeats in each exception around it and in
 * its log.
 */
final class BadConfigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadConfigException(Class<?> type, EnvException failure, List<EnvException> ofOtherTypes) {
    super("The configuration of " + type.getName() + " is not valid", failure);
    ofOtherTypes.forEach(this::addSuppressed);
  }
}
