package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the built jar in an empty directory, with no variable but PATH and those that a test sets.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "uses a POSIX shell")
abstract class BuiltJar {
  static final String SECRET = "zq81-hush";
  static final String SERVICE = "dev.envbinder.samples.service.Config";
  static final String PRODUCTION = "dev.envbinder.samples.production.Config";
  static final Path SAMPLES = Path.of("../../env-samples").toAbsolutePath().normalize();
  static final String SAMPLE_CLASSES = SAMPLES.resolve("target/classes").toString();

  record Result(int status, String out, String err) {
    /** Checks the status, and that no secret or stack trace was written, and returns the errors. */
    String failure(int expected) {
      assertThat(status).as(toString()).isEqualTo(expected);
      assertThat(out + err).doesNotContain(SECRET, "\tat ");
      return err;
    }

    String success() {
      assertThat(status).as(toString()).isZero();
      return out;
    }

    JsonNode json() throws IOException {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    }
  }

  @TempDir Path directory;
  @TempDir Path scratch;
  final Map<String, String> environment = new HashMap<>();

  private final List<Process> started = new CopyOnWriteArrayList<>();

  @AfterEach
  void endWhatAFailureLeftRunning() {
    for (Process process : started) {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }

  /** Puts the command on the PATH as the manual says to. */
  @BeforeEach
  void install() throws IOException {
    script(
        scratch.resolve("envbinder"),
        "exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -jar '%s' \"$@\""
            .formatted(System.getProperty("java.home"), System.getProperty("envbinder.jar")));
    environment.put("PATH", scratch + ":" + System.getenv("PATH"));
  }

  Result envbinder(String... args) throws Exception {
    return finish(start(args));
  }

  Process start(String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(scratch.resolve("envbinder").toString()));
    command.addAll(List.of(args));
    return start(command);
  }

  /** Runs a script, which as a file can hold any text whatever the locale of this JVM. */
  Result shell(String script) throws Exception {
    return finish(start(List.of(script(scratch.resolve("steps/test.sh"), script).toString())));
  }

  static Result finish(Process process) throws Exception {
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }

  Path write(String name, String text) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static Path script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  static String sample(String file) {
    return SAMPLES.resolve(file).toString();
  }

  void copySampleDotenv() throws IOException {
    Files.copy(SAMPLES.resolve("service/.env"), directory.resolve(".env"));
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    started.add(process);
    return process;
  }
}
