package dev.envbinder.benchmarks.app;

import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.aeonbits.owner.Config;
import org.aeonbits.owner.ConfigFactory;
import org.aeonbits.owner.Converter;

/** OWNER's annotated interface over the environment. */
@Config.Sources("system:env")
public interface WithOwner extends Config {
  @Key("SHOP_NAME")
  String name();

  @Key("SHOP_PAYMENTS_URL")
  URI paymentsUrl();

  @Key("SHOP_DATABASE_USER")
  String databaseUser();

  @Key("SHOP_DATABASE_PASSWORD")
  String databasePassword();

  @Key("SHOP_PORT")
  int port();

  @Key("SHOP_WORKERS")
  int workers();

  @Key("SHOP_MAX_UPLOAD_BYTES")
  long maxUploadBytes();

  @Key("SHOP_TRACING")
  boolean tracing();

  @Key("SHOP_SAMPLE_RATE")
  double sampleRate();

  @Key("SHOP_STAGE")
  Stage stage();

  @Key("SHOP_READ_TIMEOUT")
  @ConverterClass(ToDuration.class)
  Duration readTimeout();

  @Key("SHOP_DATABASE_URL")
  URI databaseUrl();

  @Key("SHOP_INSTANCE_ID")
  @ConverterClass(ToUuid.class)
  UUID instanceId();

  @Key("SHOP_DATA_DIRECTORY")
  @ConverterClass(ToPath.class)
  Path dataDirectory();

  @Key("SHOP_ALLOWED_HOSTS")
  List<String> allowedHosts();

  @Key("SHOP_CURRENCY")
  @DefaultValue("EUR")
  String currency();

  @Key("SHOP_RETRIES")
  @DefaultValue("3")
  int retries();

  @Key("SHOP_CACHE_ENTRIES")
  @DefaultValue("10000")
  long cacheEntries();

  @Key("SHOP_MAINTENANCE")
  @DefaultValue("false")
  boolean maintenance();

  @Key("SHOP_IDLE_TIMEOUT")
  @DefaultValue("5m")
  @ConverterClass(ToDuration.class)
  Duration idleTimeout();

  /** OWNER converts a value when it is asked for, so each is asked for once. */
  static Settings load() {
    WithOwner config = ConfigFactory.create(WithOwner.class);
    return new Settings(
        config.name(),
        config.paymentsUrl(),
        config.databaseUser(),
        config.databasePassword(),
        config.port(),
        config.workers(),
        config.maxUploadBytes(),
        config.tracing(),
        config.sampleRate(),
        config.stage(),
        config.readTimeout(),
        config.databaseUrl(),
        config.instanceId(),
        config.dataDirectory(),
        config.allowedHosts(),
        config.currency(),
        config.retries(),
        config.cacheEntries(),
        config.maintenance(),
        config.idleTimeout());
  }

  /** OWNER has no conversion to this type. */
  final class ToDuration implements Converter<Duration> {
    @Override
    public Duration convert(Method method, String text) {
      return HandWritten.duration(text);
    }
  }

  /** OWNER has no conversion to this type. */
  final class ToUuid implements Converter<UUID> {
    @Override
    public UUID convert(Method method, String text) {
      return UUID.fromString(text);
    }
  }

  /** OWNER has no conversion to this type. */
  final class ToPath implements Converter<Path> {
    @Override
    public Path convert(Method method, String text) {
      return Path.of(text);
    }
  }
}
