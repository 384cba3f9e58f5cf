package dev.envbinder.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.read.EnvReader;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show: the classes that a bind loads, and how a program exits. */
class FreshJvmTest {
  private static final String DEAR =
      ".*(\\$\\$Lambda|LambdaForm\\$[A-Z]+/|LambdaMetafactory|StringConcatFactory|ObjectMethods|\\.regex\\.|\\.stream\\.|Logger"
          + "|\\.logging\\.|Formatter|ServiceLoader|jackson|snakeyaml|validat(ion|or)\\.).*";

  private static final Map<String, String> VARIABLES =
      Map.of(
          "NAME",
          "shop",
          "PORT",
          "8080",
          "DEBUG",
          "true",
          "RATIO",
          "0.5",
          "STATE",
          "new",
          "URL",
          "pg://db/shop",
          "ID",
          new UUID(1, 2).toString(),
          "DATA",
          "/srv",
          "TAGS",
          "a,b",
          "UNRELATED",
          "1");

  @TempDir Path dir;

  @EnvConfig
  record Plain(
      String name,
      @Env(as = As.PORT) int port,
      boolean debug,
      double ratio,
      Thread.State state,
      URI url,
      UUID id,
      Path data,
      List<String> tags,
      @Env(defaultValue = "30s") Duration timeout,
      Optional<Long> limit) {}

  record Node(@Env(defaultValue = "1") int weight) {}

  @SuppressWarnings("UnusedVariable") // Only the binder touches the private fields.
  static final class Rich {
    @Env
    @NotBlank
    @Size(max = 9)
    private String name;

    @Env
    @Min(1)
    @Max(9999)
    private int port;

    @Env private URI link;
    @Env Secret<String> phrase;

    @EnvGroup("NODE_")
    List<Node> nodes;

    @EnvGroup Optional<Node> spare;
  }

  @EnvConfig
  record Delegated(@Email String name) {}

  record Old(@Env(deprecated = "NAME") String title) {}

  public static final class Main {
    private Main() {}

    public static void main(String[] args) throws ClassNotFoundException {
      if (args[0].equals("reader")) {
        EnvReader.standard().integer("NAME").orExit();
      } else if (!args[0].equals("nothing")) {
        EnvBinder.bindOrExit(Class.forName(args[0]));
      }
    }
  }

  private record Exit(int status, String errors, List<String> classes) {}

  @Test
  void aBindFromTheEnvironmentLoadsNoDearClass() throws Exception {
    List<String> classes = loadedBy(Plain.class, System.getProperty("java.class.path"));
    assertThat(classes).noneMatch(name -> name.matches(DEAR));
  }

  @Test
  void onlyAFileOrADoubtLoadsTheEngine() throws Exception {
    String engine = Binding.class.getName();
    assertThat(loadedBy(Plain.class, bareClassPath())).doesNotContain(engine);
    Files.writeString(dir.resolve(".env"), "");
    assertThat(loadedBy(Plain.class, bareClassPath()))
        .contains(engine)
        .noneMatch(name -> name.matches(DEAR));
  }

  @Test
  void aFileConstraintsGroupsAndPrivateFieldsLoadNoDearClass() throws Exception {
    Files.writeString(
        dir.resolve(".env"),
        "# mine\nHOST=db\nexport LINK=\"pg://${HOST}:$PORT\"\nPHRASE='p'\nNODE_0_WEIGHT=2\n");
    assertThat(loadedBy(Rich.class, System.getProperty("java.class.path")))
        .noneMatch(name -> name.matches(DEAR));
  }

  @Test
  void aConstraintThatNeedsHibernateValidatorSaysWhatToAdd() throws Exception {
    Exit exit = run(Delegated.class.getName(), bareClassPath());
    assertThat(exit.status()).isOne();
    assertThat(exit.errors())
        .contains("NAME", "org.hibernate.validator:hibernate-validator")
        .doesNotContain("\tat ");
  }

  @Test
  void aBadConfigExitsWithTheReportAlone() throws Exception {
    assertThat(run(Rich.class.getName(), bareClassPath()).errors())
        .contains("LINK: not set. No file was found at " + dir.toRealPath().resolve(".env"));
    Exit exit = run("reader", bareClassPath());
    assertThat(exit.status()).isOne();
    assertThat(exit.errors())
        .contains("NAME (environment): \"shop\" is not")
        .doesNotContain("\tat ");
  }

  @Test
  void aWarningGoesToTheSystemLogger() throws Exception {
    Exit exit = run(Old.class.getName(), bareClassPath());
    assertThat(exit.status()).isZero();
    assertThat(exit.errors()).contains("NAME (environment): is deprecated");
  }

  private List<String> loadedBy(Class<?> config, String classPath) throws Exception {
    Exit exit = run(config.getName(), classPath);
    assertThat(exit.status()).as(exit.errors()).isZero();
    List<String> anyway = run("nothing", classPath).classes();
    assertThat(exit.classes()).contains(EnvBinder.class.getName());
    return exit.classes().stream().filter(name -> !anyway.contains(name)).toList();
  }

  private Exit run(String argument, String classPath) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // Ours come first, so that no other jar is opened in search of them.
    String ordered = bareClassPath() + File.pathSeparator + classPath;
    ProcessBuilder builder =
        new ProcessBuilder(
                java,
                "-Xlog:class+load:file=classes.log:none",
                "-cp",
                ordered,
                Main.class.getName(),
                argument)
            .directory(dir.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().retainAll(List.of("SystemRoot"));
    builder.environment().putAll(VARIABLES);
    Process process = builder.start();
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    return new Exit(
        status,
        errors,
        Files.readAllLines(dir.resolve("classes.log")).stream()
            .map(line -> line.split(" ", -1)[0])
            .toList());
  }

  private static String bareClassPath() {
    return String.join(
        File.pathSeparator,
        Project.locationOf(Main.class).toString(),
        Project.locationOf(EnvBinder.class).toString(),
        Project.locationOf(Source.class).toString());
  }
}
