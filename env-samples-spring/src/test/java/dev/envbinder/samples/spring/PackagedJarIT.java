package dev.envbinder.samples.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the repackaged jar as an operator would. */
class PackagedJarIT {
  @TempDir Path directory;

  @Test
  void takesOneSettingFromEachPlace() throws Exception {
    Files.copy(Path.of(".env"), directory.resolve(".env"));
    assertThat(run(0, Map.of("SHOP_POOLSIZE", "8"), "--shop.timeout=5s"))
        .contains("Config[name=Corner shop, apiKey=****, poolSize=8, timeout=PT5S]");
  }

  @Test
  void aBadConfigGetsOneReport() throws Exception {
    assertThat(run(1, Map.of("SHOP_POOL_SIZE", "many"), "--shop.timeout=5s"))
        .containsOnlyOnce("SHOP_API_KEY: not set")
        .containsOnlyOnce("SHOP_POOL_SIZE (environment): \"many\"")
        .contains("No file was found at")
        .doesNotContain("\tat ");
  }

  @Test
  void aMalformedDotenvIsReportedByLine() throws Exception {
    Files.writeString(directory.resolve(".env"), "A=1\nSHOP_API_KEY='zq81hush\n");
    assertThat(run(1, Map.of(), "--shop.timeout=5s"))
        .containsOnlyOnce(".env:2")
        .doesNotContain("zq81hush", "\tat ");
  }

  private String run(int status, Map<String, String> variables, String argument) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-jar",
            Path.of("target", "shop.jar").toAbsolutePath().toString(),
            argument);
    java.environment().keySet().removeIf(name -> name.matches("(SHOP|SPRING|ENVBINDER)_.*|DEBUG"));
    java.environment().putAll(variables);
    Process process = java.directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }
}
