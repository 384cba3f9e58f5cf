package dev.envbinder.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class Fixtures {
  private Fixtures() {}

  static Environment env(String... entries) {
    return Environment.ofEntries(List.of(entries));
  }

  /** Has GOOD, and two faulty values. */
  static Source faulty() {
    return new Source() {
      @Override
      public String get(String name) {
        if (name.equals("BAD") || name.equals("WORSE")) {
          throw new EnvException(Problem.of(Problem.Kind.INVALID, name, "is broken"));
        }
        return name.equals("GOOD") ? "1" : null;
      }

      @Override
      public Set<String> names() {
        return new LinkedHashSet<>(List.of("GOOD", "BAD", "WORSE"));
      }
    };
  }

  static ProcessBuilder printenv() {
    return new ProcessBuilder("/usr/bin/env", "-0");
  }

  /** Starts a {@link #printenv}, and returns its entries with one character for each byte. */
  static List<String> received(ProcessBuilder printenv) throws IOException {
    return entries(printenv.start().getInputStream().readAllBytes());
  }

  static List<String> entries(byte[] output) {
    return Stream.of(new String(output, ISO_8859_1).split("\0")).filter(e -> !e.isEmpty()).toList();
  }

  /** Runs the work once on each of several new threads, and passes any failure on. */
  static void inParallel(int threads, IntConsumer work) {
    IntStream.range(0, threads)
        .mapToObj(i -> CompletableFuture.runAsync(() -> work.accept(i), r -> new Thread(r).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }
}
