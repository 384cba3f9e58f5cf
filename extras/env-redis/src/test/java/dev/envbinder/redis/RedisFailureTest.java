package dev.envbinder.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.read.EnvReader;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;

class RedisFailureTest {
  @TempDir Path directory;

  @Test
  void anOutageIsAProblemAndTheSameStoreWorksAfterIt() throws IOException {
    try (LocalRedis redis = new LocalRedis(directory, "appendonly yes");
        RedisClient client = redis.client()) {
      RedisStore store = RedisStore.of(client, "shop");
      store.set("PORT", "80");

      redis.stop();
      assertFails(() -> store.get("PORT"), Kind.UNREADABLE, "no answer from Redis");
      assertFails(store::names, Kind.UNREADABLE, "ConnectException");
      assertFails(store::toMap, Kind.UNREADABLE, "no answer from Redis");
      assertFails(() -> store.set("PORT", "tiger"), Kind.UNWRITABLE, "whole or not at all");
      assertFails(() -> store.remove("PORT"), Kind.UNWRITABLE, "no answer from Redis");
      assertThatThrownBy(() -> EnvReader.of(store).port("PORT").withDefault(1).get())
          .hasMessageContaining("no answer from Redis");

      redis.start();
      assertThat(store.get("PORT")).isEqualTo("80");
      store.set("PORT", "81");
      assertThat(store.toMap()).isEqualTo(Map.of("PORT", "81"));
    }
  }

  @Test
  void refusalsAreNamedAndChangeNothing() throws IOException {
    try (LocalRedis redis = new LocalRedis(directory);
        RedisClient client = redis.client();
        Jedis admin = redis.admin()) {
      client.set("text", "precious");
      RedisStore misplaced = RedisStore.of(client, "text");
      assertFails(misplaced::snapshot, Kind.UNREADABLE, "other than a hash");
      assertFails(misplaced::clear, Kind.UNWRITABLE, "other than a hash");
      assertThat(client.get("text")).isEqualTo("precious");

      RedisStore store = RedisStore.of(client, "shop");
      store.set("A", "1");
      admin.configSet("maxmemory", "1");
      assertFails(() -> store.set("A", "tiger"), Kind.UNWRITABLE, "out of memory");
      admin.configSet("maxmemory", "0");

      admin.configSet("min-replicas-to-write", "1");
      assertFails(() -> store.set("A", "tiger"), Kind.UNWRITABLE, "too few replicas");
      admin.configSet("min-replicas-to-write", "0");

      admin.aclSetUser("reader", "on", ">tiger", "~shop", "+@read", "+@connection");
      try (RedisClient reader = signedIn(redis, "reader", "tiger")) {
        RedisStore readOnly = RedisStore.of(reader, "shop");
        assertFails(() -> readOnly.set("A", "tiger"), Kind.UNWRITABLE, "may not use");
        assertThat(readOnly.toMap()).isEqualTo(Map.of("A", "1"));
      }
      admin.aclSetUser("reader", "+eval", "+del");
      try (RedisClient deleter = signedIn(redis, "reader", "tiger")) {
        assertFails(
            () -> RedisStore.of(deleter, "shop").replaceAll(Sources.of(Map.of("B", "tiger"))),
            Kind.UNWRITABLE,
            "may not use");
        assertThat(store.toMap()).isEqualTo(Map.of("A", "1"));
      }
      try (RedisClient stranger = signedIn(redis, "reader", "tiger-lily")) {
        assertFails(RedisStore.of(stranger, "shop")::names, Kind.UNREADABLE, "credentials");
      }
    }
  }

  /** The server in these tests is older, so it is told to give a newer one's replies. */
  @Test
  void theRefusalsOfNewerServersAreNamed() throws IOException {
    try (LocalRedis redis = new LocalRedis(directory);
        RedisClient client = redis.client()) {
      Map.of(
              "ERR ACL failure in script: User tiger has no permissions", "may not use",
              "NOREPLICAS Not enough good replicas to write. script: tiger", "too few replicas",
              "MASTERDOWN Link with MASTER is down", "lost its primary")
          .forEach(
              (reply, reason) -> {
                RuntimeException failure =
                    catchThrowableOfType(
                        RuntimeException.class,
                        () -> client.eval("return redis.error_reply(ARGV[1])", 0, reply));
                assertThat(Failures.ofWrite(failure, Origin.of("redis:shop")))
                    .hasMessageContaining(reason)
                    .hasMessageNotContaining("tiger");
              });
    }
  }

  @Test
  void aRequiredHashThatWasEvictedIsAProblemUntilItIsLoadedWhole() throws IOException {
    try (LocalRedis redis = new LocalRedis(directory, "maxmemory-policy allkeys-lru");
        RedisClient client = redis.client();
        Jedis admin = redis.admin()) {
      RedisStore store = RedisStore.of(client, "shop").required();
      store.replaceAll(Sources.of(Map.of("PORT", "80")));
      store.set("HOST", "a");
      assertThat(store.get("OTHER")).isNull();

      admin.configSet("maxmemory", "1");
      admin.configSet("maxmemory", "0");

      assertFails(() -> store.get("PORT"), Kind.NOT_FOUND, "evicted");
      assertFails(() -> store.set("HOST", "tiger"), Kind.NOT_FOUND, "replaceAll");
      assertFails(store::snapshot, Kind.NOT_FOUND, "evicted");
      Source layered = Sources.layered(Sources.of(Map.of()), store);
      assertThatThrownBy(() -> EnvReader.of(layered).port("PORT").withDefault(1).get())
          .hasMessageContaining("evicted");
      assertThat(RedisStore.of(client, "shop").names()).isEmpty();

      store.replaceAll(Sources.of(Map.of("PORT", "81")));
      assertThat(store.toMap()).isEqualTo(Map.of("PORT", "81"));
    }
  }

  @Test
  void anErrorThatQuotesTheCommandIsNotRepeated() throws IOException {
    try (LocalRedis redis = new LocalRedis(directory, "rename-command EVAL \"\"");
        RedisClient client = redis.client()) {
      assertThatThrownBy(() -> client.eval("tiger")).hasMessageContaining("tiger");

      assertFails(
          () -> RedisStore.of(client, "shop").set("A", "tiger"),
          Kind.UNWRITABLE,
          "lacks a command");
    }
  }

  private static RedisClient signedIn(LocalRedis redis, String user, String password) {
    return RedisClient.create(LocalRedis.HOST, redis.address.getPort(), user, password);
  }

  private static void assertFails(ThrowingCallable call, Kind kind, String reason) {
    EnvException failure = catchThrowableOfType(EnvException.class, call);
    assertThat(failure)
        .hasMessageStartingWith("redis:")
        .hasMessageContaining(reason)
        .hasMessageNotContaining("tiger")
        .hasNoCause()
        .hasNoSuppressedExceptions();
    assertThat(failure.problems()).extracting(Problem::kind).containsExactly(kind);
  }
}
