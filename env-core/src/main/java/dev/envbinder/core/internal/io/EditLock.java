package dev.envbinder.core.internal.io;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Makes writers of one file take turns. The lock is re-entrant, and is the same by whatever path or
 * symbolic link the file is reached, whether or not it exists. Thread-safe.
 */
public final class EditLock {
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(15);
  private static final Map<Path, EditLock> IN_USE = new HashMap<>();

  private final Path target;
  private final ReentrantLock turn = new ReentrantLock(true);

  /** The threads that hold or await the turn. Guarded by {@link #IN_USE}. */
  private int users;

  /** Whether the thread that has the turn has shut out other processes. Guarded by the turn. */
  private boolean acrossProcesses;

  /** Tells those who wait that the queue moves. Guarded by {@link #IN_USE}. */
  private long turnsTaken;

  private EditLock(Path target) {
    this.target = target;
  }

  /**
   * Runs the action while no other thread or process edits the file.
   *
   * @throws dev.envbinder.core.EnvException of kind {@code UNWRITABLE} if another keeps the lock
   */
  public static <T> T holding(Path path, Supplier<T> action) {
    return holding(path, LONGEST_HOLD, action);
  }

  static <T> T holding(Path path, Duration longestHold, Supplier<T> action) {
    LockWait wait = new LockWait(path, longestHold);
    EditLock lock = use(path);
    try {
      lock.awaitTurn(wait);
      try {
        return lock.acrossProcesses ? action.get() : lock.withLockFile(wait, action);
      } finally {
        lock.turn.unlock();
      }
    } finally {
      lock.leave();
    }
  }

  /** Runs the action while no other thread edits the file or directory, and makes no file. */
  public static <T> T amongThreads(Path path, Supplier<T> action) {
    EditLock lock = use(path);
    lock.turn.lock();
    try {
      return action.get();
    } finally {
      lock.turn.unlock();
      lock.leave();
    }
  }

  private <T> T withLockFile(LockWait wait, Supplier<T> action) {
    synchronized (IN_USE) {
      turnsTaken++;
    }
    wait.holderChanged();
    LockFile file = LockFile.acquire(target, wait);
    acrossProcesses = true;
    try {
      return action.get();
    } finally {
      acrossProcesses = false;
      if (file != null) {
        file.release();
      }
    }
  }

  private void awaitTurn(LockWait wait) {
    // An interrupt ends a wait, but is no reason to refuse a turn that is free.
    if (Thread.currentThread().isInterrupted() && turn.tryLock()) {
      return;
    }
    try {
      for (long seen = turnsTaken(); !turn.tryLock(wait.nanosLeft(), TimeUnit.NANOSECONDS); ) {
        long now = turnsTaken();
        if (now != seen) {
          wait.holderChanged();
          seen = now;
        }
        wait.check("another thread");
      }
    } catch (InterruptedException e) {
      throw wait.interrupted();
    }
  }

  private long turnsTaken() {
    synchronized (IN_USE) {
      return turnsTaken;
    }
  }

  private static EditLock use(Path path) {
    Path target = AtomicFile.target(path);
    synchronized (IN_USE) {
      EditLock lock = IN_USE.computeIfAbsent(target, EditLock::new);
      lock.users++;
      return lock;
    }
  }

  private void leave() {
    synchronized (IN_USE) {
      if (--users == 0) {
        IN_USE.remove(target);
      }
    }
  }
}
