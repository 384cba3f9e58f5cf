package dev.envbinder.redis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.Watch;
import dev.envbinder.core.Problem;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;

@Timeout(60)
class RedisWatchTest {
  @EnvConfig
  record Pool(int min, int max) {}

  @TempDir Path directory;

  @Test
  void aBindIsOneRoundTrip() throws Exception {
    try (LocalRedis redis = new LocalRedis(directory);
        RedisClient client = redis.client();
        Jedis admin = redis.admin()) {
      RedisStore store = RedisStore.of(client, "shop");
      store.setAll(Sources.of(Map.of("MIN", "1", "MAX", "2")));
      admin.configResetStat();
      assertThat(EnvBinder.bind(Pool.class, store)).isEqualTo(new Pool(1, 2));
      assertThat(admin.info("commandstats").lines().filter(line -> line.startsWith("cmdstat_h")))
          .singleElement()
          .asString()
          .startsWith("cmdstat_hgetall:calls=1,");
    }
  }

  @Test
  void aWatchKeepsItsConfigThroughAnOutage() throws Exception {
    BlockingQueue<String> changes = new LinkedBlockingQueue<>();
    BlockingQueue<Problem> problems = new LinkedBlockingQueue<>();
    try (LocalRedis redis = new LocalRedis(directory, "appendonly yes");
        RedisClient client = redis.client()) {
      RedisStore store = RedisStore.of(client, "shop");
      store.setAll(Sources.of(Map.of("MIN", "1", "MAX", "2")));
      try (Watch<Pool> watch =
          EnvBinder.of(Pool.class)
              .onWarning(problems::add)
              .watch(() -> store, Duration.ofMillis(10))) {
        watch.onChange((pool, names) -> changes.add(pool + " " + names));
        redis.stop();
        assertThat(problems.take().kind()).isEqualTo(Problem.Kind.UNREADABLE);
        assertThat(watch.current()).isEqualTo(new Pool(1, 2));

        redis.start();
        try (RedisClient other = redis.client()) {
          RedisStore.of(other, "shop").setAll(Sources.of(Map.of("MIN", "5", "MAX", "6")));
        }
        assertThat(changes.take()).isEqualTo("Pool[min=5, max=6] [MIN, MAX]");
      }
    }
  }
}
