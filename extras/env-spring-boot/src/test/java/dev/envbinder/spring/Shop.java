package dev.envbinder.spring;

import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.annotation.Configuration;

@EnvConfig(prefix = "SHOP_")
record Shop(
    @Env(defaultValue = "unnamed") String name,
    @Env(defaultValue = "1") int poolSize,
    Optional<String> url,
    @Env(secret = true) Optional<Integer> code,
    @Env(defaultValue = "usual") List<String> hosts,
    Optional<Map<String, String>> labels,
    @EnvGroup("NODES_") List<Node> nodes,
    @EnvGroup("TENANTS_") Map<String, Node> tenants) {

  @EnvConfig
  record Node(@Env(defaultValue = "localhost") String host, @Env(defaultValue = "80") int port) {}

  @Configuration(proxyBeanMethods = false)
  @EnableEnvConfig(Shop.class)
  static class App {}
}
