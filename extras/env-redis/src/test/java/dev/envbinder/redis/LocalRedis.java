package dev.envbinder.redis;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;
import redis.embedded.RedisServer;
import redis.embedded.core.RedisServerBuilder;

/** A real Redis server on a free loopback port, with its files in a given directory. */
final class LocalRedis implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  final HostAndPort address;
  private final RedisServer server;

  LocalRedis(Path directory, String... settings) throws IOException {
    address = new HostAndPort(HOST, freePort());
    RedisServerBuilder builder = RedisServer.newRedisServer().bind(HOST).port(address.getPort());
    builder.setting("dir \"" + directory.toString().replace('\\', '/') + "\"").setting("save \"\"");
    for (String setting : settings) {
      builder.setting(setting);
    }
    server = builder.build();
    server.start();
  }

  /** A cluster node also listens 10,000 above its port. */
  static int freePort() throws IOException {
    IOException last = null;
    for (int attempt = 0; attempt < 100; attempt++) {
      try (ServerSocket bus = listen(0);
          ServerSocket main = listen(bus.getLocalPort() - 10_000)) {
        return main.getLocalPort();
      } catch (IOException taken) {
        last = taken;
      }
    }
    throw last;
  }

  RedisClient client() {
    return RedisClient.create(address);
  }

  Jedis admin() {
    return new Jedis(address);
  }

  void start() throws IOException {
    server.start();
  }

  void stop() throws IOException {
    server.stop();
  }

  @Override
  public void close() throws IOException {
    stop();
  }

  private static ServerSocket listen(int port) throws IOException {
    return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
  }
}
