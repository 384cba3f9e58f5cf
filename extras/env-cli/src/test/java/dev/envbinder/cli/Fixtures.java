package dev.envbinder.cli;

import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvConfig;
import dev.envbinder.samples.production.Config.Stage;
import jakarta.validation.constraints.Email;
import java.util.Map;

/** Config types for what the samples do not show. */
final class Fixtures {
  private Fixtures() {}

  record Limits(int burst) {}

  /** Needs Jackson and Hibernate Validator, and prints as it loads. */
  record Demanding(
      @Env(as = As.JSON) Map<String, Limits> limits,
      @Env(deprecated = "ADMIN") @Email String contact) {
    static {
      System.out.println("a banner");
    }
  }

  /** Needs a class of the samples. */
  @EnvConfig
  record Dependent(Stage stage) {}
}
