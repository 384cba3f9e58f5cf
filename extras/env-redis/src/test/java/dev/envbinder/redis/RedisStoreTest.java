package dev.envbinder.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.read.EnvReader;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import dev.envbinder.store.Overlay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;

class RedisStoreTest {
  private static LocalRedis redis;
  private static RedisClient client;

  private final RedisStore store = RedisStore.of(client, "shop");

  @BeforeAll
  static void start(@TempDir Path directory) throws IOException {
    redis = new LocalRedis(directory);
    client = redis.client();
  }

  @AfterAll
  static void stop() throws IOException {
    client.close();
    redis.close();
  }

  @BeforeEach
  void empty() {
    client.del("shop", "mail");
  }

  @Test
  void keepsAPlainHashThatOtherToolsCanEdit() {
    store.set("PORT", "80");
    store.setAll(Sources.of(Map.of("EMPTY", "", "TEXT", "grüße\n\0'\"]]${X}😀")));
    client.hset("shop", "BY_HAND", "yes");

    assertThat(store.toMap())
        .containsExactly(
            entry("BY_HAND", "yes"),
            entry("EMPTY", ""),
            entry("PORT", "80"),
            entry("TEXT", "grüße\n\0'\"]]${X}😀"))
        .isEqualTo(client.hgetAll("shop"));
    assertThat(store.get("EMPTY")).isEmpty();
    assertThat(store.get("port")).isNull();
    assertThat(store.origin("PORT")).hasToString("redis:shop");
    assertThat(store).hasToString("redis:shop");
    assertThat(store.snapshot()).hasToString("redis:shop");
  }

  @Test
  void changesOnlyItsOwnHash() {
    RedisStore other = RedisStore.of(client, "mail");
    other.set("A", "mail");
    store.setAll(Sources.of(Map.of("A", "", "B", "2", "X_1", "3", "X_2", "4")));

    store.setAllIfAbsent(Sources.of(Map.of("A", "new", "C", "new")));
    assertThat(store.remove("B")).isTrue();
    assertThat(store.remove("B")).isFalse();
    assertThat(store.removeIf(name -> name.startsWith("X_"))).isTrue();
    assertThat(store.removeIf(name -> name.startsWith("X_"))).isFalse();
    assertThat(store.toMap()).isEqualTo(Map.of("A", "", "C", "new"));

    store.replaceAll(Sources.of(Map.of("D", "only")));
    assertThat(store.toMap()).isEqualTo(Map.of("D", "only"));
    store.clear();
    assertThat(client.exists("shop")).isFalse();
    assertThat(other.toMap()).isEqualTo(Map.of("A", "mail"));
  }

  @Test
  void remembersWhatAValueReferredToUntilItIsReplaced() {
    Origin line = Origin.ofLine(".env", 2);
    Origin built = line.withReferences(Map.of("DB_PASSWORD", line));
    store.set("LOGIN", "app/tiger", built);

    assertThat(client.hget("shop", "=LOGIN")).isEqualTo("DB_PASSWORD");
    assertThat(store.origin("LOGIN").references()).containsExactly("DB_PASSWORD");
    assertThat(Environment.of(store).origin("LOGIN").references()).containsExactly("DB_PASSWORD");
    assertThat(store.names()).containsExactly("LOGIN");
    assertThat(store.get("=LOGIN")).isNull();
    assertThat(store.remove("=LOGIN")).isFalse();
    assertThatThrownBy(() -> EnvReader.of(store).integer("LOGIN").get())
        .hasMessageContaining("LOGIN (redis:shop)")
        .hasMessageNotContaining("tiger");

    store.set("LOGIN", "app/tiger", Origin.of("vault").asSecret());
    assertThat(store.origin("LOGIN"))
        .matches(origin -> origin.isSecret() && origin.references().isEmpty());

    store.set("LOGIN", "guest");
    assertThat(client.hkeys("shop")).containsExactly("LOGIN");
    store.set("LOGIN", "app/tiger", built);
    store.remove("LOGIN");
    assertThat(client.exists("shop")).isFalse();
  }

  @Test
  void aValueThatIsNotUtf8FailsAlone() {
    store.set("GOOD", "1");
    client.hset("shop".getBytes(UTF_8), "BAD".getBytes(UTF_8), new byte[] {'a', (byte) 0xE9});

    for (Source view : new Source[] {store, store.snapshot()}) {
      assertThat(view.get("GOOD")).isEqualTo("1");
      assertThat(view.names()).containsExactly("BAD", "GOOD");
      assertThatThrownBy(() -> view.get("BAD"))
          .hasMessageStartingWith("BAD (redis:shop): holds bytes that are not UTF-8");
    }
    Overlay.of(new Environment(), store).set("BAD", "mended");
    assertThat(store.get("BAD")).isEqualTo("mended");
  }

  @Test
  void aRefusedBatchChangesNothing() {
    store.set("A", "old");

    for (Map<String, String> bad : List.of(Map.of("B", "\ud800"), Map.of("B=C", "1"))) {
      Source batch = Sources.layered(Sources.of(Map.of("A", "new")), Sources.of(bad));
      assertThatThrownBy(() -> store.setAll(batch)).isInstanceOf(EnvException.class);
      assertThatThrownBy(() -> store.replaceAll(batch)).isInstanceOf(EnvException.class);
    }
    assertThatThrownBy(() -> store.set(" ", "1")).hasMessageContaining("blank");
    assertThatIllegalArgumentException().isThrownBy(() -> RedisStore.of(client, " "));
    assertThat(store.toMap()).isEqualTo(Map.of("A", "old"));
  }

  @Test
  void aSnapshotIsOneCommandAndStaysFixed() {
    store.setAll(generation(1, 20));

    try (Jedis admin = redis.admin()) {
      admin.configResetStat();
      Source fixed = Sources.layered(Sources.process(), store).snapshot();
      assertThat(EnvReader.of(fixed).integer("N3").get()).isEqualTo(1);
      assertThat(fixed.origin("N4")).hasToString("redis:shop");

      assertThat(admin.info("commandstats").lines().filter(line -> line.startsWith("cmdstat_h")))
          .singleElement()
          .asString()
          .startsWith("cmdstat_hgetall:calls=1,");
      store.clear();
      assertThat(fixed.get("N5")).isEqualTo("1");
    }
  }

  @Test
  void readersNeverSeeHalfOfABatch() {
    store.setAll(generation(0, 50));

    CompletableFuture<?> writers =
        CompletableFuture.allOf(
            repeat(i -> store.setAll(generation(i, 50))),
            repeat(i -> store.replaceAll(generation(-i, 50))));
    do {
      Map<String, String> seen = store.toMap();
      assertThat(seen).hasSize(50);
      assertThat(new HashSet<>(seen.values())).hasSize(1);
    } while (!writers.isDone());
    writers.join();
  }

  @Test
  void takesABatchLargerThanALuaStack() {
    store.setAll(generation(7, 10_000));

    assertThat(client.hlen("shop")).isEqualTo(10_000);
    assertThat(store.removeIf(name -> true)).isTrue();
    assertThat(store.names()).isEmpty();
  }

  private static CompletableFuture<?> repeat(IntConsumer write) {
    return CompletableFuture.runAsync(
        () -> IntStream.range(0, 150).forEach(write), task -> new Thread(task).start());
  }

  private static Source generation(int number, int size) {
    Environment batch = new Environment();
    for (int i = 0; i < size; i++) {
      batch.set("N" + i, Integer.toString(number));
    }
    return batch;
  }
}
