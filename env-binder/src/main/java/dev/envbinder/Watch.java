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

/**
 * Holds the current config while its sources change. See {@link Binder#watch}.
 *
 * <p>A new config is published only if it is whole and valid, and two polls in a row read the same,
 * so a file that is caught half written is passed over. Otherwise the last good config stays.
 *
 * <p>Listeners run on the watch's own daemon thread, in the {@code Scope} that started the watch.
 * One that throws is reported as a warning and stops nothing. Thread-safe.
 *
 * @param <T> the config type
 */
public final class Watch<T> implements AutoCloseable {
  private final Poller<T> poller;
  private final Consumer<? super Problem> warningHandler;
  private final List<BiConsumer<? super T, ? super Set<String>>> changeListeners =
      new CopyOnWriteArrayList<>();
  private final List<Consumer<? super EnvException>> problemListeners =
      new CopyOnWriteArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);

  /** Held while listeners run, so that none runs once close() has returned. */
  private final Object publishing = new Object();

  private volatile Poll<T> published;

  /** The last outcome, good or bad, that two polls agreed on. */
  private volatile Poll<T> settled;

  private Watch(Poller<T> poller, Poll<T> first, Consumer<? super Problem> warningHandler) {
    this.poller = poller;
    this.published = first;
    this.settled = first;
    this.warningHandler = warningHandler;
  }

  static <T> Watch<T> start(
      Poller<T> poller, Duration interval, Consumer<? super Problem> warningHandler) {
    if (interval.isNegative() || interval.isZero()) {
      throw new IllegalArgumentException("The interval must be positive: " + interval);
    }
    Poll<T> first = poller.poll(true);
    first.warnings.forEach(warningHandler);
    if (first.failure != null) {
      throw first.failure;
    }
    Watch<T> watch = new Watch<>(poller, first, warningHandler);
    Runnable loop = () -> watch.run(TimeUnit.NANOSECONDS.convert(interval));
    Thread thread = new Thread(Scope.wrap(loop), "envbinder-watch");
    thread.setDaemon(true);
    thread.start();
    return watch;
  }

  /** Returns the last good config, also after closing. */
  public T current() {
    return Objects.requireNonNull(published.config);
  }

  /** Returns why the sources, as they now are, were not published; none if they were. */
  public List<Problem> problems() {
    EnvException failure = settled.failure;
    return failure == null ? List.of() : failure.problems();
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
   * Adds a listener that is told once of each broken state of the sources. With none, the problems
   * go to the binder's warning handler.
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
  }

  private void run(long intervalNanos) {
    Poll<T> previous = published;
    while (!awaitClose(intervalNanos)) {
      Poll<T> poll = poller.poll(false);
      if (poll.readsLike(previous) && !poll.readsLike(settled)) {
        settle(poll);
      }
      previous = poll;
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

  private void settle(Poll<T> poll) {
    synchronized (publishing) {
      if (closed.getCount() == 0) {
        return;
      }
      EnvException failure = poll.failure;
      Set<String> changed = failure == null ? poll.differences(published) : Set.of();
      if (!changed.isEmpty()) {
        published = poll;
      }
      settled = poll;
      if (!changed.isEmpty()) {
        poll.warnings.forEach(this::warn);
        changeListeners.forEach(listener -> call(() -> listener.accept(current(), changed)));
      } else if (failure != null && problemListeners.isEmpty()) {
        failure.problems().forEach(this::warn);
      } else if (failure != null) {
        problemListeners.forEach(listener -> call(() -> listener.accept(failure)));
      }
    }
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
    } catch (RuntimeException brokenHandler) {
      Diagnosis.log(problem);
    }
  }
}
