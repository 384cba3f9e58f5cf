package dev.envbinder.read;

import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.text.Escapes;
import java.time.Instant;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One read of a variable by a reader or a binder, as a {@link Recording} saw it. Immutable. */
public final class ReadEvent {
  private final Instant time;
  private final String name;
  private final @Nullable Origin origin;
  private final @Nullable String maskedValue;
  private final List<StackTraceElement> stackTrace;

  ReadEvent(
      Instant time,
      String name,
      @Nullable Origin origin,
      @Nullable String maskedValue,
      List<StackTraceElement> stackTrace) {
    this.time = time;
    this.name = name;
    this.origin = origin;
    this.maskedValue = maskedValue;
    this.stackTrace = stackTrace;
  }

  /** Returns when the read was recorded. */
  public Instant time() {
    return time;
  }

  /** Returns the full name of the variable that supplied the value, or else of the setting. */
  public String name() {
    return name;
  }

  /** Returns whether a source supplied the variable. A default does not count. */
  public boolean isSet() {
    return origin != null;
  }

  /** Returns where the value came from, or null if it was not set. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** Returns the text as a report would show it, or null if it was not set or was faulty. */
  public @Nullable String maskedValue() {
    return maskedValue;
  }

  /** Returns the calls that led to the read, innermost first; none unless they were asked for. */
  public List<StackTraceElement> stackTrace() {
    return stackTrace;
  }

  /**
   * Returns one line of JSON for an audit log: an object with {@code time}, {@code name}, {@code
   * set}, {@code origin} and the masked {@code value}, the last two null where the accessors are,
   * and {@code stackTrace} if one was asked for.
   */
  public String toJson() {
    StringJoiner json = new StringJoiner(",", "{", "}");
    json.add("\"time\":" + quoted(time)).add("\"name\":" + quoted(name)).add("\"set\":" + isSet());
    json.add("\"origin\":" + quoted(origin)).add("\"value\":" + quoted(maskedValue));
    if (!stackTrace.isEmpty()) {
      json.add(
          stackTrace.stream()
              .map(ReadEvent::quoted)
              .collect(Collectors.joining(",", "\"stackTrace\":[", "]")));
    }
    return json.toString();
  }

  private static String quoted(@Nullable Object value) {
    return value == null ? "null" : Escapes.json(value.toString());
  }

  /** Returns one line, such as {@code PORT=8080 (.env:3)} or {@code PORT is not set}. */
  @Override
  public String toString() {
    String value = maskedValue() == null ? " is faulty" : "=" + maskedValue();
    return Escapes.oneLine(name() + (isSet() ? value + " (" + origin() + ")" : " is not set"));
  }
}
