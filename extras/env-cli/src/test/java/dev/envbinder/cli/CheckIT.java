package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckIT extends BuiltJar {
  private static final String FIXTURES = Path.of("target/test-classes").toAbsolutePath().toString();

  private Result check(String... options) throws Exception {
    return envbinder(
        Stream.concat(Stream.of("check", "-cp", SAMPLE_CLASSES, SERVICE), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void bindsTheEnvironmentOverDotenvUnlessIsolated() throws Exception {
    copySampleDotenv();
    environment.put("GREETER_WORKERS", "0");

    assertThat(check().failure(1)).contains("GREETER_WORKERS (environment): 0 must be at least 1");
    assertThat(check("--isolated")).isEqualTo(new Result(0, SERVICE + " is valid\n", ""));
  }

  @Test
  void needsNoDefaultFileButEveryNamedOne() throws Exception {
    environment.putAll(Map.of("GREETER_HOME_PAGE", "https://a.example", "GREETER_API_KEY", SECRET));
    write("bad.env", "A='" + SECRET);
    write("bad.yaml", "a: [" + SECRET);
    Files.createDirectory(directory.resolve("mounted.env"));

    assertThat(check().success()).contains("is valid");
    assertThat(
            check("-f", ".env", "-f", "bad.env", "-f", "bad.yaml", "-f", "mounted.env").failure(1))
        .contains(
            "4 problems", ".env: does not exist", "bad.env:1", "bad.yaml:1", "is a directory");
  }

  @Test
  void strictRefusesUnknownNames() throws Exception {
    write("extra.env", "GREETER_COLOUR=red\n");

    assertThat(check("-f", sample("service/.env"), "-f", "extra.env", "--strict").failure(1))
        .contains("1 problem", "GREETER_COLOUR (extra.env:1): is no setting");
  }

  @Test
  void jsonIsOneDocumentWhateverFails() throws Exception {
    Result broken = check("--json", "-f", sample("service/broken.env"));
    assertThat(broken.failure(1)).isEmpty();
    assertThat(broken.json().get("valid").asBoolean(true)).isFalse();
    assertThat(broken.json().findValuesAsText("kind"))
        .containsExactly("invalid", "missing", "constraint");
    assertThat(broken.json().at("/problems/0/name").asText()).isEqualTo("GREETER_PORT");
    assertThat(broken.json().at("/problems/0/origin").asText()).endsWith("broken.env:2");

    assertThat(check("--json", "-f", "no\"ne").json().findValuesAsText("kind"))
        .containsExactly("not_found");

    Result misused = check("--json", "--key=" + SECRET);
    misused.failure(2);
    assertThat(misused.json().findValuesAsText("kind")).containsExactly("usage");
  }

  @Test
  void hasJacksonAndTheValidatorAndKeepsOthersOutputOutOfItsOwn() throws Exception {
    write(
        "a.json",
        "{\"env\": {\"LIMITS\": \"{\\\"a\\\": {\\\"burst\\\": 3}}\", \"ADMIN\": \"nobody\"}}");

    Result result =
        envbinder(
            "check",
            "-cp",
            FIXTURES,
            "dev.envbinder.cli.Fixtures.Demanding",
            "-f",
            "a.json",
            "--json");

    assertThat(result.failure(1)).isEmpty();
    assertThat(result.json().findValuesAsText("kind")).containsExactly("constraint", "deprecated");
    assertThat(result.json().at("/problems/0/message").asText()).contains("email address");

    environment.put("CONTACT", "ops@example.org");
    Result valid =
        envbinder(
            "check",
            "-cp",
            FIXTURES,
            "dev.envbinder.cli.Fixtures.Demanding",
            "-f",
            "a.json",
            "--json");
    assertThat(valid.json().get("valid").asBoolean()).isTrue();
    assertThat(valid.err()).isEqualTo("a banner\n");
  }

  @Test
  void runsACustomConstraintFromAFolderOfJarsWithItsOwnCopyOfTheLibrary() throws Exception {
    Path lib = Files.createDirectory(directory.resolve("lib"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        Files.copy(Path.of(entry), lib.resolve(Path.of(entry).getFileName()));
      }
    }
    assertThat(lib)
        .isDirectoryContaining("glob:**/env-binder*")
        .isDirectoryContaining("glob:**/hibernate-validator*");
    environment.put("TICKETS_HTTP_PUBLIC_URL", "http://a.example");

    Result result =
        envbinder(
            "check",
            "-cp",
            "absent.jar:lib/*",
            PRODUCTION,
            "-f",
            sample("production/tickets.yaml"),
            "-f",
            sample("production/secrets"));

    assertThat(result.failure(1).lines())
        .containsExactly(
            "Cannot bind " + PRODUCTION + ": 1 problem",
            "  TICKETS_HTTP_PUBLIC_URL (environment): \"http://a.example\" must be an https URL");
  }

  @Test
  void takesANestedClassByItsBinaryNameToo() throws Exception {
    environment.put("ADDRESS", "db:5432");

    assertThat(envbinder("check", "-cp", SAMPLE_CLASSES, PRODUCTION + "$Replica").success())
        .contains("is valid");
  }

  @Test
  void saysWhatIsWrongWithTheClass() throws Exception {
    assertThat(envbinder("check", "-cp", "app.jar", "a.B").failure(2))
        .contains("a.B is not on the class path", "do not exist: app.jar");
    assertThat(envbinder("check", "-cp", ".", "java.lang.String").failure(2))
        .contains("No binder was generated");
    assertThat(
            envbinder("check", "-cp", FIXTURES, "dev.envbinder.cli.Fixtures.Dependent").failure(2))
        .contains("Config$Stage", "on the class path");
  }
}
