package dev.envbinder.samples.application;

import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Secret;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** What {@code application.yaml} has under {@code shop}. */
@EnvConfig(prefix = "SHOP_")
public record Config(
    URI publicUrl,
    @EnvGroup Database db,
    Map<String, String> logLevels,
    @EnvGroup List<Cache> caches,
    @EnvGroup Map<String, Warehouse> warehouses) {

  /** Where the orders are kept. */
  public record Database(String url, Secret<String> password) {}

  /** One node of the cache. */
  public record Cache(String host, @Env(defaultValue = "6379") int port) {}

  /** A place that ships orders. */
  public record Warehouse(String currency) {}
}
