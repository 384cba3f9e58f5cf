package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts allocated bytes, which unlike time do not depend on the machine. */
final class Growth {
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  static final int SMALL = 100;

  /** Above ten, for tables that double and code that the JIT changes; squares give a hundred. */
  private static final int MOST = 20;

  private Growth() {}

  /** Repeats the lines, with a number for each {@code #}. */
  static String lines(int times, String... lines) {
    String block = String.join("\n", lines) + "\n";
    return IntStream.range(0, times)
        .mapToObj(i -> block.replace("#", String.valueOf(i)))
        .collect(Collectors.joining());
  }

  /**
   * Asserts that the cost grows in line with the input.
   *
   * @param input makes one of that size, and work that returns how many things it dealt with
   */
  static void check(IntFunction<IntSupplier> input) {
    IntSupplier small = input.apply(SMALL);
    allocated(small, SMALL); // Loads the classes.
    long bytes = allocated(small, SMALL);
    IntSupplier large = input.apply(10 * SMALL);
    // A first run may also fill a cache, or one that the collector has emptied.
    if (allocated(large, 10 * SMALL) >= MOST * bytes) {
      assertThat(allocated(large, 10 * SMALL)).isLessThan(MOST * bytes);
    }
  }

  private static long allocated(IntSupplier work, int size) {
    long before = THREAD.getCurrentThreadAllocatedBytes();
    int things = work.getAsInt();
    long bytes = THREAD.getCurrentThreadAllocatedBytes() - before;
    assertThat(things).as("things dealt with").isGreaterThanOrEqualTo(size);
    return bytes;
  }
}
