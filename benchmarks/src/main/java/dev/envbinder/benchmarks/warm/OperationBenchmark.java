package dev.envbinder.benchmarks.warm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** JMH's view of an {@link Operation}. A forked JVM runs only one, so the call is inlined. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class OperationBenchmark {
  @Param public Operation operation;

  @Param("1000")
  public int size;

  private Path directory;
  private Callable<?> work;

  @Setup
  public void prepare() throws Exception {
    directory = Files.createTempDirectory("envbinder-benchmark");
    work = operation.prepare(size, directory.resolve(".env"));
  }

  @Benchmark
  public Object run() throws Exception {
    return work.call();
  }

  @TearDown
  public void delete() throws IOException {
    Files.deleteIfExists(directory.resolve(".env"));
    Files.delete(directory);
  }
}
