package dev.envbinder.benchmarks.app;

import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/**
 * The twenty settings. Only EnvBinder's processor sees the annotations, so others share the type.
 */
@EnvConfig(prefix = "SHOP_")
public record Settings(
    String name,
    URI paymentsUrl,
    String databaseUser,
    String databasePassword,
    int port,
    int workers,
    long maxUploadBytes,
    boolean tracing,
    double sampleRate,
    Stage stage,
    Duration readTimeout,
    URI databaseUrl,
    UUID instanceId,
    Path dataDirectory,
    List<String> allowedHosts,
    @Env(defaultValue = "EUR") String currency,
    @Env(defaultValue = "3") int retries,
    @Env(defaultValue = "10000") long cacheEntries,
    @Env(defaultValue = "false") boolean maintenance,
    @Env(defaultValue = "5m") Duration idleTimeout) {}
