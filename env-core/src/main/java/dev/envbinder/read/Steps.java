package dev.envbinder.read;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.ReportedValue;
import dev.envbinder.core.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The steps of a {@link Reader}, which has their contracts. */
final class Steps {
  private Steps() {}

  static <T> Reader<T> invalid(String name, String message) {
    return faulty(name, null, List.of(Problem.of(Problem.Kind.INVALID, name, message)));
  }

  static <T> Reader<T> faulty(String name, @Nullable Origin origin, List<Problem> problems) {
    return new Reader<>(
        name, null, null, origin, ReaderState.EMPTY.worded(true, secret -> problems));
  }

  static <T> Reader<T> refused(
      String name, String text, Origin origin, Converter<?> converter, RuntimeException failure) {
    Found found = Found.of(name, text, origin);
    return refused(
        new Reading(new Snapshot(List.of()), List.of(name), found, converter, null),
        found,
        failure,
        converter.isSecret());
  }

  /** The failure is the converter's, or null if the variable itself is faulty. */
  static <T> Reader<T> refused(
      Reading reading, Found found, @Nullable RuntimeException failure, boolean declaredSecret) {
    ReaderState.Wording wording =
        declared -> {
          boolean secret = declared || reading.isSecret();
          if (failure != null) {
            return List.of(ReportedValue.of(found, secret).refused(failure));
          }
          return BadReference.faultsOf(found, secret);
        };
    ReaderState state =
        ReaderState.EMPTY.readAs(reading, null).secretIf(declaredSecret).worded(true, wording);
    return new Reader<>(found.name, null, failure == null ? null : found.text, found.origin, state);
  }

  static <T> Reader<T> secret(Reader<T> reader) {
    return with(reader, reader.value, ReaderState.of(reader).secretIf(true));
  }

  static <T> Reader<T> withFallback(Reader<T> reader, Reader<? extends T> fallback) {
    Objects.requireNonNull(fallback, "fallback");
    if (!isMissing(reader)) {
      return reader;
    }
    ReaderState state = ReaderState.of(reader);
    ReaderState other = ReaderState.of(fallback);
    if (isMissing(fallback)) {
      state = state.wording == null ? state.worded(false, other.wording) : state;
      return with(
          reader, null, state.alsoTried(names(fallback)).after(other.reads).secretIf(other.secret));
    }
    boolean secret =
        state.secret
            || (!fallback.name.equals(reader.name)
                && Objects.requireNonNullElseGet(other.reading, () -> Reading.of(fallback))
                    .isSecretUnder(names(reader)));
    String name = fallback.name.isEmpty() ? reader.name : fallback.name;
    ReaderState merged = other.after(state.reads).secretIf(secret);
    return new Reader<>(name, fallback.value, fallback.text, fallback.origin, merged);
  }

  static <T> Reader<T> ifMissing(Reader<T> reader, String message) {
    Problem problem = Problem.of(Problem.Kind.MISSING, reader.name, message);
    return isMissing(reader)
        ? with(reader, null, ReaderState.of(reader).worded(false, secret -> List.of(problem)))
        : reader;
  }

  static <T, R> Reader<R> map(Reader<T> reader, Function<? super T, ? extends R> function) {
    Objects.requireNonNull(function, "function");
    if (reader.value == null) {
      return with(reader, null, ReaderState.of(reader));
    }
    try {
      R mapped = Objects.requireNonNull(function.apply(reader.value), "the function returned null");
      return with(reader, mapped, ReaderState.of(reader).madeOf(List.of(reader)));
    } catch (RuntimeException e) {
      return threw(reader, e);
    }
  }

  static <T> Reader<T> validate(Reader<T> reader, Predicate<? super T> test, String message) {
    Objects.requireNonNull(test, "test");
    Objects.requireNonNull(message, "message");
    try {
      if (reader.value == null || test.test(reader.value)) {
        return reader;
      }
    } catch (RuntimeException e) {
      return threw(reader, e);
    }
    return invalidated(
        reader, secret -> List.of(reported(reader, secret).breaks(message, reader.value)));
  }

  static <T> Reader<T> recover(
      Reader<T> reader, Function<? super EnvException, ? extends T> function) {
    if (!reader.isInvalid()) {
      return reader;
    }
    T rescued = function.apply((EnvException) Diagnosis.failure(problems(reader, false)));
    Objects.requireNonNull(rescued, "the function returned null");
    return new Reader<>(
        reader.name, rescued, null, Origin.DEFAULT, ReaderState.of(reader).worded(false, null));
  }

  static <T> Reader<T> combine(Supplier<? extends T> builder, List<Reader<?>> parts) {
    List<String> names = new ArrayList<>();
    List<ReaderState.Unrecorded> reads = new ArrayList<>();
    boolean present = true;
    boolean invalid = false;
    for (Reader<?> part : parts) {
      names.add(part.name);
      reads.addAll(ReaderState.of(part).readsWithSecrecy());
      present &= part.value != null;
      invalid |= part.isInvalid();
    }
    names.removeAll(List.of(""));
    ReaderState state = ReaderState.EMPTY.madeOf(parts).after(reads);
    Reader<T> whole = new Reader<>(String.join(", ", names), null, null, null, state);
    if (!present) {
      return with(whole, null, state.worded(invalid, secret -> problemsOfAll(parts, secret)));
    }
    try {
      return with(whole, Objects.requireNonNull(builder.get(), "the builder returned null"), state);
    } catch (RuntimeException e) {
      return threw(whole, e);
    }
  }

  static List<Problem> problems(Reader<?> reader, boolean secret) {
    return problems(reader, secret, true);
  }

  private static List<Problem> problems(Reader<?> reader, boolean secret, boolean withHints) {
    ReaderState state = ReaderState.of(reader);
    if (state.wording != null) {
      return state.wording.problems(secret || state.secret);
    }
    if (reader.value != null) {
      return List.of();
    }
    List<Source> layers =
        state.reading == null || !withHints ? List.of() : state.reading.snapshot.layers;
    String message = Diagnosis.notSet(names(reader), layers, name -> false);
    if (state.source != null) {
      message = Diagnosis.withAbsentFiles(message, state.source);
    }
    return List.of(Problem.of(Problem.Kind.MISSING, reader.name, message));
  }

  static String describe(Reader<?> reader) {
    String outcome = reader.isInvalid() ? "invalid" : reader.value == null ? "missing" : "present";
    return "Reader[" + Escapes.oneLine(reader.name) + ": " + outcome + "]";
  }

  private static List<Problem> problemsOfAll(List<Reader<?>> parts, boolean secret) {
    Set<Problem> problems = new LinkedHashSet<>();
    for (Reader<?> part : parts) {
      problems.addAll(problems(part, secret, problems.size() < Diagnosis.MOST_HINTS));
    }
    return List.copyOf(problems);
  }

  private static <R> Reader<R> threw(Reader<?> reader, RuntimeException thrown) {
    return invalidated(
        reader,
        secret -> List.of(reported(reader, secret).threw(thrown, hiddenParts(reader, secret))));
  }

  private static List<String> hiddenParts(Reader<?> reader, boolean secret) {
    ReaderState state = ReaderState.of(reader);
    List<String> hidden = new ArrayList<>();
    for (Reader<?> part : state.parts) {
      hidden.addAll(hiddenParts(part, secret || state.secret));
    }
    // The name of a combination looks secret if one part's does, which must not mask the others.
    if (reader.text != null || state.parts.isEmpty() || secret || state.secret) {
      hidden.addAll(reported(reader, secret || state.secret).hiddenParts(reader.value));
    }
    return hidden;
  }

  private static ReportedValue reported(Reader<?> reader, boolean declared) {
    Reading reading = ReaderState.of(reader).reading;
    boolean secret = declared || holdsSecret(reader) || (reading != null && reading.isSecret());
    return new ReportedValue(reader.name, reader.text, reader.origin, secret);
  }

  /** A value that is, or once was, wrapped in a {@code Secret} is one without being declared. */
  private static boolean holdsSecret(Reader<?> reader) {
    Object value = reader.value;
    if (value instanceof Map<?, ?> map) {
      value = map.values();
    }
    return value instanceof Secret
        || (value instanceof Collection<?> items
            && items.stream().anyMatch(Secret.class::isInstance))
        || (reader.text != null
            && ReaderState.of(reader).parts.stream().anyMatch(Steps::holdsSecret));
  }

  private static List<String> names(Reader<?> reader) {
    List<String> names = new ArrayList<>(List.of(reader.name));
    names.addAll(ReaderState.of(reader).otherNames);
    return names;
  }

  private static boolean isMissing(Reader<?> reader) {
    return reader.value == null && !reader.isInvalid();
  }

  private static <R> Reader<R> invalidated(Reader<?> reader, ReaderState.Wording wording) {
    return with(reader, null, ReaderState.of(reader).worded(true, wording));
  }

  private static <R> Reader<R> with(Reader<?> reader, @Nullable R value, ReaderState state) {
    return new Reader<>(reader.name, value, reader.text, reader.origin, state);
  }
}
