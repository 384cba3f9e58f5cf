package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ten times the edits take at most twelve times the memory. */
class WriteGrowthTest {
  record Replica(String host) {}

  record Node(
      String host, String url, Secret<String> password, @EnvGroup("R_") List<Replica> replicas) {}

  record Cluster(@EnvGroup("N_") List<Node> nodes) {}

  /** What item {@code #} has for its URL in the file, and in the config; {@code <} is the last. */
  enum Lines {
    PLAIN("old", "new"),
    MADE_OF_THE_SECRET("pg://u:${N_#_PASSWORD}@${N_#_HOST}", "pg://u:live#@new#"),
    A_CHAIN_THAT_COMES_RIGHT("${N_<_URL}", "first"),
    A_CHAIN_THAT_IS_WRITTEN_OUT("${N_<_URL}", "own#");

    final String inFile;
    final String inConfig;

    Lines(String inFile, String inConfig) {
      this.inFile = inFile;
      this.inConfig = inConfig;
    }
  }

  @TempDir Path dir;
  private final Binder<Cluster> binder = EnvBinder.of(Cluster.class).onWarning(warning -> {});

  @ParameterizedTest
  @EnumSource
  void aWriteThatOmitsSecrets(Lines lines) {
    assertLinear(lines, (path, config) -> binder.omitSecrets().marshalToFile(path, config));
  }

  @Test
  void anUpdateOfAFileThatEveryoneCanRead() {
    assertLinear(Lines.PLAIN, (path, config) -> binder.update(path, unused -> config));
  }

  @Test
  void aMapOfVariables() {
    assertLinear(
        size -> {
          Cluster config = config(Lines.PLAIN, size);
          return () -> binder.omitDefaults().omitSecrets().marshal(config);
        });
  }

  private void assertLinear(Lines lines, BiConsumer<Path, Cluster> write) {
    assertLinear(
        size -> {
          Path path = file(lines, size);
          Cluster config = config(lines, size);
          return () -> write.accept(path, config);
        });
    assertThat(Sources.file(dir.resolve(".env")).get("N_1999_HOST")).isEqualTo("new1999");
  }

  private static void assertLinear(IntFunction<Runnable> prepare) {
    // Classes are loaded first. The compiler can only lessen what the later, larger run takes.
    allocatedBy(prepare.apply(20));
    long small = allocatedBy(prepare.apply(200));
    long large = allocatedBy(prepare.apply(2000));
    assertThat(large).isLessThan(12 * small);
  }

  private static long allocatedBy(Runnable write) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    write.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private Path file(Lines lines, int size) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size; i++) {
      String url = i == 0 && lines.inFile.contains("<") ? "old" : lines.inFile;
      String item = "N_#_HOST=old#\nN_#_PASSWORD=dev#\nN_#_R_0_HOST=r\nN_#_URL=" + url + "\n";
      text.append(item.replace("#", "" + i).replace("<", "" + (i - 1)));
    }
    try {
      return TestFiles.writePublicly(dir.resolve(".env"), text.toString());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static Cluster config(Lines lines, int size) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      String url = lines.inConfig.replace("#", "" + i);
      nodes.add(new Node("new" + i, url, Secret.of("live" + i), List.of(new Replica("r"))));
    }
    return new Cluster(nodes);
  }
}
