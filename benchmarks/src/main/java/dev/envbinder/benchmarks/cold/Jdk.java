package dev.envbinder.benchmarks.cold;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** An installed JDK. */
public record Jdk(Path java, String version) {
  /** Describes the JDK in the directory, by its {@code release} file. */
  public static Jdk at(Path home) throws IOException {
    Properties release = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve("release"))) {
      release.load(in);
    }
    return new Jdk(
        home.toRealPath().resolve("bin/java"),
        release.getProperty("JAVA_VERSION", "unknown").replace("\"", ""));
  }
}
