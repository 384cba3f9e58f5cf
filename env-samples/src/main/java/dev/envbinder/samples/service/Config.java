package dev.envbinder.samples.service;

import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import dev.envbinder.core.Secret;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.time.Duration;

/**
 * The greeter's settings.
 *
 * @param port The port to listen on; 0 takes a free one.
 * @param greeting What each answer starts with.
 * @param homePage The page that each answer points to.
 * @param timeout How long a request may take.
 * @param workers How many requests are served at once.
 * @param apiKey What a client must send as its bearer token.
 */
@EnvConfig(prefix = "GREETER_")
public record Config(
    @Env(defaultValue = "8080", as = As.PORT) int port,
    @Env(defaultValue = "Hello") String greeting,
    URI homePage,
    @Env(defaultValue = "30s") Duration timeout,
    @Env(defaultValue = "4") @Min(1) int workers,
    Secret<String> apiKey) {

  Config withWorkers(int count) {
    return new Config(port, greeting, homePage, timeout, count, apiKey);
  }
}
