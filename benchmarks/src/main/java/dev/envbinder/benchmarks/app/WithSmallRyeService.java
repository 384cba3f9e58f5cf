package dev.envbinder.benchmarks.app;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.Yaml;

/** The service's config through SmallRye Config, copied to the records that check the rules. */
public final class WithSmallRyeService {
  private WithSmallRyeService() {}

  /** The settings. */
  @ConfigMapping(prefix = "shop")
  public interface Mapped {
    String name();

    Stage stage();

    Server server();

    Database database();

    List<Upstream> upstreams();

    Storage storage();

    Mail mail();

    /** A group. */
    interface Server {
      int port();

      @WithDefault("30s")
      @WithConverter(WithSmallRye.ToDuration.class)
      Duration timeout();

      boolean tracing();

      List<String> hosts();
    }

    /** A group with a secret. */
    interface Database {
      URI url();

      String user();

      String password();

      @WithDefault("10")
      int connections();
    }

    /** An item of a list. */
    interface Upstream {
      String name();

      URI url();

      @WithDefault("3")
      int retries();
    }

    /** The settings of both variants, since SmallRye cannot choose one. */
    interface Storage {
      String type();

      Optional<String> bucket();

      Optional<String> region();

      Optional<String> token();

      Optional<Path> root();
    }

    /** A group. */
    interface Mail {
      String sender();

      String host();

      int port();
    }
  }

  static PlainService load() {
    return bind(new SmallRyeConfigBuilder());
  }

  /** SnakeYAML loads the file; SmallRye applies the profile and expands the placeholders. */
  static PlainService loadYaml(String profile) throws IOException {
    Map<String, String> properties = new HashMap<>();
    try (InputStream in = new FileInputStream("application.yaml")) {
      flatten("", new Yaml().load(in), properties);
    }
    return bind(
        new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .withProfile(profile)
            .withSources(new PropertiesConfigSource(properties, "application.yaml", 100)));
  }

  private static void flatten(String name, Object node, Map<String, String> properties) {
    if (node instanceof Map<?, ?> mapping) {
      String prefix = name.isEmpty() ? "" : name.concat(".");
      for (Map.Entry<?, ?> entry : mapping.entrySet()) {
        flatten(prefix.concat(entry.getKey().toString()), entry.getValue(), properties);
      }
    } else if (node instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        flatten(String.join("", name, "[", Integer.toString(i), "]"), items.get(i), properties);
      }
    } else {
      properties.put(name, node.toString());
    }
  }

  private static PlainService bind(SmallRyeConfigBuilder builder) {
    Mapped mapped =
        builder.addSystemSources().withMapping(Mapped.class).build().getConfigMapping(Mapped.class);
    List<PlainService.Upstream> upstreams = new ArrayList<>();
    for (Mapped.Upstream each : mapped.upstreams()) {
      upstreams.add(new PlainService.Upstream(each.name(), each.url(), each.retries()));
    }
    Mapped.Server server = mapped.server();
    Mapped.Database database = mapped.database();
    Mapped.Storage storage = mapped.storage();
    Mapped.Mail mail = mapped.mail();
    return new PlainService(
        mapped.name(),
        mapped.stage(),
        new PlainService.Server(server.port(), server.timeout(), server.tracing(), server.hosts()),
        new PlainService.Database(
            database.url(), database.user(), database.password(), database.connections()),
        upstreams,
        storage.type().equals("s3")
            ? new PlainService.S3(
                storage.bucket().orElseThrow(),
                storage.region().orElseThrow(),
                storage.token().orElseThrow())
            : new PlainService.Disk(storage.root().orElseThrow()),
        new PlainService.Mail(mail.sender(), mail.host(), mail.port()));
  }
}
