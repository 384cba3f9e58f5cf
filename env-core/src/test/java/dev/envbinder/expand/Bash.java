package dev.envbinder.expand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The installed bash, as a judge. Tests that use it are skipped where it is absent or old. */
public final class Bash {
  private Bash() {}

  /** Runs a script in the directory, and returns the NUL-terminated pieces of its output. */
  public static List<String> run(Path directory, String script) throws IOException {
    assumeTrue(
        output(directory, "x=é; ((BASH_VERSINFO >= 4)) && printf ${#x}").equals("1"),
        "needs bash 4 or later, with the locale C.UTF-8");
    List<String> pieces = List.of(output(directory, script).split("\0", -1));
    return pieces.subList(0, pieces.size() - 1);
  }

  /** Returns the text as one literal word. */
  public static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static String output(Path directory, String script) throws IOException {
    Files.writeString(directory.resolve("script.sh"), script);
    ProcessBuilder builder =
        new ProcessBuilder("bash", "--norc", "script.sh")
            .directory(directory.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().clear();
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return abort("needs bash");
    }
    process.getOutputStream().close();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
