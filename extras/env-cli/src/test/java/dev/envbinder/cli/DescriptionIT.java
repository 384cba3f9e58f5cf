package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The commands explain and describe. */
class DescriptionIT extends BuiltJar {
  @Test
  void explainShowsOriginsAndShadowsButNoSecret() throws Exception {
    write("local.env", "SITE=local.example\nGREETER_WORKERS=8\n");
    environment.put("GREETER_API_KEY", SECRET);

    Result result =
        envbinder(
            "explain",
            "-cp",
            SAMPLE_CLASSES,
            SERVICE,
            "-f",
            sample("service/.env"),
            "-f",
            "local.env");

    assertThat(result.success())
        .containsPattern("GREETER_WORKERS +8 +local.env:2 +2 \\(.*\\.env:7\\)")
        .containsPattern("GREETER_HOME_PAGE +https://local.example/greeter")
        .containsPattern("GREETER_API_KEY +\\*{4} +environment")
        .doesNotContain(SECRET, "sample-key");
  }

  @Test
  void explainGivesTheTableOfABrokenConfigAndFails() throws Exception {
    Result result =
        envbinder("explain", "-cp", SAMPLE_CLASSES, SERVICE, "-f", sample("service/broken.env"));

    assertThat(result.failure(1)).startsWith("Cannot bind " + SERVICE + ": 3 problems");
    assertThat(result.out()).containsPattern("GREETER_PORT +80x").doesNotContain("Cannot bind");
  }

  @Test
  void describeWritesEachFormat() throws Exception {
    assertThat(describe("--format", "env").success())
        .isEqualTo(Files.readString(SAMPLES.resolve("service/.env.example")));
    assertThat(describe("--format", "markdown").success())
        .isEqualTo(Files.readString(SAMPLES.resolve("service/variables.md")));
    assertThat(describe("--format", "json-schema").json().get("properties").has("GREETER_PORT"))
        .isTrue();
  }

  @Test
  void describeFindsDriftButNotInLineEndsAndNeverQuotesTheFile() throws Exception {
    String example = Files.readString(SAMPLES.resolve("service/.env.example"));
    write("windows", "\uFEFF" + example.replace("\n", "\r\n"));
    write("filled", example.replace("GREETER_API_KEY=\n", "GREETER_API_KEY=" + SECRET + "\n"));

    assertThat(describe("--check", "windows").success()).isEqualTo("windows is up to date\n");
    assertThat(describe("--check", "filled").failure(1))
        .startsWith("filled:" + example.lines().count() + ": has drifted");
    assertThat(describe("--check", "absent").failure(1)).contains("does not exist");
  }

  private Result describe(String option, String value) throws Exception {
    return envbinder("describe", "-cp", SAMPLE_CLASSES, SERVICE, option, value);
  }
}
