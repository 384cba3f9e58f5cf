package dev.envbinder.samples.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.EnvBinder;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.samples.Sample;
import dev.envbinder.source.Sources;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServiceTest {
  private static final Path DOTENV = Path.of("service/.env");
  private static final Path EXAMPLE = Path.of("service/.env.example");
  private static final String REGENERATE =
      "out of date; env-samples/README.md says how to renew it";

  @Test
  void bindsServesWritesBackAndReports() throws Exception {
    String before = Files.readString(DOTENV);

    String output = Sample.run("service", Map.of());

    assertThat(output.replaceFirst("localhost:\\d+", "localhost:PORT"))
        .isEqualTo(
            """
            1. Bind the environment over .env
            Config[port=0, greeting=Good morning, homePage=https://example.org/greeter, \
            timeout=PT1M30S, workers=2, apiKey=****]

            2. Serve one request
            GET http://localhost:PORT/
            200 Good morning! See https://example.org/greeter

            3. Double the workers in a copy of .env
            - GREETER_WORKERS=2 # one for each core
            + GREETER_WORKERS=4 # one for each core

            4. Bind broken.env, which is wrong on purpose
            Cannot bind dev.envbinder.samples.service.Config: 3 problems
              GREETER_PORT (broken.env:2): "80x" is not a port (0 to 65535)
              GREETER_HOME_PAGE: not set. Did you mean GREETER_HOME_PAEG (broken.env:3)?
              GREETER_WORKERS (broken.env:4): 0 must be at least 1
            """);
    assertThat(DOTENV).hasContent(before);
  }

  @Test
  void theEnvironmentWinsAndItsSecretIsNotShown() throws Exception {
    assertThat(Sample.run("service", Map.of("GREETER_GREETING", "Hei", "GREETER_API_KEY", "zq81x")))
        .contains("200 Hei! See")
        .doesNotContain("zq81x", "sample-key");
  }

  @Test
  void refusesAClientWithoutTheKey() throws Exception {
    Config config =
        EnvBinder.bind(Config.class, DotenvFile.read(DOTENV).resolve(Sources.of(Map.of())));
    try (Greeter greeter = new Greeter(config)) {
      var request = (HttpURLConnection) greeter.address().toURL().openConnection(Proxy.NO_PROXY);
      assertThat(request.getResponseCode()).isEqualTo(401);
    }
  }

  @Test
  void theExampleIsCurrent() {
    assertThat(EXAMPLE).as(REGENERATE).hasContent(EnvBinder.of(Config.class).example());
  }

  @Test
  void theVariableTableIsCurrent() {
    assertThat(Path.of("service/variables.md"))
        .as(REGENERATE)
        .hasContent(EnvBinder.of(Config.class).markdown());
  }

  @Test
  void theExampleBindsOnceItIsFilledIn() {
    DotenvFile filled =
        DotenvFile.read(EXAMPLE)
            .with("GREETER_HOME_PAGE", "https://example.org")
            .with("GREETER_API_KEY", "k");

    Config config =
        EnvBinder.of(Config.class).from(filled.resolve(Sources.of(Map.of()))).strict().bind();

    assertThat(config.port()).isEqualTo(8080);
  }
}
