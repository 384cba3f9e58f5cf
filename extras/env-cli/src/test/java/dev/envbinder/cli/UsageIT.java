package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageIT extends BuiltJar {
  @ParameterizedTest
  @ValueSource(strings = {"check", "explain", "describe", "print", "set", "unset", "run"})
  void everyCommandHasHelpWithAnExample(String command) throws Exception {
    assertThat(envbinder(command, "--help").success())
        .startsWith("Usage: envbinder " + command)
        .containsPattern("Examples?:\n  envbinder " + command)
        .doesNotContain("\033");
  }

  @Test
  void showsItsVersionAndWithoutACommandItsUsage() throws Exception {
    assertThat(envbinder("--version").success()).matches("envbinder \\d+\\.\\d+\\S*\n");
    assertThat(envbinder().failure(2)).contains("Commands:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chek %s                  | Did you mean check?
          print --revael=%s        | Unknown option --revael. Did you mean --reveal?
          print --format %s        | the form is --format
          print %s                 | Too many arguments
          print -f --format=%s     | Missing -f FILE
          set TOKEN %s             | Variable 1 is not NAME=VALUE
          set -f TOKEN=%s A=1      | expected a file
          unset A TOKEN=%s         | Variable 2 is not a NAME
          check -cp . TOKEN=%s     | CLASS must be
          """)
  void badUsageIsExplainedAndNotEchoed(String line, String message) throws Exception {
    Result result = envbinder(line.formatted(SECRET).split(" ", -1));

    assertThat(result.failure(2)).contains(message);
    assertThat(result.out()).isEmpty();
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatTheLocaleGarblesIsNotTakenForAnAbsentFile() throws Exception {
    environment.put("LC_ALL", "C");

    assertThat(shell("envbinder print -f blå.env").failure(2)).contains("C.UTF-8");
    assertThat(shell("mkdir blå; (cd blå; envbinder print); s=$?; rmdir blå; exit $s").failure(2))
        .contains("working directory");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void eachStreamHasColourOnlyOnATerminalAndWithoutNoColor() throws Exception {
    assumeTrue(shell("script -qec true /dev/null").status() == 0, "needs util-linux's script");

    assertThat(onTerminal("envbinder print -f absent > out")).contains("\033[1;31m");
    assertThat(onTerminal("NO_COLOR=1 envbinder print -f absent"))
        .contains("absent")
        .doesNotContain("\033");
    onTerminal("envbinder print -f absent 2> err");
    assertThat(directory.resolve("err")).content().contains("absent").doesNotContain("\033");
  }

  private String onTerminal(String command) throws Exception {
    return shell("script -qec '" + command + "' /dev/null").out();
  }
}
