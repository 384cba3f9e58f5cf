package dev.envbinder.benchmarks.warm;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;

/** Work on a map of groups with as many items as wanted. */
final class Tenants {
  private static final int DEFAULT_PORT = 5432;

  record Tenant(
      String host, @Env(defaultValue = "5432") int port, Optional<Secret<String>> password) {}

  record Config(@EnvGroup("TENANTS_") Map<String, Tenant> tenants) {}

  private Tenants() {}

  /** Each item leaves two settings unset, for which the bind looks for a typo among the names. */
  static Callable<?> besideUnrelatedNames(int items) throws Exception {
    Map<String, String> variables = new HashMap<>();
    for (int i = 0; i < items; i++) {
      variables.put("TENANTS_" + key(i) + "_HOST", host(i));
      variables.put("SERVICE_" + key(i) + "_ADDRESS", host(i));
    }
    Callable<Config> bind = () -> EnvBinder.bind(Config.class, variables);
    Checks.equal(bind.call(), config(items, DEFAULT_PORT, Optional.empty()));
    return bind;
  }

  /** Each item has two keys with a placeholder: one names another key, and one has a default. */
  static Callable<?> fromYaml(int keys, Path file) throws Exception {
    StringBuilder text = new StringBuilder("site:\n  domain: example.com\ntenants:\n");
    for (int i = 0; i < keys / 2; i++) {
      text.append("  " + key(i) + ":\n");
      text.append("    host: " + host(i).replace("example.com", "${site.domain}") + "\n");
      text.append("    port: ${PORT_OF_" + key(i) + ":6432}\n");
    }
    Files.writeString(file, text);
    Callable<Config> bind = () -> EnvBinder.bind(Config.class, Sources.applicationFile(file));
    Checks.equal(bind.call(), config(keys / 2, 6432, Optional.empty()));
    return bind;
  }

  /** Each write changes every item's port, and leaves its password's line alone. */
  static Callable<?> writeWithoutSecrets(int items, Path file) throws Exception {
    Optional<Secret<String>> password = Optional.of(Secret.of("plum-kettle-orbit-42"));
    Config[] turns = {config(items, 1000, password), config(items, 2000, password)};
    EnvBinder.marshalToFile(file, turns[0]);
    Binder<Config> binder = EnvBinder.of(Config.class).omitSecrets();
    AtomicInteger writes = new AtomicInteger();
    Callable<Path> write =
        () -> {
          binder.marshalToFile(file, turns[writes.incrementAndGet() % 2]);
          return file;
        };
    Checks.equal(EnvBinder.bind(Config.class, Sources.file(write.call())), turns[1]);
    return write;
  }

  private static Config config(int items, int port, Optional<Secret<String>> password) {
    Map<String, Tenant> tenants = new LinkedHashMap<>();
    for (int i = 0; i < items; i++) {
      tenants.put(key(i), new Tenant(host(i), port, password));
    }
    return new Config(tenants);
  }

  // Of one length, so that ten times the items are ten times the bytes.
  private static String key(int item) {
    return "T" + (1_000_000 + item);
  }

  private static String host(int item) {
    return "db-" + (1_000_000 + item) + ".example.com";
  }
}
