package dev.envbinder.convert;

import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.core.internal.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts text that no refusal may show: a secret, or what a file holds. */
final class Concealed<T> implements Converter<Secret<T>> {
  /** Scrubbing takes time in proportion to the text, so past this the message is left out. */
  private static final int MOST_SCRUBBED = 1 << 16;

  private final Converter<T> content;

  Concealed(Converter<T> content) {
    this.content = content;
  }

  @Override
  public Secret<T> parse(String text) {
    return Secret.of(parse(content, text, ""));
  }

  @Override
  public String format(Secret<T> secret) {
    try {
      return content.format(secret.reveal());
    } catch (RuntimeException e) {
      throw refusal("", e, null);
    }
  }

  @Override
  public boolean isSecret() {
    return true;
  }

  static <T> T parse(Converter<T> content, String text, String lead) {
    try {
      return Sequence.present(content.parse(text));
    } catch (RuntimeException e) {
      throw refusal(lead, e, text);
    }
  }

  /** With no text to scrub by, only the type of a foreign exception is given. */
  private static IllegalArgumentException refusal(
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
