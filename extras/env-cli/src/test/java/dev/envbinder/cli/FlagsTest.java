package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlagsTest {
  /** A line of the list may be added, deliberately, but never changed or removed. */
  @Test
  void theFlagsAreTheOnesListed() throws IOException {
    List<String> flags = new ArrayList<>();
    new Main(new Terminal())
        .commandLine()
        .getSubcommands()
        .forEach(
            (name, command) ->
                command
                    .getCommandSpec()
                    .optionsMap()
                    .keySet()
                    .forEach(flag -> flags.add("envbinder " + name + " " + flag)));
    assertThat(Files.readAllLines(Path.of("../../env-tests/api.txt")))
        .filteredOn(line -> line.startsWith("envbinder "))
        .containsExactlyInAnyOrderElementsOf(flags);
  }
}
