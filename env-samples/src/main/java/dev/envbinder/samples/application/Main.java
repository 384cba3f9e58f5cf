package dev.envbinder.samples.application;

import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.source.Sources;

/** Runs the sample, in the directory that holds {@code application.yaml} and {@code .env}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Binder<Config> binder = EnvBinder.of(Config.class).strict();

    System.out.println("1. Bind with the profile that .env names");
    Binder<Config> deployed = binder.from(Sources.application());
    print(deployed.bind());

    System.out.println("\n2. Bind with the profile dev, for which no document applies");
    print(binder.from(Sources.application("dev")).bind());

    System.out.println("\n3. Explain where each value of the first came from");
    System.out.print(deployed.explain());
  }

  private static void print(Config config) {
    System.out.println("URL: " + config.publicUrl());
    System.out.println("Database: " + config.db());
    System.out.println("Log levels: " + config.logLevels());
    System.out.println("Caches: " + config.caches());
    System.out.println("Warehouses: " + config.warehouses());
  }
}
