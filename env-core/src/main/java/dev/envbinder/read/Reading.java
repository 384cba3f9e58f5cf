package dev.envbinder.read;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.ReadLog;
import dev.envbinder.core.internal.lookup.Secrecy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** What one read sought and met, which is all that its secrecy depends on. */
final class Reading {
  final Snapshot snapshot;
  final List<String> names;
  private final @Nullable Found found;
  private final @Nullable Converter<?> converter;
  private final @Nullable Object value;
  private final AtomicBoolean recorded = new AtomicBoolean();

  Reading(
      Snapshot snapshot,
      List<String> names,
      @Nullable Found found,
      @Nullable Converter<?> converter,
      @Nullable Object value) {
    this.snapshot = snapshot;
    this.names = names;
    this.found = found;
    this.converter = converter;
    this.value = value;
  }

  /** For a reader that was given its text, and has no layers. */
  static Reading of(Reader<?> reader) {
    Found found =
        reader.text == null || reader.origin == null
            ? null
            : Found.of(reader.name, reader.text, reader.origin);
    return new Reading(new Snapshot(List.of()), List.of(reader.name), found, null, reader.value);
  }

  boolean isSecret() {
    return found == null
        ? isSecretUnder(names)
        : snapshot.isSecret(names, found, Converted.of(converter, value));
  }

  /** Whether the value is a secret where it stands in for a setting with those names. */
  boolean isSecretUnder(List<String> otherNames) {
    return Secrecy.isSecretByName(
        otherNames, found == null ? "" : found.text, Converted.of(converter, value));
  }

  void recordOnce(boolean declaredSecret) {
    if (!recorded.getAndSet(true)) {
      ReadLog.record(names.get(0), found, found == null || declaredSecret || isSecret());
    }
  }
}
