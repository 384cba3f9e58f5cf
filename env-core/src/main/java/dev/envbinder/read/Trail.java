package dev.envbinder.read;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.Read;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * What a reader knows beside its value. Problems are worded only when asked for, since a later step
 * may yet declare the value secret. Each method that returns a trail returns a copy.
 */
final class Trail {
  static final Trail EMPTY = new Trail();

  /** Words the problems of a reader. */
  interface Wording {
    List<Problem> problems(boolean secret);
  }

  /** A read that is not yet in the recordings. */
  record Unrecorded(String name, @Nullable Found found, boolean secret, AtomicBoolean done) {}

  boolean secret;

  /** Null for a present reader, and for a missing one whose problem is the usual one. */
  @Nullable Wording wording;

  /** The other names that were tried, and where, for the usual problem of a missing reader. */
  List<String> otherNames = List.of();

  @Nullable Source source;
  List<Source> layers = List.of();

  /** The readers whose values went into this one's. */
  List<Reader<?>> parts = List.of();

  List<Unrecorded> reads = List.of();
  private boolean invalid;

  private Trail() {}

  static Trail of(Reader<?> reader) {
    return reader.trail == null ? EMPTY : reader.trail;
  }

  boolean isInvalid() {
    return invalid;
  }

  Trail secretIf(boolean condition) {
    Trail copy = copy();
    copy.secret |= condition;
    return copy;
  }

  Trail worded(boolean invalid, @Nullable Wording wording) {
    Trail copy = copy();
    copy.invalid = invalid;
    copy.wording = wording;
    return copy;
  }

  Trail soughtIn(Source source, List<Source> layers) {
    Trail copy = copy();
    copy.source = source;
    copy.layers = layers;
    return copy;
  }

  Trail alsoTried(List<String> names) {
    Trail copy = copy();
    copy.otherNames = concat(otherNames, names);
    return copy;
  }

  Trail madeOf(List<Reader<?>> parts) {
    Trail copy = copy();
    copy.parts = parts;
    return copy;
  }

  Trail after(List<Unrecorded> earlier) {
    Trail copy = copy();
    copy.reads = concat(earlier, reads);
    return copy;
  }

  /** Returns the reads, so marked that they stay masked as part of a reader that is no secret. */
  List<Unrecorded> readsWithSecrecy() {
    List<Unrecorded> marked = new ArrayList<>();
    for (Unrecorded read : reads) {
      marked.add(new Unrecorded(read.name(), read.found(), secret || read.secret(), read.done()));
    }
    return marked;
  }

  void record() {
    for (Unrecorded read : reads) {
      if (!read.done().getAndSet(true)) {
        Read.record(read.name(), read.found(), secret || read.secret());
      }
    }
  }

  private Trail copy() {
    Trail copy = new Trail();
    copy.secret = secret;
    copy.invalid = invalid;
    copy.wording = wording;
    copy.otherNames = otherNames;
    copy.source = source;
    copy.layers = layers;
    copy.parts = parts;
    copy.reads = reads;
    return copy;
  }

  private static <E> List<E> concat(List<E> first, List<E> second) {
    List<E> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
