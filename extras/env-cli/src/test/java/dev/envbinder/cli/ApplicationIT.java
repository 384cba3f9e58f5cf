package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ApplicationIT extends BuiltJar {
  private static final String SHOP = "dev.envbinder.samples.application.Config";

  @Test
  void checksAnApplicationOnTheClassPathUnderAProfile() throws Exception {
    Files.copy(
        SAMPLES.resolve("application/application.yaml"), scratch.resolve("application.yaml"));
    String path = SAMPLE_CLASSES + ":" + scratch;

    assertThat(envbinder("check", "-cp", path, "--application", SHOP, "--strict").success())
        .contains("is valid");
    assertThat(envbinder("check", "-cp", path, SHOP, "--profile", "prod").failure(1))
        .contains("SHOP_DB_PASSWORD (classpath:application.yaml:32): refers to DB_PASSWORD");
  }

  @Test
  void printsTheStackWithOrWithoutTheEnvironment() throws Exception {
    write("application.yaml", "host: ${DB_HOST:local}\ncopy: ${DB_PASSWORD:x}\npool-size: 1\n");
    write("config/application-prod.properties", "pool-size=2\n");
    environment.putAll(
        Map.of("DB_HOST", "h", "DB_PASSWORD", SECRET, "SPRING_PROFILES_ACTIVE", "prod"));

    assertThat(envbinder("print", "--application").success())
        .isEqualTo("HOST=h\nPOOL_SIZE=2\n# COPY=****\n");
    assertThat(envbinder("print", "--application", "--isolated").success())
        .isEqualTo("HOST=local\nPOOL_SIZE=1\n# COPY=****\n");
  }

  @Test
  void takesSpringsSpellingFromDotenvAndNamesADirectoryThatItSkips() throws Exception {
    Files.copy(
        SAMPLES.resolve("application/application.yaml"), directory.resolve("application.yaml"));
    write(".env", "HOST=from-dotenv\nSHOP_PUBLICURL=https://${HOST}\n");
    write("config/db/application.yaml", "a: 1");

    assertThat(envbinder("print", "--application").success())
        .contains("SHOP_PUBLIC_URL=https://from-dotenv");
    assertThat(
            envbinder("check", "-cp", SAMPLE_CLASSES, SHOP, "--application", "--strict").failure(0))
        .containsOnlyOnce("config/db/application.yaml: is in a directory that is not searched");
  }

  @Test
  void readsNamedFilesInTheChosenDialect() throws Exception {
    write("a.yml", "n: ${UNSET:-1}\nm: ${GIVEN:-null}\n");
    write("b.properties", "p=1\n%prod.p=2\n");
    write("c.env", "GIVEN=g\n");

    assertThat(envbinder("print", "--expand", "a.yml", "-f", "c.env").success())
        .isEqualTo("N=1\nM=g\nGIVEN=g\n");
    assertThat(
            envbinder("run", "-f", "a.yml", "-f", "b.properties", "--profile", "prod", "--", "env")
                .success())
        .contains("N=-1\n", "P=2\n");
    assertThat(envbinder("print", "-f", "a.yml", "--expand", "--application").failure(2))
        .contains("choose one");
  }

  @Test
  void bindsAndDescribesUnderAPrefix() throws Exception {
    environment.putAll(
        Map.of("B_GREETER_HOME_PAGE", "https://a.example", "B_GREETER_API_KEY", SECRET));

    assertThat(envbinder("check", "-cp", SAMPLE_CLASSES, SERVICE, "--prefix", "B_").success())
        .contains("is valid");
    assertThat(envbinder("describe", "-cp", SAMPLE_CLASSES, SERVICE, "--prefix", "B_").success())
        .contains("B_GREETER_HOME_PAGE");
  }
}
