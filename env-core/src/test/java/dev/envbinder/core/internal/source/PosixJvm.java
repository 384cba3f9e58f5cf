package dev.envbinder.core.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs a class in a new JVM that inherits variables which Java itself could not pass on. */
public final class PosixJvm {
  /** UTF-8 text, a real replacement character, Latin-1 bytes and a non-ASCII name. */
  private static final String SCRIPT =
      """
      exec /usr/bin/env -i "LC_ALL=$0" PLAIN=plain "CITY_OLD=$(printf 'Gen\\303\\250ve')" \
        "CITY=$(printf 'Z\\303\\274rich=\\342\\202\\254')" "MARK=$(printf '\\357\\277\\275')" \
        "LATIN=$(printf 'tiger\\351')" "$(printf 'N\\303\\211')=odd" "$@"
      """;

  private PosixJvm() {}

  /** Runs the class's main method, which must end well, and returns what it printed. */
  public static String run(String locale, Class<?> main, String... options)
      throws IOException, InterruptedException {
    return runIn(Path.of("."), locale, main, options);
  }

  /** Like {@link #run}, in another working directory. */
  public static String runIn(Path directory, String locale, Class<?> main, String... options)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder jvm = new ProcessBuilder("/bin/sh", "-c", SCRIPT, locale, java);
    jvm.command().addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    jvm.command().addAll(List.of(options));
    jvm.command().addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Process process = jvm.directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
