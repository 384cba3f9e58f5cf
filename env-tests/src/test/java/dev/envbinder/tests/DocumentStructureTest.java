package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.Watch;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a document's author wrote reaches the config, by every route. */
class DocumentStructureTest {
  record Node(String host, @Env(defaultValue = "5432") int port, Optional<String> password) {
    Node(String host, int port) {
      this(host, port, Optional.empty());
    }
  }

  record Region(@EnvGroup List<Node> nodes, @Env(defaultValue = "") Map<String, Integer> limits) {}

  @EnvConfig(prefix = "SHOP_")
  record Shop(Map<String, String> labels, @EnvGroup Map<String, Region> regions) {}

  record Labels(@Env(defaultValue = "") Map<String, String> labels) {}

  record Limits(@Env Map<String, Integer> limits) {}

  record Slot(@Env(defaultValue = "1") int size) {}

  record Slots(@EnvGroup List<Slot> list, @EnvGroup Map<String, Slot> map) {}

  private static final String DEVELOPMENT =
      """
      shop:
        labels: {team: dev, app: {tier: web}}
        regions:
          eu-west:
            nodes:
              - {host: dev1, password: hunter2x}
              - {host: dev2}
            limits: {max.open: 1}
      """;

  private static final Map<String, String> PRODUCTION =
      Map.of(
          "yml",
          """
          shop:
            labels: {team: pay}
            regions:
              eu-west: {nodes: [{host: prod}], limits: {maxIdle: 2}}
          """,
          "json",
          """
          {"shop": {
            "labels": {"team": "pay"},
            "regions": {
              "eu-west": {"nodes": [{"host": "prod"}], "limits": {"maxIdle": 2}}}}}
          """,
          "properties",
          """

          shop.labels.team=pay
          shop.regions.eu-west.nodes[0].host=prod
          shop.regions.eu-west.limits.maxIdle=2
          """);

  private static final Shop MERGED =
      new Shop(
          Map.of("team", "pay", "app.tier", "web"),
          Map.of(
              "eu-west",
              new Region(List.of(new Node("prod", 5432)), Map.of("max.open", 1, "maxIdle", 2))));

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"yml", "json", "properties"})
  void survivesLayersSnapshotsAndScopes(String ending) throws IOException {
    Path prod = write("prod." + ending, PRODUCTION.get(ending));
    Path dev = write("dev.yml", DEVELOPMENT);
    for (Source stack :
        List.of(
            Sources.files(prod, dev),
            Sources.layered(Sources.applicationFile(prod), Sources.applicationFile(dev)),
            Sources.layered(Sources.expandedFile(prod), Sources.layered(Sources.file(dev))))) {
      Binder<Shop> binder = EnvBinder.of(Shop.class).strict();
      assertThat(binder.from(stack).bind()).isEqualTo(MERGED);
      assertThat(binder.from(stack.snapshot()).bind()).isEqualTo(MERGED);
      Scope scope = Scope.only(stack);
      try (scope) {
        assertThat(binder.bind()).isEqualTo(MERGED);
      }
      assertThat(binder.from(stack).explain())
          .containsPattern("team.* pay .*prod." + ending + ":2")
          .containsPattern("app.tier.* web .*dev.yml:2")
          .doesNotContain("dev2", "hunter2x");
    }
  }

  @Test
  void aScopeUnsetsOneEntry() throws IOException {
    Scope file = Scope.only(yaml("labels: {a: 1, b: 2}"));
    Scope unset = Scope.with(Collections.singletonMap("LABELS_A", null));
    try (file;
        unset) {
      assertThat(EnvBinder.bind(Labels.class).labels()).isEqualTo(Map.of("b", "2"));
    }
  }

  @Test
  void keysThatGiveOneNameAreStillTwoEntries() throws IOException {
    Path file = write("a.yml", "labels: {a-b: 1, a.b: 2, Foo: 3, foo: 4, '[x/y.z]': 5}");
    for (Source source : List.of(Sources.file(file), Sources.applicationFile(file))) {
      Binder<Labels> binder = EnvBinder.of(Labels.class).from(source).strict();
      assertThat(binder.bind().labels())
          .isEqualTo(Map.of("a-b", "1", "a.b", "2", "Foo", "3", "foo", "4", "x/y.z", "5"));
      assertThat(binder.explain()).contains("a-b", "a.b");
    }
  }

  @Test
  void bracketsAndQuotesKeepAKeyWhole() throws IOException {
    Path file = write("a.properties", "map[a.size].size=2\nmap.\"example.com\".size=3\n");
    for (Source source : List.of(Sources.applicationFile(file), Sources.file(file))) {
      assertThat(EnvBinder.of(Slots.class).from(source).strict().bind().map())
          .isEqualTo(Map.of("a.size", new Slot(2), "example.com", new Slot(3)));
    }
  }

  @Test
  void emptyItemsAreItems() throws IOException {
    assertThat(EnvBinder.bind(Slots.class, yaml("list: [{}, {size: 2}]\nmap: {a.b: {}, c: }")))
        .isEqualTo(
            new Slots(
                List.of(new Slot(1), new Slot(2)), Map.of("a.b", new Slot(1), "c", new Slot(1))));
  }

  @Test
  void anIndexWithoutTheFirstItemChangesOneField() throws IOException {
    Source change = Sources.file(write("a.properties", "list[1].size=9"));

    assertThat(
            EnvBinder.bind(
                    Slots.class, Sources.layered(change, yaml("list: [{size: 2}, {size: 3}]")))
                .list())
        .containsExactly(new Slot(2), new Slot(9));
  }

  @Test
  void aBadEntryIsReportedAtItsOwnLine() throws IOException {
    Source source = Sources.applicationFile(write("a.yml", "limits:\n  a: 1\n  b: x\n"));
    Source unresolved = Sources.applicationFile(write("b.yml", "limits:\n  a: 1\n  b: ${NO_B}\n"));

    assertThat(problems(Limits.class, source)).singleElement().asString().contains("a.yml:3");
    assertThat(problems(Limits.class, unresolved)).singleElement().asString().contains("b.yml:3");
  }

  @Test
  void strictObjectsInAFrameworksFileOnlyUnderThePrefix() throws IOException {
    Path file = write("a.yml", DEVELOPMENT + "  colour: red\nserver: {port: 1}\n");
    Binder<Shop> binder = EnvBinder.of(Shop.class).strict();

    for (Source source : List.of(Sources.applicationFile(file), Sources.expandedFile(file))) {
      assertThat(refused(binder.from(source)::bind).problems())
          .extracting(problem -> problem.name())
          .containsExactly("SHOP_COLOUR");
    }
    assertThat(refused(binder.from(Sources.file(file))::bind)).hasMessageContaining("SERVER_PORT");
  }

  @Test
  void aWrittenConfigHasNamesThatAShellCanExport() throws IOException {
    Binder<Shop> binder = EnvBinder.of(Shop.class);
    Path written = directory.resolve("out.env");
    Shop bound =
        binder
            .from(Sources.files(write("p.yml", PRODUCTION.get("yml")), write("d.yml", DEVELOPMENT)))
            .bind();
    binder.marshalToFile(written, bound);

    assertThat(binder.marshal(bound)).containsEntry("SHOP_REGIONS_EU_WEST_NODES_0_HOST", "prod");
    Source below = yaml("shop: {regions: {eu-west: {}}}");
    assertThat(binder.from(Sources.layered(Sources.file(written), below)).bind()).isEqualTo(MERGED);
  }

  @Test
  void aWatchSeesAChangeOfAKeyAlone() throws Exception {
    AtomicReference<Source> source = new AtomicReference<>(yaml("labels: {a-b: 1}"));
    BlockingQueue<Labels> seen = new LinkedBlockingQueue<>();
    try (Watch<Labels> watch =
        EnvBinder.of(Labels.class).watch(source::get, Duration.ofMillis(5))) {
      watch.onChange((labels, names) -> seen.add(labels));
      source.set(yaml("labels: {a.b: 1}"));
      assertThat(seen.poll(30, SECONDS)).isEqualTo(new Labels(Map.of("a.b", "1")));
    }
  }

  @Test
  void aWatchSeesAnEmptyItemAndAPlaceholdersVariable() throws Exception {
    Source file = Sources.applicationFile(write("a.yml", "list: [{size: '${N:2}'}]\nmap: {a: {}}"));
    AtomicReference<Source> source = new AtomicReference<>(yaml("list: [{size: 2}]"));
    BlockingQueue<Slots> seen = new LinkedBlockingQueue<>();
    try (Watch<Slots> watch = EnvBinder.of(Slots.class).watch(source::get, Duration.ofMillis(5))) {
      watch.onChange((slots, names) -> seen.add(slots));
      source.set(file);
      assertThat(seen.poll(30, SECONDS).map()).containsOnlyKeys("a");
      source.set(Sources.layered(vars("N=3"), file));
      assertThat(seen.poll(30, SECONDS).list()).containsExactly(new Slot(3));
    }
  }

  private Source yaml(String text) throws IOException {
    return Sources.file(write("literal.yml", text));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }
}
