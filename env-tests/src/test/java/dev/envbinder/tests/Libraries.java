package dev.envbinder.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a JVM on the library versions that the build copied to {@code target/libraries}. */
final class Libraries {
  private Libraries() {}

  /** Returns a path of the places of some classes, and of jars named with blanks between. */
  static String path(String jars, Class<?>... ours) {
    Stream<Path> copied =
        Stream.of(jars.split(" +"))
            .filter(name -> !name.isEmpty())
            .map(name -> Path.of("target", "libraries", name + ".jar").toAbsolutePath());
    List<Path> path = Stream.concat(Stream.of(ours).map(Project::locationOf), copied).toList();
    assertThat(path).allSatisfy(entry -> assertThat(entry).exists());
    return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns all that the JVM printed. */
  static String run(Path directory, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.language=en"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().retainAll(List.of("SystemRoot"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }
}
