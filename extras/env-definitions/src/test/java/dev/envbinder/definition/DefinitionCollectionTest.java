package dev.envbinder.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.envbinder.core.EnvException;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefinitionCollectionTest {
  private final DefinitionCollection collection = new DefinitionCollection();

  @TempDir Path dir;

  private Path artifact(String name, Variable variable) {
    return Definition.of(variable).save(dir.resolve(name)).getParent();
  }

  @Test
  void mergesInLoadOrder() {
    assertThat(collection.environment(dir)).isEmpty();
    Path first = artifact("z", Variable.of("P", "${INSTALLDIR}/z"));
    Path second = artifact("a", Variable.of("P", "a"));
    collection.load(first);
    collection.load(second);
    collection.load(first.resolve("."));
    assertThat(collection.directories()).containsExactly(first, second);
    assertThat(collection.environment(dir)).isEqualTo(Map.of("P", "a:" + dir + "/z"));
    collection.unload(first);
    assertThat(collection.environment(dir, Sources.of(Map.of("P", "base", "Q", "q"))))
        .isEqualTo(Map.of("P", "a:base", "Q", "q"));
  }

  @Test
  void failuresNameTheFileAndChangeNothing() {
    collection.load(artifact("a", Variable.of("P")));
    Path clash = artifact("clash", Variable.of("P").withSeparator(";"));
    String file = clash.resolve("runtime.json").toString();
    assertThat(assertThrows(EnvException.class, () -> collection.unload(clash)))
        .hasMessageContainingAll(file, "not loaded");
    assertThrows(EnvException.class, () -> collection.load(dir.resolve("absent")));
    assertThat(collection.directories()).hasSize(1);
    collection.load(clash);
    assertThat(assertThrows(EnvException.class, () -> collection.environment(dir)))
        .hasMessageContaining("P (" + file + ")");
  }

  @Test
  void threadsShareIt() throws Exception {
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      String name = "V" + i;
      Path artifact = artifact(name, Variable.of(name, "x"));
      tasks.add(
          () -> {
            for (int round = 0; round < 200; round++) {
              collection.load(artifact);
              assertThat(collection.environment(dir)).containsKey(name);
              collection.unload(artifact);
            }
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(tasks.size());
    try {
      for (Future<Void> done : pool.invokeAll(tasks)) {
        done.get();
      }
    } finally {
      pool.shutdown();
    }
    assertThat(collection.directories()).isEmpty();
  }
}
