package dev.envbinder.samples.production;

import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs the sample, in the directory that holds {@code tickets.yaml} and {@code secrets}. */
public final class Main {
  /** Held, since a logger that nothing refers to forgets its level. */
  private static final Logger VALIDATOR_LOG = Logger.getLogger("org.hibernate.validator");

  private Main() {}

  public static void main(String[] args) {
    VALIDATOR_LOG.setLevel(Level.WARNING);
    Source deployment =
        Sources.layered(
            Sources.process(),
            Sources.directory(Path.of("secrets")),
            Sources.file(Path.of("tickets.yaml")));
    Binder<Config> binder = EnvBinder.of(Config.class).from(deployment).strict();

    System.out.println("1. Bind the environment over secrets/ and tickets.yaml");
    Config config = binder.bind();
    System.out.println("Replicas: " + config.replicas());
    System.out.println("Markets: " + config.markets().keySet());
    System.out.println("Storage: " + config.storage());
    System.out.println("Mail: " + config.mail().map(Config.Mail::sender).orElse("off"));

    System.out.println("\n2. Explain where each value came from");
    System.out.print(binder.explain());

    System.out.println("\n3. Lay broken.yaml over it, which is wrong on purpose");
    try {
      binder.from(Sources.layered(Sources.file(Path.of("broken.yaml")), deployment)).bind();
    } catch (EnvException e) {
      System.out.println(e.getMessage());
    }
  }
}
