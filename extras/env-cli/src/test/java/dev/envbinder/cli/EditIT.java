package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The commands set and unset. */
class EditIT extends BuiltJar {
  @Test
  void changeOnlyTheNamedLinesOfTheSample() throws Exception {
    copySampleDotenv();
    Path file = directory.resolve(".env");
    String before = Files.readString(file);

    envbinder("set", "GREETER_WORKERS=6", "NOTE=a=$b c").success();
    envbinder("unset", "GREETER_TIMEOUT", "NEVER_SET").success();

    assertThat(Files.readString(file))
        .isEqualTo(
            before.replace("WORKERS=2", "WORKERS=6").replace("GREETER_TIMEOUT=90s\n", "")
                + "NOTE='a=$b c'\n");
    assertThat(directory.toFile().list()).containsExactly(".env");
  }

  @Test
  void setCreatesAPrivateFileAndWarnsOfAPublicOne() throws Exception {
    Path file = directory.resolve("new.env");

    assertThat(envbinder("set", "-f", "new.env", "TOKEN=" + SECRET))
        .isEqualTo(new Result(0, "", ""));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    assertThat(envbinder("set", "-f", "new.env", "TOKEN=b").err()).contains("everyone can read");
    assertThat(envbinder("set", "-f", "new.env", "URL=pg://u:p@db").err()).contains("everyone can");
    assertThat(envbinder("set", "-f", "new.env", "TOKEN=", "MAX_TOKENS=5", "URL=//h?a=1").err())
        .isEmpty();
  }

  @Test
  void unsetCreatesNothing() throws Exception {
    envbinder("unset", "A").success();
    assertThat(envbinder("unset", "-f", "named.env", "A").failure(1)).contains("does not exist");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aRefusalLeavesTheFileAsItWas() throws Exception {
    Path broken = write(".env", "A='" + SECRET + "\n");
    Path yaml = write("app.yaml", "a: 1\n");

    assertThat(envbinder("set", "B=1").failure(1)).contains(".env:1");
    assertThat(envbinder("set", "-f", "app.yaml", "B=1").failure(2)).contains("not a .env file");

    assertThat(broken).hasContent("A='" + SECRET + "\n");
    assertThat(yaml).hasContent("a: 1\n");
    assertThat(directory.toFile().list()).hasSize(2);
  }

  @Test
  void anEditThatWouldBreakAnotherLineIsRefused() throws Exception {
    String text = "HOST=" + SECRET + "\nURL=//${HOST:?}/a\nMORE=${URL}/b\nTHEIRS=$(date)\n";
    Path file = write(".env", text);

    assertThat(envbinder("unset", "HOST").failure(1))
        .contains("URL (.env:2): refers to HOST", "MORE (.env:3)")
        .doesNotContain("THEIRS");
    assertThat(envbinder("set", "HOST=").failure(1)).contains("URL (.env:2): refers to HOST");
    assertThat(file).hasContent(text);

    envbinder("unset", "HOST", "URL", "MORE").success();
    assertThat(file).hasContent("THEIRS=$(date)\n");
  }

  @Test
  void concurrentEditsLoseNothingByWhateverLinkTheyCome() throws Exception {
    // Long enough for the edits to overlap.
    Path file = write(".env", "# padding\n".repeat(100_000));
    Files.createSymbolicLink(directory.resolve("link"), file);
    List<Process> editors = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      editors.add(start("set", "-f", i % 2 == 0 ? ".env" : "link", "N" + i + "=1"));
    }
    for (Process editor : editors) {
      finish(editor).success();
    }

    assertThat(DotenvFile.read(file).names()).hasSize(6);
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder(".env", "link");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void argumentsSurviveAPosixLocaleOrAreRefused() throws Exception {
    environment.put("LC_ALL", "C");

    shell("envbinder set CITY=Tromsø EMPTY= FACE=😀").success();
    assertThat(shell("envbinder set \"CITY=$(printf 'Troms\\370')\"").failure(2))
        .contains("not UTF-8");

    assertThat(Sources.file(directory.resolve(".env")).toMap())
        .isEqualTo(Map.of("CITY", "Tromsø", "EMPTY", "", "FACE", "😀"));
  }
}
