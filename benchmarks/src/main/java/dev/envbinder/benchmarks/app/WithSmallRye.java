package dev.envbinder.benchmarks.app;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.spi.Converter;

/** SmallRye Config's mapped interface, whose values are all converted as the config is built. */
public final class WithSmallRye {
  private WithSmallRye() {}

  /** The settings. */
  @ConfigMapping(prefix = "shop")
  public interface Mapped {
    String name();

    URI paymentsUrl();

    String databaseUser();

    String databasePassword();

    int port();

    int workers();

    long maxUploadBytes();

    boolean tracing();

    double sampleRate();

    Stage stage();

    @WithConverter(ToDuration.class)
    Duration readTimeout();

    URI databaseUrl();

    UUID instanceId();

    Path dataDirectory();

    List<String> allowedHosts();

    @WithDefault("EUR")
    String currency();

    @WithDefault("3")
    int retries();

    @WithDefault("10000")
    long cacheEntries();

    @WithDefault("false")
    boolean maintenance();

    @WithDefault("5m")
    @WithConverter(ToDuration.class)
    Duration idleTimeout();
  }

  /** SmallRye itself reads only ISO durations. */
  public static final class ToDuration implements Converter<Duration> {
    private static final long serialVersionUID = 1;

    @Override
    public Duration convert(String text) {
      return HandWritten.duration(text);
    }
  }

  static Mapped load() {
    return build(new SmallRyeConfigBuilder().addSystemSources());
  }

  public static Mapped bind(Map<String, String> properties) {
    return build(
        new SmallRyeConfigBuilder()
            .withSources(new PropertiesConfigSource(properties, "map", 100)));
  }

  private static Mapped build(SmallRyeConfigBuilder builder) {
    return builder.withMapping(Mapped.class).build().getConfigMapping(Mapped.class);
  }
}
