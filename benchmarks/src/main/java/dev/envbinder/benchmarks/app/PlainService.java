package dev.envbinder.benchmarks.app;

import static dev.envbinder.benchmarks.app.HandWritten.check;

import jakarta.validation.constraints.Email;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hibernate.validator.constraints.Range;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * {@link Service} for all but EnvBinder: a secret is a string, and constructors check the rules.
 * The annotations cost nothing to a program that lacks their libraries.
 */
public record PlainService(
    String name,
    Stage stage,
    Server server,
    Database database,
    List<Upstream> upstreams,
    Storage storage,
    Mail mail) {

  public PlainService {
    check(!name.isBlank(), "The name is blank");
  }

  public record Server(
      int port, @DefaultValue("30s") Duration timeout, boolean tracing, List<String> hosts) {
    public Server {
      check(port >= 1 && port <= 65535, "The server's port is out of range");
    }
  }

  public record Database(
      URI url, String user, String password, @DefaultValue("10") int connections) {
    public Database {
      check(password.length() >= 12, "The password is too short");
      check(connections >= 1, "There must be a connection");
    }
  }

  public record Upstream(String name, URI url, @DefaultValue("3") int retries) {}

  public sealed interface Storage {}

  public record S3(String bucket, String region, String token) implements Storage {}

  public record Disk(Path root) implements Storage {}

  public record Mail(@Email String sender, String host, @Range(min = 1, max = 65535) int port) {
    public Mail {
      check(!sender.isBlank(), "The sender is blank");
      check(port >= 1 && port <= 65535, "The mail port is out of range");
    }
  }
}
