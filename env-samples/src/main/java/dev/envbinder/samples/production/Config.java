package dev.envbinder.samples.production;

import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.convert.HostPort;
import dev.envbinder.core.Secret;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The settings of a ticket shop.
 *
 * @param stage Where this instance runs.
 * @param logLevel The least that is logged.
 * @param features The features that are switched on.
 * @param labels Added to every metric.
 * @param traceRatio The share of requests that are traced.
 * @param sessionKey Signs session cookies.
 */
@EnvConfig(prefix = "TICKETS_")
public record Config(
    Stage stage,
    @Env(defaultValue = "info", deprecated = "VERBOSITY") System.Logger.Level logLevel,
    @Env(defaultValue = "") Set<String> features,
    @Env(defaultValue = "") Map<String, String> labels,
    @Env(defaultValue = "0.01") @DecimalMin("0") @DecimalMax("1") BigDecimal traceRatio,
    @Size(min = 16) Secret<String> sessionKey,
    @EnvGroup("HTTP_") Http http,
    @EnvGroup("DB_") Database database,
    @EnvGroup("REPLICAS_") List<Replica> replicas,
    @EnvGroup("MARKETS_") Map<String, Market> markets,
    @EnvGroup("STORAGE_") Storage storage,
    @EnvGroup("MAIL_") Optional<Mail> mail) {

  /** Where an instance runs. */
  public enum Stage {
    DEVELOPMENT,
    STAGING,
    PRODUCTION
  }

  /** A nested group. */
  public record Http(
      @Env(defaultValue = ":8080") HostPort listen,
      @Https URI publicUrl,
      @Env(defaultValue = "15s") Duration timeout,
      @Env(defaultValue = "1MiB", as = As.BYTE_SIZE) @Positive long maxBody,
      @Env(defaultValue = "default", as = As.GZIP_LEVEL) int compression,
      @Env(defaultValue = "") List<URI> allowedOrigins) {}

  /** A nested group with a rule that spans two settings. */
  public record Database(
      URI url,
      @Env("USER") String user,
      Secret<String> password,
      @Env(defaultValue = "2") @Min(0) int minConnections,
      @Env(defaultValue = "10") @Min(1) @Max(500) int maxConnections) {
    public Database {
      if (minConnections > maxConnections) {
        throw new IllegalArgumentException("MIN_CONNECTIONS is above MAX_CONNECTIONS");
      }
    }
  }

  /** An item of a list: {@code TICKETS_REPLICAS_0_ADDRESS}. */
  public record Replica(HostPort address, @Env(defaultValue = "1") @Positive int weight) {}

  /** An entry of a map: {@code TICKETS_MARKETS_NORWAY_CURRENCY}. */
  public record Market(
      @Pattern(regexp = "[A-Z]{3}") String currency,
      Locale locale,
      ZoneId zone,
      @Env(defaultValue = "09:00") LocalTime salesOpen) {}

  /** One of several shapes, which {@code TICKETS_STORAGE_TYPE} picks. */
  public sealed interface Storage {}

  /** Keeps tickets in a directory. */
  public record Disk(Path directory) implements Storage {}

  /** Keeps tickets in an object store. */
  public record S3(@NotEmpty String bucket, Optional<URI> endpoint, Secret<String> accessKey)
      implements Storage {}

  /** An optional group: absent unless one of its variables is set, and then checked whole. */
  public record Mail(
      HostPort relay, @Email String sender, @Env(defaultValue = "true") boolean startTls) {}
}
