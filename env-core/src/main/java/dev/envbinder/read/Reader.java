package dev.envbinder.read;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.ReadLog;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A setting that has been read: it is <em>present</em>, <em>missing</em> or <em>invalid</em>.
 * Defaults and fallbacks act on a missing value only, so a mistake is never papered over; {@link
 * #recover} is the one way to rescue an invalid one.
 *
 * <pre>{@code
 * EnvReader env = EnvReader.standard();
 * int port = env.port("PORT").withFallback(env.port("HTTP_PORT")).withDefault(8080).get();
 * }</pre>
 *
 * <p>A reader is immutable and thread-safe. Each step runs at once and returns a new reader.
 *
 * @param <T> the type of the value, which is never null
 */
@ReadLog.EntryPoint
public final class Reader<T> {
  // Every bind loads this class, so whatever only hand-written readers need is in Steps.

  final String name;
  final @Nullable T value;
  final @Nullable String text;
  final @Nullable Origin origin;

  /** Null for a value or an absence that nothing more is known about. */
  final @Nullable ReaderState state;

  Reader(
      String name,
      @Nullable T value,
      @Nullable String text,
      @Nullable Origin origin,
      @Nullable ReaderState state) {
    this.name = Objects.requireNonNull(name, "name");
    this.value = value;
    this.text = text;
    this.origin = origin;
    this.state = state;
  }

  /** Returns a present reader with no name. */
  public static <T> Reader<T> of(T value) {
    return of("", value);
  }

  /** Returns a present reader, whose problems will carry the name. */
  public static <T> Reader<T> of(String name, T value) {
    return new Reader<>(name, Objects.requireNonNull(value, "value"), null, null, null);
  }

  /** Returns a missing reader. */
  public static <T> Reader<T> missing(String name) {
    return new Reader<>(name, null, null, null, null);
  }

  /** Returns an invalid reader. The message is shown as it is, so it must hold no secret. */
  public static <T> Reader<T> invalid(String name, String message) {
    return Steps.invalid(name, message);
  }

  /**
   * Converts text that is already at hand, such as a command-line argument. The reader is present,
   * or invalid if the converter throws; empty text is converted like any other.
   */
  public static <T> Reader<T> parse(
      String name, String text, Origin origin, Converter<? extends T> converter) {
    T value;
    try {
      value = converted(text, converter);
    } catch (RuntimeException e) {
      return Steps.refused(name, text, origin, converter, e);
    }
    return new Reader<>(name, value, text, origin, null);
  }

  /**
   * Builds one value from any number of readers, and gathers all their problems. The result is
   * invalid if a part is, and otherwise missing if a part is. Only if all are present does the
   * builder run, so it can call {@link #get} on them; an exception from it makes the result
   * invalid.
   */
  public static <T> Reader<T> combine(Supplier<? extends T> builder, Reader<?>... parts) {
    return Steps.combine(builder, List.of(parts));
  }

  /** Supplies a value if this one is missing. */
  public Reader<T> withDefault(T value) {
    return withFallback(
        new Reader<>(name, Objects.requireNonNull(value, "value"), null, Origin.DEFAULT, null));
  }

  /** Turns to another reader if this one is missing. A secret's fallback is a secret too. */
  public Reader<T> withFallback(Reader<? extends T> fallback) {
    return Steps.withFallback(this, fallback);
  }

  /** Sets what the problem says if the value is missing. The reader stays missing. */
  public Reader<T> ifMissing(String message) {
    return Steps.ifMissing(this, message);
  }

  /** Transforms a present value. An exception or a null from the function makes it invalid. */
  public <R> Reader<R> map(Function<? super T, ? extends R> function) {
    return Steps.map(this, function);
  }

  /**
   * Makes a present value invalid unless it passes the test.
   *
   * @param message what follows the value in the problem, such as {@code must be even}
   */
  public Reader<T> validate(Predicate<? super T> test, String message) {
    return Steps.validate(this, test, message);
  }

  /** Keeps the value out of problems and recordings, those of earlier steps too. */
  public Reader<T> secret() {
    return Steps.secret(this);
  }

  /** Replaces an invalid value with what the function makes of its problems. */
  public Reader<T> recover(Function<? super EnvException, ? extends T> function) {
    return Steps.recover(this, function);
  }

  /**
   * Returns the value.
   *
   * @throws EnvException if it is missing or invalid
   */
  public T get() {
    T present = valueUnlessInvalid();
    if (present == null) {
      throw Diagnosis.failure(problems());
    }
    return present;
  }

  /**
   * Returns the value, or empty if it is missing.
   *
   * @throws EnvException if it is invalid
   */
  public Optional<T> toOptional() {
    return Optional.ofNullable(valueUnlessInvalid());
  }

  /**
   * Passes the value to the action, unless it is missing.
   *
   * @throws EnvException if it is invalid
   */
  public void ifPresent(Consumer<? super T> action) {
    toOptional().ifPresent(action);
  }

  /**
   * Returns the value, or the given one, which may be null, if it is missing.
   *
   * @throws EnvException if it is invalid
   */
  @SuppressWarnings("NullAway") // Null only if the caller passes null.
  public T orElse(@Nullable T other) {
    T present = valueUnlessInvalid();
    return present == null ? other : present;
  }

  /**
   * Returns the value, or the supplier's if it is missing.
   *
   * @throws EnvException if it is invalid
   */
  public T orElseGet(Supplier<? extends T> other) {
    return toOptional().orElseGet(other);
  }

  /** Returns the value, or prints the problems to standard error and exits with status 1. */
  public T orExit() {
    if (!isPresent()) {
      throw Diagnosis.exit(Diagnosis.failure(problems()));
    }
    return get();
  }

  /** Returns the full name of the variable that supplied the value, or that should have. */
  public String name() {
    return name;
  }

  /** Returns where the value came from; null if it is missing, combined or given in code. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** Returns whether there is a valid value. */
  public boolean isPresent() {
    use();
    return value != null;
  }

  /** Returns why there is no value: at least one problem unless the reader is present. */
  public List<Problem> problems() {
    use();
    return value != null ? List.of() : Steps.problems(this, false);
  }

  /** Returns the name and the state, never the value. */
  @Override
  public String toString() {
    return Steps.describe(this);
  }

  static <T> T converted(String text, Converter<? extends T> converter) {
    return Objects.requireNonNull(converter.parse(text), "the converter returned null");
  }

  boolean isInvalid() {
    return state != null && state.isInvalid();
  }

  private @Nullable T valueUnlessInvalid() {
    use();
    if (isInvalid()) {
      throw Diagnosis.failure(problems());
    }
    return value;
  }

  /** A read is recorded when its outcome is used: only then is it known to be secret or not. */
  private void use() {
    if (state != null) {
      state.record();
    }
  }
}
