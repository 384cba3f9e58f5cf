package dev.envbinder.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** The classes that a successful bind from a file loads, in a JVM of its own. */
class DocumentStartupTest {
  private static final String DEAR =
      ".*(\\$\\$Lambda|LambdaMetafactory|ObjectMethods|\\.regex\\.|\\.stream\\.|Logger|Formatter).*";

  /** SnakeYAML compiles a regex, which starts the JDK's lambdas. */
  private static final String DEAR_BESIDE_SNAKEYAML =
      "dev\\.envbinder\\..*\\$\\$Lambda.*|.*(ObjectMethods|\\.stream\\.|\\.Matcher|Logger|Formatter).*";

  private static final String PRINTED = "db:5 [a, db] {team=caf\u00e9} n0 t1";

  private static final String LITERAL_PROPERTIES =
      """
      # A comment
      shop.url=db:5
      shop.hosts[0]=a
      shop.hosts[1]=\\
        db
      shop.labels.team=caf\\u00e9
      shop.nodes[0].host=n0
      shop.tenants[eu-west].host=t1
      shop.greeting=Hello ${name}
      """;

  private static final String LITERAL_YAML =
      """
      base: &base {host: n0}
      shop:
        url: db:5
        hosts:
          - a
          - db
        labels: {team: caf\u00e9}
        nodes:
          - <<: *base
        tenants:
          eu-west: {host: t1}
        greeting: Hello ${name}
      """;

  @TempDir Path dir;

  record Node(String host) {}

  @EnvConfig(prefix = "SHOP_")
  record Shop(
      String url,
      List<String> hosts,
      Map<String, String> labels,
      @EnvGroup List<Node> nodes,
      @EnvGroup Map<String, Node> tenants,
      @Env(defaultValue = "Hi") String greeting) {}

  @EnvConfig
  record Link(String link) {}

  public static final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
      if (args[0].equals("dotenv")) {
        print(EnvBinder.bind(Link.class).link());
      } else if (!args[0].equals("nothing")) {
        Shop shop = EnvBinder.bind(Shop.class, source(args[0], Path.of(args[1])));
        String node = shop.nodes().get(0).host();
        String tenant = shop.tenants().get("eu-west").host();
        print(
            String.join(
                " ", shop.url(), shop.hosts().toString(), shop.labels().toString(), node, tenant));
      }
    }

    private static Source source(String method, Path file) {
      return switch (method) {
        case "file" -> Sources.file(file);
        case "files" -> Sources.files(file, file);
        case "applicationFile" ->
            Sources.layered(Sources.process(), Sources.applicationFile(file, "prod"));
        case "expandedFile" -> Sources.expandedFile(file);
        default -> Sources.application();
      };
    }

    private static void print(String text) throws IOException {
      System.out.write(text.getBytes(UTF_8));
      System.out.flush();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"applicationFile", "application"})
  void propertiesWithPlaceholdersAndAProfileLoadNoDearClass(String method) throws Exception {
    String text =
        LITERAL_PROPERTIES.replace("\\u00e9", "\u00e9").replace("${name}", "\\\\${name}")
            + """
            spring.profiles.active=prod
            db.host=${DB_HOST}
            shop.url=none
            shop.hosts[1]=${db.host}
            %prod,test.shop.nodes[0].host=n0
            %dev.shop.url=dev
            #---
            spring.config.activate.on-profile=prod & !eu
            shop.url=${db.host}:${PORT:${OTHER_PORT:5}}
            """;
    Files.writeString(dir.resolve("application.properties"), text, ISO_8859_1);
    Files.createDirectories(dir.resolve("config/other"));
    // From JDK 25, a search of the class path starts lambdas of the JDK's own.
    boolean searches = method.equals("application") && Runtime.version().feature() > 17;
    assertThat(loadedBy(PRINTED, method, "application.properties"))
        .filteredOn(name -> !(searches && name.matches("java\\..*Lambda.*")))
        .noneMatch(name -> name.matches(DEAR));
  }

  @ParameterizedTest
  @ValueSource(strings = {"applicationFile", "application"})
  void yamlWithPlaceholdersAndAProfileLoadsNoneOfOurs(String method) throws Exception {
    String text =
        LITERAL_YAML.replace("db:5", "none").replace("${name}", "\\${name}")
            + """
            spring.profiles.active: [prod]
            version: @project.version@
            ---
            spring.config.activate.on-profile: prod
            shop.url: ${DB_HOST}:${PORT:5}
            """;
    Files.writeString(dir.resolve("application.yaml"), text);
    assertThat(loadedBy(PRINTED, method, "application.yaml"))
        .noneMatch(name -> name.matches(DEAR_BESIDE_SNAKEYAML));
  }

  @Test
  void literalFilesLoadNoDearClass() throws Exception {
    Files.writeString(dir.resolve("a.properties"), LITERAL_PROPERTIES);
    Files.writeString(dir.resolve("a.yaml"), LITERAL_YAML);
    assertThat(loadedBy(PRINTED, "files", "a.properties")).noneMatch(name -> name.matches(DEAR));
    assertThat(loadedBy(PRINTED, "file", "a.yaml"))
        .noneMatch(name -> name.matches(DEAR_BESIDE_SNAKEYAML));
  }

  @Test
  void dropwizardsFileLoadsNoneOfOurs() throws Exception {
    String text =
        LITERAL_YAML
            .replace("db:5", "${DB_HOST}:${PORT:-5}")
            .replace("\n    - a\n    - db", " ${HOSTS:-[a, db]}")
            .replace("Hello ${name}", "${GREETING:-null}");
    Files.writeString(dir.resolve("a.yaml"), text);
    assertThat(loadedBy(PRINTED, "expandedFile", "a.yaml"))
        .noneMatch(name -> name.matches(DEAR_BESIDE_SNAKEYAML));
  }

  @Test
  void aDotenvFileLoadsNothingOfDocuments() throws Exception {
    Files.writeString(dir.resolve(".env"), "PORT=5\nLINK=${DB_HOST}:$PORT\n");
    assertThat(loadedBy("db:5", "dotenv", ""))
        .anyMatch(name -> name.endsWith(".Resolver"))
        .noneMatch(
            name ->
                name.matches(".*(\\.document\\.|Formula|Evaluation|LayerView|FrameworkLayers).*"));
  }

  private List<String> loadedBy(String expected, String method, String file) throws Exception {
    List<String> classes = run(expected, method, file);
    classes.removeAll(run("", "nothing", ""));
    return classes;
  }

  private List<String> run(String expected, String method, String file) throws Exception {
    List<String> classPath = new ArrayList<>();
    for (Class<?> type : List.of(Main.class, EnvBinder.class, Source.class, Yaml.class)) {
      classPath.add(Project.locationOf(type).toString());
    }
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.log:none:filecount=0",
                "-Dshop.unrelated-thing=1",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Main.class.getName(),
                method,
                file)
            .directory(dir.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().retainAll(List.of("SystemRoot"));
    builder.environment().put("DB_HOST", "db");
    Process process = builder.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo(expected);
    assertThat(process.waitFor()).isZero();
    List<String> classes = new ArrayList<>();
    for (String line : Files.readAllLines(dir.resolve("classes.log"))) {
      classes.add(line.split(" ", -1)[0]);
    }
    return classes;
  }
}
