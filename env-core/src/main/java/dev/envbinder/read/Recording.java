package dev.envbinder.read;

import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.lookup.ReadLog;
import dev.envbinder.core.internal.source.Hooks;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notes which variables readers and binders read, on every thread, from {@link #start} until {@link
 * #close}. Values are masked as in a report. While no recording is open, reads cost nothing extra.
 *
 * <pre>{@code
 * try (Recording recording = Recording.start()) {
 *   EnvReader.standard().port("PORT").orElse(8080);
 *   recording.events().forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>A {@link Reader}'s read is noted when its outcome is first used, since {@link Reader#secret}
 * may come before that. Thread-safe.
 */
public final class Recording implements AutoCloseable {
  /** What a recording does beyond the usual. */
  public enum Option {
    /** Gives each event the calls that led to it. */
    STACK_TRACES,
    /** Keeps no event whose name, origin and masked value equal those of one that it holds. */
    DISTINCT
  }

  private static final int USUAL_CAPACITY = 10_000;
  private static final List<Recording> OPEN = new CopyOnWriteArrayList<>();

  /** Keeps an observer that reads a variable from observing itself without end. */
  private static final ThreadLocal<Boolean> OBSERVING = new ThreadLocal<>();

  private final int capacity;
  private final List<Option> options;
  private final @Nullable Consumer<? super ReadEvent> observer;
  private final Deque<ReadEvent> events = new ArrayDeque<>();
  private final Set<List<@Nullable Object>> held = new HashSet<>();
  private long dropped;

  private Recording(
      int capacity, Option[] options, @Nullable Consumer<? super ReadEvent> observer) {
    this.capacity = capacity;
    this.options = List.of(options);
    this.observer = observer;
  }

  /** Starts a recording that holds the latest 10,000 events. */
  public static Recording start(Option... options) {
    return start(USUAL_CAPACITY, options);
  }

  /** Starts a recording that holds the latest events, up to a positive number. */
  public static Recording start(int capacity, Option... options) {
    if (capacity < 1) {
      throw new IllegalArgumentException("The capacity must be positive: " + capacity);
    }
    return open(new Recording(capacity, options, null));
  }

  /**
   * Passes every read to the observer, on the reading thread, until the result is closed. The
   * result holds no events, so {@link Option#DISTINCT} has no effect. An exception from the
   * observer is logged and does not fail the read. What observers themselves read is not recorded.
   */
  public static Recording observe(Consumer<? super ReadEvent> observer, Option... options) {
    return open(new Recording(0, options, Objects.requireNonNull(observer, "observer")));
  }

  /** Returns whether any recording or observer is open, on any thread. */
  public static boolean isAnyOpen() {
    return Hooks.isRecording();
  }

  /** Returns whether this one still notes reads, as it does until it is closed. */
  public boolean isOpen() {
    return OPEN.contains(this);
  }

  /** Returns the number of events held. */
  public synchronized int count() {
    return events.size();
  }

  /** Returns the number of events that gave way to newer ones. */
  public synchronized long dropped() {
    return dropped;
  }

  /** Returns a copy of the events held, oldest first. */
  public synchronized List<ReadEvent> events() {
    return List.copyOf(events);
  }

  /** Returns the events held, and forgets them. */
  public synchronized List<ReadEvent> drain() {
    List<ReadEvent> drained = events();
    events.clear();
    held.clear();
    return drained;
  }

  /** Stops recording. The events stay, and closing again does nothing. */
  @Override
  public void close() {
    synchronized (OPEN) {
      OPEN.remove(this);
      if (OPEN.isEmpty()) {
        Hooks.sendReadsTo(null);
      }
    }
  }

  private static Recording open(Recording recording) {
    synchronized (OPEN) {
      OPEN.add(recording);
      Hooks.sendReadsTo(Recording::dispatch);
    }
    return recording;
  }

  private static void dispatch(String name, @Nullable Origin origin, @Nullable String maskedText) {
    if (OBSERVING.get() != null) {
      return;
    }
    Instant now = Instant.now();
    for (Recording recording : OPEN) {
      boolean traced = recording.options.contains(Option.STACK_TRACES);
      ReadEvent event =
          new ReadEvent(now, name, origin, maskedText, traced ? callers() : List.of());
      if (recording.observer == null) {
        recording.hold(event);
      } else {
        tell(recording.observer, event);
      }
    }
  }

  /** Returns the stack from the call into the library's API. */
  private static List<StackTraceElement> callers() {
    List<StackWalker.StackFrame> frames =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).walk(Stream::toList);
    int entry = 0;
    for (int i = 0; i < frames.size(); i++) {
      if (frames.get(i).getDeclaringClass().isAnnotationPresent(ReadLog.EntryPoint.class)) {
        entry = i;
      }
    }
    return frames.stream().skip(entry).map(StackWalker.StackFrame::toStackTraceElement).toList();
  }

  private static void tell(Consumer<? super ReadEvent> observer, ReadEvent event) {
    OBSERVING.set(true);
    try {
      observer.accept(event);
    } catch (RuntimeException e) {
      System.getLogger("dev.envbinder").log(System.Logger.Level.WARNING, "An observer failed", e);
    } finally {
      OBSERVING.remove();
    }
  }

  private synchronized void hold(ReadEvent event) {
    if (options.contains(Option.DISTINCT) && !held.add(identity(event))) {
      return;
    }
    events.add(event);
    if (events.size() > capacity) {
      held.remove(identity(events.remove()));
      dropped++;
    }
  }

  private static List<@Nullable Object> identity(ReadEvent event) {
    return Arrays.asList(event.name(), event.origin(), event.maskedValue());
  }
}
