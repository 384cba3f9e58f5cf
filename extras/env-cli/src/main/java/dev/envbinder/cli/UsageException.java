package dev.envbinder.cli;

import java.util.Objects;

/** A command that cannot be carried out as it was typed. The message quotes no possible secret. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
