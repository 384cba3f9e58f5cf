package dev.envbinder.store;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** Wraps each task in its submitter's scopes. Every way to submit ends in {@link #execute}. */
final class ScopedExecutor extends AbstractExecutorService {
  private final ExecutorService executor;

  private ScopedExecutor(ExecutorService executor) {
    this.executor = executor;
  }

  // Returns the interface so that verifying Scope does not load this class.
  static ExecutorService around(ExecutorService executor) {
    return new ScopedExecutor(executor);
  }

  @Override
  public void execute(Runnable task) {
    executor.execute(Scope.wrap(task));
  }

  @Override
  public void shutdown() {
    executor.shutdown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    return executor.shutdownNow();
  }

  @Override
  public boolean isShutdown() {
    return executor.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return executor.isTerminated();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return executor.awaitTermination(timeout, unit);
  }
}
