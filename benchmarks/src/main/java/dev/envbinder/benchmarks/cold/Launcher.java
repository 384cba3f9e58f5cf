package dev.envbinder.benchmarks.cold;

import dev.envbinder.benchmarks.app.Boot;
import dev.envbinder.benchmarks.workload.Shop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts one program in fresh JVMs of one JDK, and keeps what it measures. */
final class Launcher {
  private static final String ERRORS = "errors.log";
  private static final Pattern PEAK_MEMORY = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private record Sample(double bindMillis, double processMillis, double peakMebibytes) {}

  final Program program;
  private final Jdk jdk;
  private final Scenario scenario;
  private final Path directory;
  private final String classPath;
  private final Map<String, String> environment;
  private final List<Sample> samples = new ArrayList<>();
  private long classes;

  Launcher(Jdk jdk, Scenario scenario, Program program, Build build, Path target)
      throws IOException {
    this.jdk = jdk;
    this.scenario = scenario;
    this.program = program;
    directory =
        Files.createDirectories(
            target.resolve(
                Path.of("cold", jdk.version(), scenario.toString(), program.directoryName())));
    classPath = build.classPath(program);
    environment = scenario.environment(program.contender());
    for (Map.Entry<String, String> file : scenario.files(program.contender()).entrySet()) {
      Files.writeString(directory.resolve(file.getKey()), file.getValue());
    }
  }

  /** Checks the values in a run of their own, since printing them loads classes. */
  void check() throws IOException, InterruptedException {
    if (program.equals(Program.EMPTY)) {
      return;
    }
    String values = run(Boot.class.getName(), program.entry(), "values").strip();
    Shop.check(program.label(), values, scenario.expected());
    // A warning would have the program start a logger, which is not what is being measured.
    String errors = Files.readString(directory.resolve(ERRORS));
    if (!errors.isEmpty() && !program.contender().isPeer()) {
      throw new IOException(program.label() + " complained:\n" + errors);
    }
  }

  /** Counts the loaded classes in a run of their own, since logging them takes time. */
  void countClasses() throws IOException, InterruptedException {
    run("-Xlog:class+load:file=classes.log::filecount=0", Boot.class.getName(), program.entry());
    classes =
        Files.readAllLines(directory.resolve("classes.log")).stream()
            .filter(line -> line.contains(" source: "))
            .count();
  }

  long classes() {
    return classes;
  }

  int runs() {
    return samples.size();
  }

  void sample() throws IOException, InterruptedException {
    long start = System.nanoTime();
    String output = run(Boot.class.getName(), program.entry());
    long processNanos = System.nanoTime() - start;
    long bindNanos = Long.parseLong(output.lines().findFirst().orElseThrow());
    Matcher peak = PEAK_MEMORY.matcher(output);
    samples.add(
        new Sample(
            bindNanos / 1e6,
            processNanos / 1e6,
            peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : Double.NaN));
  }

  /** Returns a quantile of the time in process: 0.5 gives the median. */
  double bindMillis(double quantile) {
    return quantile(Sample::bindMillis, quantile);
  }

  double processMillis() {
    return quantile(Sample::processMillis, 0.5);
  }

  double peakMebibytes() {
    return quantile(Sample::peakMebibytes, 0.5);
  }

  private double quantile(ToDoubleFunction<Sample> measure, double quantile) {
    double[] sorted = samples.stream().mapToDouble(measure).sorted().toArray();
    return sorted[(int) Math.round(quantile * (sorted.length - 1))];
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jdk.java().toString(), "-cp", classPath));
    command.addAll(List.of(arguments));
    Path errors = directory.resolve(ERRORS);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectError(errors.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(program.label() + " failed:\n" + output + Files.readString(errors));
    }
    return output;
  }
}
