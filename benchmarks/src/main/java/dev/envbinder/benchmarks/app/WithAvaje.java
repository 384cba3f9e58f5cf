package dev.envbinder.benchmarks.app;

import io.avaje.config.Config;
import java.nio.file.Path;
import java.util.UUID;

/** avaje-config's typed getters, which fall back from {@code shop.port} to {@code SHOP_PORT}. */
final class WithAvaje {
  private WithAvaje() {}

  static Settings load() {
    return new Settings(
        Config.get("shop.name"),
        Config.getURI("shop.payments.url"),
        Config.get("shop.database.user"),
        Config.get("shop.database.password"),
        Config.getInt("shop.port"),
        Config.getInt("shop.workers"),
        Config.getLong("shop.max.upload.bytes"),
        Config.getBool("shop.tracing"),
        Config.getAs("shop.sample.rate", Double::valueOf),
        Config.getEnum(Stage.class, "shop.stage"),
        HandWritten.duration(Config.get("shop.read.timeout")),
        Config.getURI("shop.database.url"),
        Config.getAs("shop.instance.id", UUID::fromString),
        Config.getAs("shop.data.directory", Path::of),
        Config.list().of("shop.allowed.hosts"),
        Config.get("shop.currency", "EUR"),
        Config.getInt("shop.retries", 3),
        Config.getLong("shop.cache.entries", 10000),
        Config.getBool("shop.maintenance", false),
        HandWritten.duration(Config.get("shop.idle.timeout", "5m")));
  }
}
