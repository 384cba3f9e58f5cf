package dev.envbinder.benchmarks.app;

import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** {@link Settings} with five constraints, all of which the processor compiles. */
@EnvConfig(prefix = "SHOP_")
public record CheckedSettings(
    @NotBlank String name,
    URI paymentsUrl,
    String databaseUser,
    @Size(min = 12) String databasePassword,
    @Max(65535) int port,
    @Min(1) int workers,
    @Positive long maxUploadBytes,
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
