package dev.envbinder.samples.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP server on loopback that greets the clients who know its key. */
final class Greeter implements AutoCloseable {
  private final Config config;
  private final HttpServer server;
  private final ExecutorService workers;

  Greeter(Config config) throws IOException {
    this.config = config;
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), config.port()), 0);
    workers = Executors.newFixedThreadPool(config.workers());
    server.setExecutor(workers);
    server.createContext("/", this::answer);
    server.start();
  }

  URI address() {
    return URI.create("http://localhost:" + server.getAddress().getPort() + "/");
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (!knowsKey(exchange)) {
        exchange.sendResponseHeaders(401, -1);
        return;
      }
      byte[] body = (config.greeting() + "! See " + config.homePage()).getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private boolean knowsKey(HttpExchange exchange) {
    String given = exchange.getRequestHeaders().getFirst("Authorization");
    String expected = "Bearer " + config.apiKey().reveal();
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), expected.getBytes(UTF_8));
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdown();
  }
}
