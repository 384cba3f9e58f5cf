package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintIT extends BuiltJar {
  private static final String AWKWARD = "it's \"$(touch ran)\" `touch ran` \\ # blå\n\ttwo ${X}\n";

  @Test
  void printsTheSample() throws Exception {
    copySampleDotenv();

    Result result = envbinder("print");

    assertThat(result.success())
        .contains("GREETER_HOME_PAGE=https://example.org/greeter\n")
        .endsWith("\n# GREETER_API_KEY=****\n");
    assertThat(result.err()).contains("GREETER_API_KEY", "--reveal");
  }

  @Test
  void referencesSeeEveryLayerButNotAnIsolatedEnvironment() throws Exception {
    write("a.env", "HOST=a\nURL=${HOST}:${PORT:-80}\nMODE=file\nLEVEL=1\n");
    write("b.yaml", "host: b\n");
    environment.putAll(Map.of("PORT", "81", "MODE", "process", "LEVEL", ""));

    assertThat(envbinder("print", "-f", "a.env", "-f", "b.yaml").success())
        .isEqualTo("HOST=b\nURL=b:81\nMODE=process\nLEVEL=1\n");
    assertThat(envbinder("print", "-f", "a.env", "-f", "b.yaml", "--isolated").success())
        .isEqualTo("HOST=b\nURL=b:80\nMODE=file\nLEVEL=1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"env", "json", "shell"})
  void masksSecretsByEveryRouteAndGivesThemNoValue(String format) throws Exception {
    write(
        "a.env",
        """
        PLAIN=kept
        HOST=db.example
        DB_PASSWORD=zq81a
        COPY=x${DB_PASSWORD}
        FROM_PROCESS=${API_TOKEN}
        SEED=zq81b
        SIGNING_KEY=${SEED}-1
        SIBLING=${SEED}
        P=zq81c
        URL=pg://me:${P^^}@${HOST}/shop
        LITERAL=pg://me:zq81d@db/shop
        SLICE=${LITERAL:8:5}
        OLD=zq81e
        SHADOWED_TOKEN=${OLD}
        """);
    write("mounted/licence", "zq81f");
    environment.putAll(Map.of("API_TOKEN", "zq81g", "SHADOWED_TOKEN", "zq81h"));

    Result result = envbinder("print", "-f", "a.env", "-f", "mounted", "--format", format);

    assertThat(result.success() + result.err()).doesNotContainIgnoringCase("zq81");
    Path printed = write(format.equals("json") ? "printed.json" : "printed.env", result.out());
    assertThat(Sources.file(printed).toMap())
        .isEqualTo(Map.of("PLAIN", "kept", "HOST", "db.example"));
  }

  @Test
  void revealedValuesReadBackFromEveryFormat() throws Exception {
    DotenvFile.empty().with("TOKEN", AWKWARD).write(directory.resolve(".env"));
    environment.put("LC_ALL", "C");

    assertThat(envbinder("print", "--reveal", "--format", "json").json().get("TOKEN").asText())
        .isEqualTo(AWKWARD);
    assertThat(
            Sources.file(write("again.env", envbinder("print", "--reveal").success())).get("TOKEN"))
        .isEqualTo(AWKWARD);
    assertThat(
            shell("eval \"$(envbinder print --format shell --reveal)\"; printenv TOKEN").success())
        .isEqualTo(AWKWARD + "\n");
    assertThat(directory.resolve("ran")).doesNotExist();
  }

  @Test
  void shellOutputIsRefusedWholeForNamesThatAShellCannotTake() throws Exception {
    write(".env", "GOOD=1\nlog.level=info\nOPTIND=word\n");

    Result result = envbinder("print", "--format", "shell");

    assertThat(result.failure(1)).contains("2 problems", "log.level (.env:2)", "OPTIND (.env:3)");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void reportsEveryFaultyValue() throws Exception {
    write(".env", "A=${NOWHERE}\nB=$(date)\n");

    assertThat(envbinder("print").failure(1)).contains("2 problems", "A (.env:1)", "B (.env:2)");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void failsIfTheOutputIsLost() throws Exception {
    write(".env", "A=1\n");

    assertThat(shell("envbinder print > /dev/full").failure(1)).contains("Cannot write");
  }
}
