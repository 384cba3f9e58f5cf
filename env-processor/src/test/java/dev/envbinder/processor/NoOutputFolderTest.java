package dev.envbinder.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoOutputFolderTest {
  @Test
  void javacWithNoOutputFolderWritesOnlySourcesAndClasses(@TempDir Path dir) throws Exception {
    Files.writeString(
        dir.resolve("P.java"),
        "class P { record A(@dev.envbinder.Env int a) {} record B(@dev.envbinder.Env int b) {} }");
    Process javac =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "-processor",
                "dev.envbinder.processor.EnvProcessor",
                "P.java")
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(javac.getInputStream().readAllBytes(), UTF_8);
    assertThat(javac.waitFor()).as(output).isZero();
    assertThat(dir.toFile().list())
        .contains("P_A_Binder.class", "P_B_Binder.class")
        .allMatch(name -> name.endsWith(".java") || name.endsWith(".class"));
  }
}
