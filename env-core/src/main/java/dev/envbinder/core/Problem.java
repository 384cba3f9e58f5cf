package dev.envbinder.core;

import dev.envbinder.core.internal.text.Escapes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a configuration, as an error or a warning. The library's problems
 * hold no secret. Immutable; equality ignores the cause.
 */
public final class Problem {
  /** What went wrong. Later releases may add kinds. */
  public enum Kind {
    /** A required variable is not set. */
    MISSING,
    /** A value cannot be read as its type, or cannot be written so that it reads back. */
    INVALID,
    /** A value was read, but breaks a rule. */
    CONSTRAINT,
    /** A variable is set that no setting has. */
    UNKNOWN,
    /** A variable is set under an old name. */
    DEPRECATED,
    /** A file or an expression is malformed. */
    SYNTAX,
    /** A file, a resource, a binder or an optional library does not exist. */
    NOT_FOUND,
    /** A file or a store exists, but cannot be read. */
    UNREADABLE,
    /** A file or a store cannot be written. */
    UNWRITABLE,
    /** Input is past a stated limit. */
    LIMIT
  }

  private final Kind kind;
  private final String name;
  private final String message;
  private final @Nullable Origin origin;
  private final @Nullable Throwable cause;

  private Problem(
      Kind kind, String name, String message, @Nullable Origin origin, @Nullable Throwable cause) {
    this.kind = Objects.requireNonNull(kind, "kind");
    this.name = Objects.requireNonNull(name, "name");
    this.message = Objects.requireNonNull(message, "message");
    this.origin = origin;
    this.cause = cause;
  }

  /** Returns a problem with the named variable, or with no one variable if the name is empty. */
  public static Problem of(Kind kind, String name, String message) {
    return new Problem(kind, name, message, null, null);
  }

  /** Returns this problem at the given place. */
  public Problem withOrigin(@Nullable Origin origin) {
    return new Problem(kind, name, message, origin, cause);
  }

  /** Returns this problem with the exception behind it, which must hold no secret. */
  public Problem withCause(@Nullable Throwable cause) {
    return new Problem(kind, name, message, origin, cause);
  }

  /** Returns what went wrong. */
  public Kind kind() {
    return kind;
  }

  /** Returns the variable's full name, or empty text for a problem of a whole file or type. */
  public String name() {
    return name;
  }

  /** Returns the cause and, where known, the fix, without the name or the origin. */
  public String message() {
    return message;
  }

  /** Returns where the fault is, or null if it is nowhere, as for a missing variable. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** Returns the exception behind this problem; null if none, or if it might hold a secret. */
  public @Nullable Throwable cause() {
    return cause;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem problem
        && kind == problem.kind
        && name.equals(problem.name)
        && message.equals(problem.message)
        && Objects.equals(origin, problem.origin);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, name, message, origin);
  }

  /** Returns one line, {@code PORT (.env:3): "80x" is not a port}, with no control character. */
  @Override
  public String toString() {
    String subject = name;
    if (origin != null) {
      subject = name.isEmpty() ? origin.toString() : name + " (" + origin + ")";
    }
    return Escapes.oneLine(subject.isEmpty() ? message : subject + ": " + message);
  }
}
