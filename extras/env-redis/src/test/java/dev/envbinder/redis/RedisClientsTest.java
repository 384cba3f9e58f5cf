package dev.envbinder.redis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClusterClient;
import redis.clients.jedis.RedisSentinelClient;
import redis.clients.jedis.UnifiedJedis;
import redis.embedded.RedisSentinel;

@Timeout(120)
class RedisClientsTest {
  @TempDir Path directory;

  @Test
  void worksOnACluster() throws IOException, InterruptedException {
    try (LocalRedis node =
            new LocalRedis(directory, "cluster-enabled yes", "cluster-announce-ip 127.0.0.1");
        Jedis admin = node.admin()) {
      admin.clusterAddSlots(IntStream.range(0, 16_384).toArray());
      while (!admin.clusterInfo().contains("cluster_state:ok")) {
        Thread.sleep(50);
      }
      try (UnifiedJedis client = RedisClusterClient.create(node.address)) {
        assertWorks(client);
      }
    }
  }

  @Test
  void worksThroughASentinel() throws IOException {
    try (LocalRedis primary = new LocalRedis(directory)) {
      int port = LocalRedis.freePort();
      RedisSentinel sentinel =
          RedisSentinel.newRedisSentinel()
              .bind(LocalRedis.HOST)
              .port(port)
              .masterName("main")
              .masterPort(primary.address.getPort())
              .build();
      sentinel.start();
      try (UnifiedJedis client =
          RedisSentinelClient.builder()
              .masterName("main")
              .sentinels(Set.of(new HostAndPort(LocalRedis.HOST, port)))
              .build()) {
        assertWorks(client);
      } finally {
        sentinel.stop();
      }
    }
  }

  private static void assertWorks(UnifiedJedis client) {
    RedisStore store = RedisStore.of(client, "shop");
    store.replaceAll(Sources.of(Map.of("A", "1", "B", "2")));
    store.setAllIfAbsent(Sources.of(Map.of("A", "9", "C", "3")));

    assertThat(store.remove("B")).isTrue();
    assertThat(store.get("A")).isEqualTo("1");
    assertThat(store.toMap()).isEqualTo(Map.of("A", "1", "C", "3"));
  }
}
