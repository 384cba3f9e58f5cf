package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunIT extends BuiltJar {
  private static final String SHOW = "echo $GREETER_HOME_PAGE $SITE ${OTHER:-none}";

  @Test
  void layersTheSampleAndTheEnvironmentAsAsked() throws Exception {
    copySampleDotenv();
    environment.putAll(Map.of("SITE", "mine", "OTHER", "kept"));

    assertThat(envbinder("run", "--", "sh", "-c", SHOW).success())
        .isEqualTo("https://mine/greeter mine kept\n");
    assertThat(envbinder("run", "--override", "--", "sh", "-c", SHOW).success())
        .isEqualTo("https://example.org/greeter example.org kept\n");
    assertThat(envbinder("run", "--isolated", "--", "sh", "-c", SHOW).success())
        .isEqualTo("https://example.org/greeter example.org none\n");
  }

  @Test
  void passesOnArgumentsStreamsAndStatus() throws Exception {
    write("words", "expanded");
    script(directory.resolve("tool"), "cat; printf '[%s]' \"$@\" >&2; exit 7");

    assertThat(shell("echo input | envbinder run ./tool @words --help -- '' '\"a b\"' -f"))
        .isEqualTo(new Result(7, "input\n", "[@words][--help][--][][\"a b\"][-f]"));
  }

  @Test
  void looksForTheProgramInThePathThatItIsGiven() throws Exception {
    script(directory.resolve("bin/true"), "echo ours");
    write(".env", "PATH=bin:${PATH}\n");

    assertThat(envbinder("run", "--override", "true").success()).isEqualTo("ours\n");
  }

  @Test
  void tellsAMissingCommandFromOneThatCannotRun() throws Exception {
    write("data", "");

    assertThat(envbinder("run", "TOKEN=" + SECRET, "true").failure(127)).contains("not found");
    assertThat(envbinder("run", "./data").failure(126)).contains("./data: cannot be run");
  }

  @Test
  void startsNothingWithABadConfig() throws Exception {
    write(".env", "A=${NOWHERE}\n");

    assertThat(envbinder("run", "touch", "ran").failure(1)).contains("NOWHERE");
    assertThat(directory.resolve("ran")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT", "HUP", "USR1", "USR2", "ALRM"})
  void passesOnASignalAndWaitsForTheCommand(String signal) throws Exception {
    // A build that runs in the background or under nohup hands down signals that are ignored.
    assumeTrue(shell("kill -s " + signal + " $$").status() > 128);
    String child =
        "trap 'kill $!; echo cleaned up; exit 42' " + signal + "; sleep 60 & echo ready; wait";
    Process run = start("run", "sh", "-c", child);
    BufferedReader out = run.inputReader(UTF_8);
    assertThat(out.readLine()).isEqualTo("ready");

    shell("kill -s " + signal + " " + run.pid()).success();

    assertThat(out.readLine()).isEqualTo("cleaned up");
    assertThat(run.waitFor()).isEqualTo(42);
  }

  @Test
  void endsTheCommandIfItIsItselfKilled() throws Exception {
    write("steps", "trap 'kill $!; echo >ended; exit' TERM; sleep 60 & echo ready; wait");
    Process run = start("run", "sh", "steps");
    assertThat(run.inputReader(UTF_8).readLine()).isEqualTo("ready");
    while (run.children().count() < 2) {
      Thread.sleep(10);
    }

    run.destroyForcibly();

    while (Files.notExists(directory.resolve("ended"))) {
      Thread.sleep(10);
    }
    assertThat(run.waitFor()).isEqualTo(137);
  }

  @Test
  void aSignalThatWasIgnoredStaysIgnored() throws Exception {
    assertThat(shell("trap '' USR1; envbinder run sh -c 'kill -s USR1 $$; echo alive'").success())
        .isEqualTo("alive\n");
  }

  @Test
  void reportsACommandThatASignalEndedAsAShellDoes() throws Exception {
    assertThat(envbinder("run", "sh", "-c", "kill -s KILL $$").status()).isEqualTo(137);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void textArrivesIntactOrIsRefused() throws Exception {
    write("city.env", "CITY=Tromsø\n");

    assertThat(shell("LC_ALL=C WORD=blå envbinder run printenv WORD").success()).isEqualTo("blå\n");
    assertThat(shell("LC_ALL=C envbinder run -f city.env true").failure(1)).contains("C.UTF-8");
    assertThat(shell("LC_ALL=C envbinder run echo blå").failure(2)).contains("C.UTF-8");
    assertThat(shell("LC_ALL=C.UTF-8 envbinder run -f city.env sh -c 'echo $CITY blå'").success())
        .isEqualTo("Tromsø blå\n");
  }
}
