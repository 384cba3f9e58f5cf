package dev.envbinder.benchmarks.app;

import static dev.envbinder.benchmarks.app.HandWritten.required;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The floor for a service's config, in the manner of {@link HandWritten}. */
public final class HandWrittenService {
  private HandWrittenService() {}

  public static PlainService bind(Map<String, String> env) {
    return new PlainService(
        required(env, "SHOP_NAME"),
        HandWritten.stage(required(env, "SHOP_STAGE")),
        new PlainService.Server(
            Integer.parseInt(required(env, "SHOP_SERVER_PORT")),
            HandWritten.duration(env.getOrDefault("SHOP_SERVER_TIMEOUT", "30s")),
            HandWritten.bool(required(env, "SHOP_SERVER_TRACING")),
            HandWritten.list(required(env, "SHOP_SERVER_HOSTS"))),
        new PlainService.Database(
            URI.create(required(env, "SHOP_DATABASE_URL")),
            required(env, "SHOP_DATABASE_USER"),
            required(env, "SHOP_DATABASE_PASSWORD"),
            Integer.parseInt(env.getOrDefault("SHOP_DATABASE_CONNECTIONS", "10"))),
        upstreams(env),
        storage(env),
        new PlainService.Mail(
            required(env, "SHOP_MAIL_SENDER"),
            required(env, "SHOP_MAIL_HOST"),
            Integer.parseInt(required(env, "SHOP_MAIL_PORT"))));
  }

  /** Stands in for {@code @Email}, with far less care. */
  static PlainService checkSender(PlainService service) {
    String sender = service.mail().sender();
    int at = sender.indexOf('@');
    HandWritten.check(at > 0 && at < sender.length() - 1, "The sender is no email address");
    return service;
  }

  private static List<PlainService.Upstream> upstreams(Map<String, String> env) {
    List<PlainService.Upstream> upstreams = new ArrayList<>();
    while (true) {
      String prefix = "SHOP_UPSTREAMS_".concat(Integer.toString(upstreams.size()));
      String name = env.get(prefix.concat("_NAME"));
      if (name == null) {
        return List.copyOf(upstreams);
      }
      upstreams.add(
          new PlainService.Upstream(
              name,
              URI.create(required(env, prefix.concat("_URL"))),
              Integer.parseInt(env.getOrDefault(prefix.concat("_RETRIES"), "3"))));
    }
  }

  private static PlainService.Storage storage(Map<String, String> env) {
    return switch (required(env, "SHOP_STORAGE_TYPE")) {
      case "s3" ->
          new PlainService.S3(
              required(env, "SHOP_STORAGE_BUCKET"),
              required(env, "SHOP_STORAGE_REGION"),
              required(env, "SHOP_STORAGE_TOKEN"));
      case "disk" -> new PlainService.Disk(Path.of(required(env, "SHOP_STORAGE_ROOT")));
      default -> throw new IllegalArgumentException("Not a kind of storage");
    };
  }
}
