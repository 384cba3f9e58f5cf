package dev.envbinder.core.internal.expansion;

import dev.envbinder.core.Problem.Kind;

/** Why text cannot be expanded. The message follows the subject, and quotes no value. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final String variable;

  private final String complaint;
  private final String word;

  public Fault(Kind kind, String variable, String message) {
    this(kind, variable, message, message, "");
  }

  private Fault(Kind kind, String variable, String message, String complaint, String word) {
    super(message, null, false, false);
    this.complaint = complaint;
    this.word = word;
    this.kind = kind;
    this.variable = variable;
  }

  public static Fault syntax(String message) {
    return new Fault(Kind.SYNTAX, "", message);
  }

  public static Fault limit(String message) {
    return new Fault(Kind.LIMIT, "", message);
  }

  /** The variable is empty text if it must not be named, and the word if there is none. */
  static Fault unset(String variable, String complaint, String word) {
    String subject = variable.isEmpty() ? "a variable that " : variable + ", which ";
    return new Fault(Kind.MISSING, variable, "refers to " + subject + complaint, complaint, word);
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

  /** Returns what is wrong with that variable: {@code is empty}. */
  public String complaint() {
    return complaint;
  }

  /** Returns the word of <code>${NAME?word}</code>, which the message lacks, or empty text. */
  public String word() {
    return word;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
