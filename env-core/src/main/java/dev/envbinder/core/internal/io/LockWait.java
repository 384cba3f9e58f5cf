package dev.envbinder.core.internal.io;

import dev.envbinder.core.EnvException;
import java.nio.file.Path;
import java.time.Duration;

/** Bounds one writer's wait for a lock. It is longer behind a queue that moves. */
final class LockWait {
  /** The whole wait may last as long as this many holders who each take all their time. */
  private static final int MOST_HOLDS = 8;

  private final Path path;
  private final long longestHold;
  private final long started = System.nanoTime();
  private long heldSince = started;

  LockWait(Path path, Duration longestHold) {
    this.path = path;
    this.longestHold = longestHold.toNanos();
  }

  void holderChanged() {
    heldSince = System.nanoTime();
  }

  long nanosLeft() {
    long now = System.nanoTime();
    return Math.min(longestHold - (now - heldSince), MOST_HOLDS * longestHold - (now - started));
  }

  /** Gives up if the time is over. */
  void check(String holder) {
    if (nanosLeft() <= 0) {
      long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
      throw AtomicFile.unwritable(
          path,
          "after %d s it is still locked by %s. Try again once that has finished its edit"
              .formatted(seconds, holder));
    }
  }

  /** Waits a moment before the next attempt, or gives up. */
  void pause(String holder) {
    check(holder);
    try {
      Thread.sleep(2);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Leaves the thread interrupted, for its owner to see. */
  EnvException interrupted() {
    Thread.currentThread().interrupt();
    return AtomicFile.unwritable(path, "the thread was interrupted while it waited for the lock");
  }
}
