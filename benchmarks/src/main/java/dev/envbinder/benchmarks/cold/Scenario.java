package dev.envbinder.benchmarks.cold;

import static dev.envbinder.benchmarks.workload.Contender.AVAJE;
import static dev.envbinder.benchmarks.workload.Contender.BASELINE;
import static dev.envbinder.benchmarks.workload.Contender.DOTENV_JAVA;
import static dev.envbinder.benchmarks.workload.Contender.ENVBINDER;
import static dev.envbinder.benchmarks.workload.Contender.HAND_WRITTEN;
import static dev.envbinder.benchmarks.workload.Contender.OWNER;
import static dev.envbinder.benchmarks.workload.Contender.SMALLRYE;
import static dev.envbinder.benchmarks.workload.Contender.SPRING;

import dev.envbinder.benchmarks.workload.Contender;
import dev.envbinder.benchmarks.workload.Shop;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A job for a cold JVM: its input, the result that is due, and the programs that can do it. */
public enum Scenario {
  FLAT("Twenty flat settings"),
  SERVICE("A service's config"),
  EMAIL("A service's config with `@Email` and `@Range`"),
  YAML("A service's config from `application.yaml`"),
  DOTENV("Twenty settings and five rules from a `.env`");

  private static final String LIBRARY_JARS = "dev.envbinder.env-binder dev.envbinder.env-core";
  private static final String RULE_JARS = "jakarta.validation";
  private static final String VALIDATOR_JARS =
      "jakarta.validation org.hibernate org.jboss com.fasterxml.classmate";
  private static final String YAML_JARS = "org.yaml";
  private static final String SMALLRYE_JARS =
      "io.smallrye org.eclipse.microprofile org.ow2 org.jboss jakarta.annotation";
  private static final String SPRING_JARS = "org.springframework commons-logging io.micrometer";

  final String title;

  Scenario(String title) {
    this.title = title;
  }

  /** The first program of a contender is the one that the ratios refer to. */
  List<Program> programs() {
    return switch (this) {
      case FLAT ->
          List.of(
              Program.of(HAND_WRITTEN, "HAND_WRITTEN"),
              Program.of(ENVBINDER, "ENVBINDER", LIBRARY_JARS),
              Program.of(BASELINE, "ENVBINDER", LIBRARY_JARS),
              Program.of(DOTENV_JAVA, "DOTENV_JAVA", "io.github.cdimascio"),
              Program.of(OWNER, "OWNER", "org.aeonbits"),
              Program.of(AVAJE, "AVAJE", "io.avaje"),
              Program.of(SMALLRYE, "SMALLRYE", SMALLRYE_JARS),
              Program.of(SPRING, "SPRING", SPRING_JARS));
      case SERVICE ->
          List.of(
              Program.of(HAND_WRITTEN, "SERVICE_HAND_WRITTEN"),
              Program.of(ENVBINDER, "SERVICE_ENVBINDER", LIBRARY_JARS, RULE_JARS),
              Program.of(BASELINE, "SERVICE_ENVBINDER", LIBRARY_JARS, RULE_JARS),
              Program.of(SMALLRYE, "SERVICE_SMALLRYE", SMALLRYE_JARS),
              Program.of(SPRING, "SERVICE_SPRING", SPRING_JARS));
      case EMAIL ->
          List.of(
              Program.of(HAND_WRITTEN, "EMAIL_HAND_WRITTEN"),
              Program.of(ENVBINDER, "EMAIL_ENVBINDER", LIBRARY_JARS, VALIDATOR_JARS),
              Program.of(ENVBINDER, "SERVICE_ENVBINDER", LIBRARY_JARS, RULE_JARS)
                  .noted("without the two"),
              Program.of(BASELINE, "EMAIL_ENVBINDER", LIBRARY_JARS, VALIDATOR_JARS),
              Program.of(SMALLRYE, "EMAIL_SMALLRYE", SMALLRYE_JARS, VALIDATOR_JARS),
              Program.of(SPRING, "EMAIL_SPRING", SPRING_JARS, VALIDATOR_JARS));
      case YAML ->
          List.of(
              Program.of(HAND_WRITTEN, "YAML_HAND_WRITTEN", YAML_JARS),
              Program.of(ENVBINDER, "YAML_ENVBINDER", LIBRARY_JARS, YAML_JARS, RULE_JARS),
              Program.of(ENVBINDER, "YAML_ENVBINDER_STACK", LIBRARY_JARS, YAML_JARS, RULE_JARS)
                  .noted("searching the usual places"),
              Program.of(SMALLRYE, "YAML_SMALLRYE", SMALLRYE_JARS, YAML_JARS),
              Program.of(SPRING, "YAML_SPRING", SPRING_JARS, YAML_JARS));
      case DOTENV ->
          List.of(
              Program.of(HAND_WRITTEN, "DOTENV_HAND_WRITTEN"),
              Program.of(ENVBINDER, "DOTENV_ENVBINDER", LIBRARY_JARS, RULE_JARS),
              Program.of(BASELINE, "DOTENV_ENVBINDER", LIBRARY_JARS, RULE_JARS));
    };
  }

  Map<String, String> environment(Contender contender) {
    return switch (this) {
      case FLAT -> Shop.environment();
      case SERVICE, EMAIL -> Shop.serviceEnvironment(contender);
      case YAML -> Shop.placeholderEnvironment();
      case DOTENV -> Shop.unrelated();
    };
  }

  /** Returns the files of the working directory, by name. */
  Map<String, String> files(Contender contender) {
    return switch (this) {
      case FLAT, SERVICE, EMAIL -> Map.of();
      case YAML -> Map.of("application.yaml", Shop.yaml(contender));
      case DOTENV -> Map.of(".env", Shop.dotenv());
    };
  }

  /** Returns what the hand-written code reads from plain variables. */
  Object expected() {
    return this == FLAT || this == DOTENV ? Shop.settings() : Shop.service();
  }

  /** Returns the name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
