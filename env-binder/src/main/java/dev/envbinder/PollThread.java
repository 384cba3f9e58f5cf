package dev.envbinder;

import dev.envbinder.Poller.Poll;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.store.Scope;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a watch's polls apart from it, so that it learns of one that hangs. Such a poll is
 * interrupted and left behind, and the next gets twice the time, in case the source is merely slow.
 * Only {@link #close} may be called from a second thread.
 */
final class PollThread<T> {
  private static final long LEAST_PATIENCE = TimeUnit.SECONDS.toNanos(2);
  private static final long LONGEST_INTERVAL = TimeUnit.SECONDS.toNanos(30);
  private static final long MOST_PATIENCE = TimeUnit.HOURS.toNanos(1);

  /** Polls that ignore an interrupt each keep a thread. So many take a day to pile up. */
  private static final int MOST_HUNG = 36;

  private final Poller<T> poller;
  private final long usualPatience;
  private final List<ExecutorService> hung = new ArrayList<>();
  private long patience;

  // Guarded by this.
  private ExecutorService thread = newThread();
  private @Nullable Future<?> running;
  private boolean closed;

  PollThread(Poller<T> poller, long intervalNanos, long firstPollNanos) {
    this.poller = poller;
    this.usualPatience = Math.max(LEAST_PATIENCE, Math.min(intervalNanos, LONGEST_INTERVAL));
    this.patience = patienceAfter(firstPollNanos);
  }

  /**
   * Returns what one poll read, good or bad.
   *
   * @throws EnvException if the poll hung, or threw an {@code Error}
   * @throws CancellationException if this is closed
   */
  Poll<T> poll() {
    hung.removeIf(ExecutorService::isTerminated);
    if (hung.size() >= MOST_HUNG) {
      throw hang();
    }
    long started = System.nanoTime();
    try {
      Poll<T> poll = await(start(), started + patience);
      patience = patienceAfter(System.nanoTime() - started);
      return poll;
    } catch (ExecutionException e) {
      throw Poller.threw(Objects.requireNonNullElse(e.getCause(), e));
    } catch (TimeoutException e) {
      abandon();
      patience = patienceAfter(patience);
      throw hang();
    }
  }

  synchronized void close() {
    closed = true;
    if (running != null) {
      running.cancel(false);
    }
    // Not interrupted: that could close a channel which the program shares with its source.
    thread.shutdown();
  }

  private synchronized Future<Poll<T>> start() {
    if (closed) {
      throw new CancellationException();
    }
    FutureTask<Poll<T>> task = new FutureTask<>(Scope.wrap(() -> poller.poll(false)));
    running = task;
    thread.execute(task);
    return task;
  }

  private synchronized void abandon() {
    thread.shutdownNow();
    hung.add(thread);
    thread = newThread();
  }

  private Poll<T> await(Future<Poll<T>> poll, long deadline)
      throws ExecutionException, TimeoutException {
    while (true) {
      try {
        return poll.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      } catch (InterruptedException ignored) {
        // Only close() ends a watch.
      }
    }
  }

  private long patienceAfter(long pollNanos) {
    return Math.max(usualPatience, Math.min(2 * pollNanos, MOST_PATIENCE));
  }

  private EnvException hang() {
    String message =
        "the sources hang: a poll had no answer after %d s. Give them a timeout"
            .formatted(Duration.ofNanos(usualPatience).toSeconds());
    return new EnvException(Problem.of(Problem.Kind.UNREADABLE, "", message));
  }

  private static ExecutorService newThread() {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, "envbinder-poll");
          thread.setDaemon(true);
          return thread;
        });
  }
}
