package dev.envbinder.benchmarks.app;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.env.StandardEnvironment;

/** Spring Boot's {@code Binder} alone, with no application context. */
public final class WithSpring {
  private WithSpring() {}

  /** The settings. */
  public record Bound(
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
      @DefaultValue("EUR") String currency,
      @DefaultValue("3") int retries,
      @DefaultValue("10000") long cacheEntries,
      @DefaultValue("false") boolean maintenance,
      @DefaultValue("5m") Duration idleTimeout) {}

  static Bound load() {
    return bind(Binder.get(new StandardEnvironment()));
  }

  public static Bound bind(Binder binder) {
    return binder.bindOrCreate("shop", Bound.class);
  }
}
