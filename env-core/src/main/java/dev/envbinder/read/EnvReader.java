package dev.envbinder.read;

import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.lookup.PlatformDamage;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.source.Sources;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads variables one by one, as {@link Reader}s, with no annotation or processor.
 *
 * <pre>{@code
 * EnvReader db = EnvReader.standard().withPrefix("DB_");
 * Duration timeout = db.duration("TIMEOUT").withDefault(Duration.ofSeconds(5)).get();
 * }</pre>
 *
 * <p>Each read sees the source as it is then, layer by layer; an empty value counts as unset and
 * passes on to the next layer. No read throws for bad configuration: a faulty value or a source
 * that cannot be reached gives an invalid reader. Immutable and thread-safe.
 */
public final class EnvReader {
  private final Source source;
  private final String prefix;
  private final boolean allowEmpty;
  private final @Nullable Consumer<? super Problem> warningHandler;

  private EnvReader(
      Source source,
      String prefix,
      boolean allowEmpty,
      @Nullable Consumer<? super Problem> warningHandler) {
    this.source = source;
    this.prefix = prefix;
    this.allowEmpty = allowEmpty;
    this.warningHandler = warningHandler;
  }

  /**
   * Reads the process environment over {@code ./.env}, which is read now.
   *
   * @throws EnvException if that file is malformed or unreadable
   */
  public static EnvReader standard() {
    return of(Sources.standard());
  }

  /** Reads the given source alone. */
  public static EnvReader of(Source source) {
    return new EnvReader(Objects.requireNonNull(source, "source"), "", false, null);
  }

  /** Puts the prefix before every name, after any prefix that this reader has. */
  public EnvReader withPrefix(String prefix) {
    return new EnvReader(source, this.prefix.concat(prefix), allowEmpty, warningHandler);
  }

  /** Takes empty text as a value. */
  public EnvReader allowEmpty() {
    return new EnvReader(source, prefix, true, warningHandler);
  }

  /** Sends warnings to the handler instead of {@link System.Logger}. */
  public EnvReader onWarning(Consumer<? super Problem> handler) {
    return new EnvReader(source, prefix, allowEmpty, Objects.requireNonNull(handler, "handler"));
  }

  /** Reads text as it is. */
  public Reader<String> string(String name) {
    return read(name, Converters.string());
  }

  /** Reads with {@link Converters#integer}. */
  public Reader<Integer> integer(String name) {
    return read(name, Converters.integer());
  }

  /** Reads with {@link Converters#bool}. */
  public Reader<Boolean> bool(String name) {
    return read(name, Converters.bool());
  }

  /** Reads with {@link Converters#duration()}. */
  public Reader<Duration> duration(String name) {
    return read(name, Converters.duration());
  }

  /** Reads with {@link Converters#url}. */
  public Reader<URI> url(String name) {
    return read(name, Converters.url());
  }

  /** Reads with {@link Converters#uuid}. */
  public Reader<UUID> uuid(String name) {
    return read(name, Converters.uuid());
  }

  /** Reads with {@link Converters#port}. */
  public Reader<Integer> port(String name) {
    return read(name, Converters.port());
  }

  /** Reads with {@link Converters#path}. */
  public Reader<Path> path(String name) {
    return read(name, Converters.path());
  }

  /** Reads with any converter. */
  public <T> Reader<T> read(String name, Converter<T> converter) {
    return readFirst(List.of(name), converter);
  }

  /**
   * Reads one setting that goes by several names, trying them all in one layer before the next. So
   * the last name in the environment wins over the first in a file, unlike with {@link
   * Reader#withFallback}.
   */
  public <T> Reader<T> readFirst(List<String> names, Converter<T> converter) {
    Objects.requireNonNull(converter, "converter");
    if (names.isEmpty()) {
      throw new IllegalArgumentException("A setting needs a name");
    }
    List<String> fullNames = new ArrayList<>();
    for (String name : names) {
      fullNames.add(prefix.concat(name));
    }
    Snapshot snapshot;
    try {
      snapshot = new Snapshot(source.snapshot().layers());
    } catch (EnvException e) {
      return Steps.faulty(fullNames.get(0), null, e.problems());
    }
    return find(fullNames, snapshot, converter);
  }

  /**
   * Reads several variables from one snapshot, {@linkplain Reader#combine combined} into an
   * unmodifiable map whose keys are the names as given, in their order.
   */
  public <T> Reader<Map<String, T>> readAll(List<String> names, Converter<T> converter) {
    Snapshot snapshot;
    try {
      snapshot = new Snapshot(source.snapshot().layers());
    } catch (EnvException e) {
      return Steps.faulty(String.join(", ", names), null, e.problems());
    }
    List<Reader<?>> readers = new ArrayList<>();
    Map<String, T> values = new LinkedHashMap<>();
    for (String name : names) {
      Reader<T> reader = find(List.of(prefix.concat(name)), snapshot, converter);
      readers.add(reader);
      if (reader.value != null) {
        values.put(name, reader.value);
      }
    }
    return Steps.combine(() -> Collections.unmodifiableMap(values), readers);
  }

  private <T> Reader<T> find(List<String> names, Snapshot snapshot, Converter<T> converter) {
    LayerWalk walk = new LayerWalk(snapshot.layers, names, allowEmpty);
    Found found = walk.next();
    T value = null;
    RuntimeException failure = null;
    if (found != null && found.faults.isEmpty()) {
      try {
        value = Reader.converted(found.text, converter);
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    Reading reading = new Reading(snapshot, names, found, converter, value);
    Reader<T> reader;
    if (found != null && value == null) {
      reader = Steps.refused(reading, found, failure, converter.isSecret());
    } else if (found != null) {
      reader = new Reader<>(found.name, value, found.text, found.origin, ReaderState.EMPTY);
    } else {
      ReaderState state = ReaderState.EMPTY.alsoTried(names.subList(1, names.size()));
      reader = new Reader<>(names.get(0), null, null, null, state);
    }
    warn(walk.warnings());
    if (found != null && value != null && found.mayBeDamaged(value)) {
      warn(
          PlatformDamage.of(
              found, converter, value, unused -> converter.isSecret() || reading.isSecret()));
    }
    ReaderState state =
        ReaderState.of(reader).readAs(reading, source).secretIf(converter.isSecret());
    if (Hooks.isRecording()) {
      state = state.after(List.of(new ReaderState.Unrecorded(reading, false)));
    }
    return new Reader<>(reader.name, reader.value, reader.text, reader.origin, state);
  }

  private void warn(List<Warning> warnings) {
    for (Warning warning : warnings) {
      if (warningHandler == null) {
        Diagnosis.log(warning.problem());
      } else {
        warningHandler.accept(warning.problem());
      }
    }
  }
}
