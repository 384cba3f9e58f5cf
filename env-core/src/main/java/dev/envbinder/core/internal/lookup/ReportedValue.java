package dev.envbinder.core.internal.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.core.internal.text.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value that a message is about. Every value reaches a message through here, to be masked. */
public final class ReportedValue {
  private final String name;
  private final @Nullable String text;
  private final @Nullable Origin origin;
  private final boolean secret;

  /** Takes the verdict of {@link Secrecy}. */
  public ReportedValue(
      String name, @Nullable String text, @Nullable Origin origin, boolean secret) {
    this.name = name;
    this.text = text;
    this.origin = origin;
    this.secret = secret;
  }

  public static ReportedValue of(Found found, boolean secret) {
    return new ReportedValue(found.spelling(), found.text, found.origin, secret);
  }

  /** Returns what may be shown of the text. */
  public String masked() {
    return Masking.show(text == null ? "" : text, secret);
  }

  /** Returns the texts that code which was given this value must not repeat. */
  public List<String> hiddenParts(@Nullable Object value) {
    List<String> hidden = new ArrayList<>();
    if (text != null) {
      hidden.addAll(Masking.hiddenParts(text, secret));
    }
    addHiddenParts(value, secret, hidden);
    return hidden;
  }

  /** Words a converter's failure. */
  public Problem refused(RuntimeException failure) {
    Refusal refusal = Refusal.from(failure);
    List<String> hidden = hiddenParts(null);
    String message = quoted() + " " + refusal.complaint();
    if (refusal.detail() != null && hidden.isEmpty()) {
      message += ": " + refusal.detail();
    }
    RuntimeException foreign = refusal.foreign();
    if (foreign != null) {
      message += ": " + Diagnosis.messageOf(foreign, hidden);
    }
    return problem(
            Problem.Kind.INVALID, message + PlatformDamage.hint(text == null ? "" : text, origin))
        .withCause(hidden.isEmpty() ? foreign : null);
  }

  /** Words a broken rule, whose complaint follows the value: {@code must be at least 1}. */
  public Problem breaks(String complaint, @Nullable Object value) {
    String shown = value instanceof Number && text != null ? masked() : quoted();
    return problem(Problem.Kind.CONSTRAINT, shown + " " + complaint);
  }

  /** Words an exception from users' code that was given the value and the other hidden texts. */
  public Problem threw(Throwable thrown, List<String> hidden) {
    return problem(
            Problem.Kind.INVALID, quoted() + " was refused: " + Diagnosis.messageOf(thrown, hidden))
        .withCause(hidden.isEmpty() ? thrown : null);
  }

  private Problem problem(Problem.Kind kind, String message) {
    return Problem.of(kind, name, message).withOrigin(origin);
  }

  private String quoted() {
    return text == null ? "the value" : secret ? Masking.MASK : '"' + masked() + '"';
  }

  /** A converted value may spell a secret differently: decoded, parsed, or read from a file. */
  private static void addHiddenParts(@Nullable Object value, boolean secret, List<String> hidden) {
    if (value instanceof Secret<?> wrapped) {
      addHiddenParts(wrapped.reveal(), true, hidden);
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> addHiddenParts(item, secret, hidden));
    } else if (value instanceof Object[] items) {
      addHiddenParts(Arrays.asList(items), secret, hidden);
    } else if (value instanceof Map<?, ?> map) {
      addHiddenParts(map.values(), secret, hidden);
    } else if (value instanceof byte[] bytes) {
      addHiddenParts(new String(bytes, UTF_8), secret, hidden);
      addHiddenParts(Arrays.toString(bytes), secret, hidden);
    } else if (value != null) {
      hidden.addAll(Masking.hiddenParts(String.valueOf(value), secret));
    }
  }
}
