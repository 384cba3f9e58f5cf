package dev.envbinder.benchmarks.app;

import java.io.IOException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.FileSystemResource;

/** The service's config through Spring Boot's {@code Binder}, which cannot choose a variant. */
final class WithSpringService {
  private WithSpringService() {}

  static PlainService load() {
    return bind(new StandardEnvironment());
  }

  /** Loads the one file, which spares Spring Boot's search of its usual places. */
  static PlainService loadYaml(String profile) throws IOException {
    StandardEnvironment environment = new StandardEnvironment();
    for (PropertySource<?> document :
        new YamlPropertySourceLoader().load("file", new FileSystemResource("application.yaml"))) {
      Object condition = document.getProperty("spring.config.activate.on-profile");
      if (condition == null || condition.toString().equals(profile)) {
        environment
            .getPropertySources()
            .addAfter(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, document);
      }
    }
    return bind(environment);
  }

  private static PlainService bind(StandardEnvironment environment) {
    Binder binder = Binder.get(environment);
    return new PlainService(
        binder.bind("shop.name", String.class).get(),
        binder.bind("shop.stage", Stage.class).get(),
        binder.bind("shop.server", PlainService.Server.class).get(),
        binder.bind("shop.database", PlainService.Database.class).get(),
        binder.bind("shop.upstreams", Bindable.listOf(PlainService.Upstream.class)).get(),
        binder.bind("shop.storage.type", String.class).get().equals("s3")
            ? binder.bind("shop.storage", PlainService.S3.class).get()
            : binder.bind("shop.storage", PlainService.Disk.class).get(),
        binder.bind("shop.mail", PlainService.Mail.class).get());
  }
}
