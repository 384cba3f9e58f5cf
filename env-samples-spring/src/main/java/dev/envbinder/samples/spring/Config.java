package dev.envbinder.samples.spring;

import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import dev.envbinder.core.Secret;
import java.time.Duration;

@EnvConfig(prefix = "SHOP_")
public record Config(
    String name,
    Secret<String> apiKey,
    int poolSize,
    @Env(defaultValue = "30s") Duration timeout) {}
