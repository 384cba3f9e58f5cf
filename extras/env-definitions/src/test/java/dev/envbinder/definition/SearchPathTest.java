package dev.envbinder.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SearchPathTest {
  @TempDir Path dir;

  private Path file(String name, int mode) throws IOException {
    Files.createDirectories(dir.resolve(name).getParent());
    return Files.setAttribute(Files.createFile(dir.resolve(name)), "unix:mode", mode);
  }

  @Test
  void theEarlierDirectoryWinsAName() throws IOException {
    List<Path> expected = List.of(file("z/b", 0755), file("z/c", 0755), file("m/a", 0755));
    file("z/a", 0644);
    file("z/folder/x", 0755);
    file("hidden/b", 0755);
    Definition definition =
        Definition.of(Variable.of("PATH", "${D}/z", "${D}/absent", "${D}/hidden:${D}/m", ""))
            .expand(Map.of("D", dir.toString()));
    assertThat(definition.executables()).isEqualTo(expected);
    assertThat(definition.executableDirectories())
        .containsExactly(dir.resolve("z"), dir.resolve("m"));
    assertThat(definition.directoryOf("a")).contains(dir.resolve("m"));
    assertThat(definition.directoryOf("b")).contains(dir.resolve("z"));
    assertThat(definition.directoryOf("folder")).isEmpty();
    assertThat(Definition.of().executables()).isEmpty();
  }

  @Test
  void extensionsDecideAsOnWindows() throws IOException {
    Path best = file("one/tool.EXE", 0644);
    file("one/tool.bat", 0644);
    file("one/notes.txt", 0755);
    file("two/TOOL.exe", 0644);
    Path other = file("two/v1.2.bat", 0644);
    SearchPath path =
        new SearchPath(List.of(dir.resolve("one"), dir.resolve("two")), List.of(".exe", ".bat"));
    assertThat(path.executables()).containsExactly(best, other);
    assertThat(path.directoryOf("Tool")).contains(dir.resolve("one"));
    assertThat(path.directoryOf("v1.2.BAT")).contains(dir.resolve("two"));
  }

  @Test
  void filteringComparesCleanedEntriesAndKeepsTheOthersAsTyped() {
    assertThat(Definition.filterPath("/o//bin:/u/./bin/:/u/bin2::/s", List.of("/u/x/../bin", "s")))
        .isEqualTo("/o//bin:/u/bin2:/s");
  }
}
