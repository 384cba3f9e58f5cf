package dev.envbinder.benchmarks.app;

import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Secret;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A service's config: groups, a list of groups, a variant, secrets and compiled constraints. */
@EnvConfig(prefix = "SHOP_")
public record Service(
    @NotBlank String name,
    Stage stage,
    @EnvGroup("SERVER_") Server server,
    @EnvGroup("DATABASE_") Database database,
    @EnvGroup("UPSTREAMS_") List<Upstream> upstreams,
    @EnvGroup("STORAGE_") Storage storage,
    @EnvGroup("MAIL_") Mail mail) {

  public record Server(
      @Min(1) @Max(65535) int port,
      @Env(defaultValue = "30s") Duration timeout,
      boolean tracing,
      List<String> hosts) {}

  public record Database(
      URI url,
      String user,
      @Size(min = 12) Secret<String> password,
      @Min(1) @Env(defaultValue = "10") int connections) {}

  public record Upstream(String name, URI url, @Env(defaultValue = "3") int retries) {}

  public sealed interface Storage {}

  public record S3(String bucket, String region, Secret<String> token) implements Storage {}

  public record Disk(Path root) implements Storage {}

  public record Mail(@NotBlank String sender, String host, @Min(1) @Max(65535) int port) {}
}
