package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemNamesTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"Config, true", "AppSettings, true", "DbConfig, false"})
  void anUnmarkedTypeIsWarnedOnlyIfNamedAsAWholeConfig(String name, boolean warned)
      throws IOException {
    Path sources = Files.createDirectory(scratch.resolve("src"));
    Files.writeString(
        sources.resolve(name + ".java"), "record " + name + "(@dev.envbinder.Env String user) {}");
    assertThat(
            new Build(Compiler.JAVAC, sources)
                .into(scratch)
                .notes()
                .toString()
                .contains("SYSTEM_NAME"))
        .isEqualTo(warned);
  }
}
