package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.core.internal.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words a failure over text that must not be shown: a secret, or what a file holds. */
final class Discretion {
  /** Scrubbing takes time in proportion to the text, so past this the message is left out. */
  private static final int MOST_SCRUBBED = 1 << 16;

  private Discretion() {}

  /** With no text to scrub by, only the type of a foreign exception is given. */
  static IllegalArgumentException refusal(
      String lead, RuntimeException failure, @Nullable String text) {
    Refusal refusal = Refusal.from(failure);
    RuntimeException foreign = refusal.foreign();
    if (foreign == null) {
      return Refusal.of(lead + refusal.complaint());
    }
    String message = foreign.getMessage();
    String reason =
        message == null || text == null || text.length() > MOST_SCRUBBED
            ? foreign.getClass().getName()
            : Masking.scrub(message, List.of(text));
    return Refusal.of(lead + refusal.complaint() + ": " + reason);
  }
}
