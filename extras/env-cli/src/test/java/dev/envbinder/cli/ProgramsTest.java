package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
  private final Programs windows = new Programs(true);

  @Test
  void onlyWindowsTakesThePathInAnyLetterCase() {
    assertThat(windows.searchPath(Map.of("Path", "a"))).contains("a");
    assertThat(windows.searchPath(Map.of("PATHEXT", "a"))).isEmpty();
    assertThat(new Programs(false).searchPath(Map.of("Path", "a"))).isEmpty();
  }

  @Test
  void windowsAddsTheEnding(@TempDir Path directory) throws IOException {
    Files.createFile(directory.resolve("tool"));
    Path program = Files.createFile(directory.resolve("tool.exe"));
    String path = "absent;\"" + directory + "\"";
    assertThat(windows.find("tool", path)).containsExactly(program.toFile());
    assertThat(windows.find("tool.exe", path)).containsExactly(program.toFile());
  }
}
