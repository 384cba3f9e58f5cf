package dev.envbinder.benchmarks.warm;

/** Keeps a wrong result from being timed. */
final class Checks {
  private Checks() {}

  static void equal(Object result, Object expected) {
    if (!result.equals(expected)) {
      throw new IllegalStateException("The operation did not give the expected result");
    }
  }
}
