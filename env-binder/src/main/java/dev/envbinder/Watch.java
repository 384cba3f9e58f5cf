package dev.envbinder;

import dev.envbinder.Poller.Poll;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.store.Scope;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the current config while its sources change. See {@link Binder#watch}.
 *
 * <p>A new config is published only if it is whole and valid, and two polls in a row read the same,
 * so a file that is caught half written is passed over. Otherwise the last good config stays.
 *
 * <p>A watch runs until it is closed, whatever its sources throw. {@link #problems} tells when it
 * does not follow them.
 *
 * <p>Polls and listeners run on the watch's own daemon threads, in the {@code Scope} that started
 * the watch. A listener that throws is reported as a warning and stops nothing. Thread-safe.
 *
 * @param <T> the config type
 */
public final class Watch<T> implements AutoCloseable {
  /** No poll starts while a listener runs, so one that takes longer than this is a problem. */
  private static final Duration LONGEST_LISTENER = Duration.ofSeconds(30);

  private final PollThread<T> polls;
  private final Consumer<? super Problem> warningHandler;
  private final List<BiConsumer<? super T, ? super Set<String>>> changeListeners =
      new CopyOnWriteArrayList<>();
  private final List<Consumer<? super EnvException>> problemListeners =
      new CopyOnWriteArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);

  /** Held while listeners run, so that none runs once close() has returned. */
  private final Object publishing = new Object();

  private volatile Poll<T> published;
  private volatile List<Problem> problems = List.of();

  /** When the listeners that are running were called. */
  private volatile @Nullable Long listeningSince;

  // Only the watch's thread uses these.
  private final PollHistory<T> history;
  private List<Problem> toldProblems = List.of();
  private Set<Problem> toldWarnings;

  private Watch(PollThread<T> polls, Poll<T> first, Consumer<? super Problem> warningHandler) {
    this.polls = polls;
    this.published = first;
    this.history = new PollHistory<>(first);
    this.toldWarnings = placeless(first.warnings);
    this.warningHandler = warningHandler;
  }

  static <T> Watch<T> start(
      Poller<T> poller, Duration interval, Consumer<? super Problem> warningHandler) {
    if (interval.isNegative() || interval.isZero()) {
      throw new IllegalArgumentException("The interval must be positive: " + interval);
    }
    long started = System.nanoTime();
    Poll<T> first = poller.poll(true);
    long took = System.nanoTime() - started;
    first.warnings.forEach(warningHandler);
    if (first.failure != null) {
      throw first.failure;
    }
    long nanos = TimeUnit.NANOSECONDS.convert(interval);
    Watch<T> watch = new Watch<>(new PollThread<>(poller, nanos, took), first, warningHandler);
    Thread thread = new Thread(Scope.wrap(() -> watch.run(nanos)), "envbinder-watch");
    thread.setDaemon(true);
    thread.start();
    return watch;
  }

  /** Returns the last good config, also after closing. */
  public T current() {
    return Objects.requireNonNull(published.config);
  }

  /**
   * Returns why {@link #current} may not be what the sources now say; none if it is. They may be
   * invalid, throw, hang, or never read the same twice, or a listener may not return.
   */
  public List<Problem> problems() {
    Long since = listeningSince;
    if (since == null || System.nanoTime() - since < LONGEST_LISTENER.toNanos()) {
      return problems;
    }
    String message =
        "a listener of the watch has run for over %d s, and no change is seen until it returns"
            .formatted(LONGEST_LISTENER.toSeconds());
    return Stream.concat(
            problems.stream(), Stream.of(Problem.of(Problem.Kind.INVALID, "", message)))
        .toList();
  }

  /**
   * Adds a listener for later changes. It is given the new config, and the full names of the
   * settings whose text changed.
   *
   * @return this watch
   */
  public Watch<T> onChange(BiConsumer<? super T, ? super Set<String>> listener) {
    changeListeners.add(Objects.requireNonNull(listener, "listener"));
    return this;
  }

  /**
   * Adds a listener that is told once of each broken state of the sources. A failure whose text
   * varies from poll to poll is one state. With no listener, the problems go to the binder's
   * warning handler.
   *
   * @return this watch
   */
  public Watch<T> onProblem(Consumer<? super EnvException> listener) {
    problemListeners.add(Objects.requireNonNull(listener, "listener"));
    return this;
  }

  /** Stops polling, and waits for a listener that is running. A listener may call it. */
  @Override
  public void close() {
    synchronized (publishing) {
      closed.countDown();
    }
    polls.close();
  }

  private void run(long intervalNanos) {
    while (!awaitClose(intervalNanos)) {
      try {
        pollOnce();
      } catch (Throwable thrown) {
        reportOwnFailure(thrown);
      }
    }
  }

  private void pollOnce() {
    Poll<T> poll;
    try {
      poll = polls.poll();
    } catch (EnvException hungOrCrashed) {
      // No file that is half written explains this, so it needs no second poll.
      history.interrupt(hungOrCrashed);
      tell(() -> report(hungOrCrashed, true));
      return;
    }
    boolean agreed = history.add(poll);
    EnvException failure = agreed ? poll.failure : history.lastingTrouble();
    if (failure != null) {
      tell(() -> report(failure, agreed));
    } else if (agreed) {
      tell(() -> publish(poll));
    }
  }

  /** As when memory has run out, so that the report may fail as well. */
  private void reportOwnFailure(Throwable thrown) {
    try {
      tell(() -> report(Poller.threw(thrown), false));
    } catch (Throwable again) {
      // The next poll tries anew.
    }
  }

  /** A listener may leave the thread interrupted, which must not end the watch. */
  private boolean awaitClose(long nanos) {
    try {
      return closed.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException ignored) {
      return closed.getCount() == 0;
    }
  }

  private void tell(Runnable news) {
    synchronized (publishing) {
      if (closed.getCount() > 0) {
        listeningSince = System.nanoTime();
        try {
          news.run();
        } finally {
          listeningSince = null;
        }
      }
    }
  }

  private void publish(Poll<T> poll) {
    Set<String> changed = poll.differences(published);
    if (!changed.isEmpty()) {
      published = poll;
    }
    problems = List.of();
    toldProblems = List.of();
    Set<Problem> known = changed.isEmpty() ? toldWarnings : Set.of();
    toldWarnings = placeless(poll.warnings);
    poll.warnings.stream().filter(w -> !known.contains(w.withOrigin(null))).forEach(this::warn);
    if (!changed.isEmpty()) {
      changeListeners.forEach(listener -> call(() -> listener.accept(current(), changed)));
    }
  }

  /** Only a failure that is steady is news while the watch is broken already. */
  private void report(EnvException failure, boolean steady) {
    problems = failure.problems();
    if (toldProblems.isEmpty() || (steady && !toldProblems.equals(problems))) {
      toldProblems = problems;
      if (problemListeners.isEmpty()) {
        problems.forEach(this::warn);
      }
      problemListeners.forEach(listener -> call(() -> listener.accept(failure)));
    }
  }

  /** A warning whose line has moved is not a new one. */
  private static Set<Problem> placeless(List<Problem> warnings) {
    return warnings.stream().map(warning -> warning.withOrigin(null)).collect(Collectors.toSet());
  }

  private void call(Runnable listener) {
    try {
      if (closed.getCount() > 0) {
        listener.run();
      }
    } catch (Throwable thrown) {
      // The listener has seen the secrets, so only the type and the place of its failure are shown.
      StackTraceElement[] frames = thrown.getStackTrace();
      String message = "a listener of the watch threw " + thrown.getClass().getName();
      warn(
          Problem.of(
              Problem.Kind.INVALID, "", message + (frames.length == 0 ? "" : " at " + frames[0])));
    }
  }

  private void warn(Problem problem) {
    try {
      warningHandler.accept(problem);
    } catch (Throwable brokenHandler) {
      Diagnosis.log(problem);
    }
  }
}
