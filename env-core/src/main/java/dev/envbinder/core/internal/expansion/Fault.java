package dev.envbinder.core.internal.expansion;

import dev.envbinder.core.Problem.Kind;

/** Why text cannot be expanded. The message follows the subject, and quotes no value. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final String variable;

  public Fault(Kind kind, String variable, String message) {
    super(message, null, false, false);
    this.kind = kind;
    this.variable = variable;
  }

  public static Fault syntax(String message) {
    return new Fault(Kind.SYNTAX, "", message);
  }

  public static Fault limit(String message) {
    return new Fault(Kind.LIMIT, "", message);
  }

  static Fault malformed() {
    return syntax("has a malformed ${...}; correct it, or quote the $ if it is meant literally");
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the variable that was needed and not set, or empty text. */
  public String variable() {
    return variable;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
