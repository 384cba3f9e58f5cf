package dev.envbinder.benchmarks.app;

import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.hibernate.validator.constraints.Range;

/** {@link Service} with two constraints that are Hibernate Validator's to judge. */
@EnvConfig(prefix = "SHOP_")
public record EmailService(
    @NotBlank String name,
    Stage stage,
    @EnvGroup("SERVER_") Service.Server server,
    @EnvGroup("DATABASE_") Service.Database database,
    @EnvGroup("UPSTREAMS_") List<Service.Upstream> upstreams,
    @EnvGroup("STORAGE_") Service.Storage storage,
    @EnvGroup("MAIL_") Mail mail) {

  public record Mail(
      @NotBlank @Email String sender, String host, @Range(min = 1, max = 65535) int port) {}
}
