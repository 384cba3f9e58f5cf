package dev.envbinder.core.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * A built-in converter's refusal. Unlike the exceptions of the JDK and of users' converters, its
 * message holds no part of the text, so it can be shown for a secret.
 */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String complaint;
  private final @Nullable String detail;
  private final @Nullable RuntimeException foreign;
  private final @Nullable Long max;

  private Refusal(String complaint, @Nullable String detail, @Nullable RuntimeException foreign) {
    this(complaint, detail, foreign, null);
  }

  private Refusal(
      String complaint,
      @Nullable String detail,
      @Nullable RuntimeException foreign,
      @Nullable Long max) {
    super("The value " + complaint);
    this.complaint = complaint;
    this.detail = detail;
    this.foreign = foreign;
    this.max = max;
  }

  // The factories return the supertype so that verifying a caller does not load this class.

  /** The complaint follows the value in a report: {@code is not a port (0 to 65535)}. */
  public static IllegalArgumentException of(String complaint) {
    return new Refusal(complaint, null, null);
  }

  /** The detail derives from the text (an absolute path), and is shown only if the text may be. */
  public static IllegalArgumentException of(String complaint, String detail) {
    return new Refusal(complaint, detail, null);
  }

  /** Refuses a number that its type cannot hold. */
  public static IllegalArgumentException outOfRange(long min, long max) {
    return new Refusal("is out of range (" + min + " to " + max + ")", null, null, max);
  }

  /** Words a refusal by range anew for a number that must not be negative. Keeps any other. */
  public static IllegalArgumentException fromZero(IllegalArgumentException failure) {
    return failure instanceof Refusal refusal && refusal.max != null
        ? outOfRange(0, refusal.max)
        : failure;
  }

  /** Refuses a whole for the failure of a part, such as {@code item 2}, in any converter. */
  public static IllegalArgumentException ofPart(String part, RuntimeException failure) {
    Refusal inner = from(failure);
    return new Refusal(
        "has a bad " + part + ", which " + inner.complaint, inner.detail, inner.foreign);
  }

  /** Views any converter's failure as a refusal. */
  public static Refusal from(RuntimeException failure) {
    return failure instanceof Refusal refusal
        ? refusal
        : new Refusal("is not valid", null, failure);
  }

  public String complaint() {
    return complaint;
  }

  public @Nullable String detail() {
    return detail;
  }

  /** Returns what users' code threw. It may quote the text, so it is not this one's cause. */
  public @Nullable RuntimeException foreign() {
    return foreign;
  }
}
