package dev.envbinder.read;

import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader knows beside its value. Problems are worded only when asked for, since a later step
 * may yet declare the value secret. Each method that returns a state returns a copy.
 */
final class ReaderState {
  static final ReaderState EMPTY = new ReaderState();

  /** Words the problems of a reader. */
  interface Wording {
    List<Problem> problems(boolean secret);
  }

  /** A read that is not yet in the recordings. */
  record Unrecorded(Reading reading, boolean secret) {}

  boolean secret;

  /** Null for a present reader, and for a missing one whose problem is the usual one. */
  @Nullable Wording wording;

  /** The other names that were tried, and where, for the usual problem of a missing reader. */
  List<String> otherNames = List.of();

  @Nullable Source source;

  /** The read that gave the value, whatever later steps made of it. Null for a combination. */
  @Nullable Reading reading;

  /** The readers whose values went into this one's. */
  List<Reader<?>> parts = List.of();

  List<Unrecorded> reads = List.of();
  private boolean invalid;

  private ReaderState() {}

  static ReaderState of(Reader<?> reader) {
    return reader.state == null ? EMPTY.readAs(Reading.of(reader), null) : reader.state;
  }

  boolean isInvalid() {
    return invalid;
  }

  ReaderState secretIf(boolean condition) {
    ReaderState copy = copy();
    copy.secret |= condition;
    return copy;
  }

  ReaderState worded(boolean invalid, @Nullable Wording wording) {
    ReaderState copy = copy();
    copy.invalid = invalid;
    copy.wording = wording;
    return copy;
  }

  ReaderState readAs(Reading reading, @Nullable Source source) {
    ReaderState copy = copy();
    copy.reading = reading;
    copy.source = source;
    return copy;
  }

  ReaderState alsoTried(List<String> names) {
    ReaderState copy = copy();
    copy.otherNames = concat(otherNames, names);
    return copy;
  }

  ReaderState madeOf(List<Reader<?>> parts) {
    ReaderState copy = copy();
    copy.parts = parts;
    return copy;
  }

  ReaderState after(List<Unrecorded> earlier) {
    ReaderState copy = copy();
    copy.reads = concat(earlier, reads);
    return copy;
  }

  /** Returns the reads, so marked that they stay masked as part of a reader that is no secret. */
  List<Unrecorded> readsWithSecrecy() {
    List<Unrecorded> marked = new ArrayList<>();
    for (Unrecorded read : reads) {
      marked.add(new Unrecorded(read.reading(), secret || read.secret()));
    }
    return marked;
  }

  void record() {
    for (Unrecorded read : reads) {
      read.reading().recordOnce(secret || read.secret());
    }
  }

  private ReaderState copy() {
    ReaderState copy = new ReaderState();
    copy.secret = secret;
    copy.invalid = invalid;
    copy.wording = wording;
    copy.otherNames = otherNames;
    copy.source = source;
    copy.reading = reading;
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
