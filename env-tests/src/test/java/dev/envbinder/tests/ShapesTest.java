package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import dev.envbinder.tests.Fixtures.App;
import dev.envbinder.tests.Fixtures.Cache;
import dev.envbinder.tests.Fixtures.Db;
import dev.envbinder.tests.Fixtures.LocalDisk;
import dev.envbinder.tests.Fixtures.Memory;
import dev.envbinder.tests.Fixtures.S3;
import dev.envbinder.tests.Fixtures.Storage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  private static final Source LEAST = vars("APP_DB_HOST=db", "APP_STORAGE_TYPE=memory");

  record Region(@EnvGroup("NODE_") List<Db> nodes, @EnvGroup("BACKUP_") Optional<Storage> backup) {}

  record World(@EnvGroup("R_") Map<String, Region> regions) {}

  record Overlapping(
      @EnvGroup("DB_") Map<String, Db> named,
      @EnvGroup("DB_MAIN_") Db main,
      @EnvGroup("DB_REPLICA_") List<Db> replicas) {}

  @EnvConfig(prefix = "MODE_")
  sealed interface Mode {}

  record Fast(int threads) implements Mode {}

  record Aliased(@Env(deprecated = "OLD", fallback = "SHARED", defaultValue = "d") String name) {}

  static class Base {
    @Env private int inherited;
  }

  static final class Derived extends Base {
    @Env(required = false)
    String kept = "initial";

    @Env(required = false)
    Optional<String> emptied;

    @Env OptionalInt count;
  }

  @Test
  void groupsThatAreNotSuppliedAreEmpty() {
    assertThat(bind())
        .isEqualTo(new App(new Db("db"), Optional.empty(), List.of(), Map.of(), new Memory()));
    assertThat(bind("APP_CACHE_SIZE=", "APP_NODES_0_HOST=", "APP_TENANT_A_HOST="))
        .isEqualTo(bind());
  }

  @Test
  void anOptionalGroupIsPresentOnceAVariableIsSupplied() {
    assertThat(bind("APP_CACHE_SIZE=64").cache()).contains(new Cache(64));
    assertThat(problems(App.class, Sources.layered(dotenv("APP_CACHE_SIZE=$(nproc)"), LEAST)))
        .singleElement()
        .asString()
        .startsWith("APP_CACHE_SIZE");
  }

  @Test
  void aListFollowsItsIndexesAcrossLayers() {
    String[] entries =
        IntStream.range(0, 12)
            .mapToObj(i -> "APP_NODES_" + (11 - i) + "_HOST=n" + (11 - i))
            .toArray(String[]::new);
    App app =
        EnvBinder.bind(
            App.class, Sources.layered(vars("APP_NODES_10_PORT=1"), vars(entries), LEAST));
    assertThat(app.nodes())
        .isUnmodifiable()
        .hasSize(12)
        .element(10)
        .isEqualTo(new Db("n10", 1, Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "01", "99999999999999999999"})
  void aGapIsAProblem(String index) {
    assertThat(
            problems(
                App.class,
                Sources.layered(
                    vars("APP_NODES_0_HOST=a", "APP_NODES_" + index + "_HOST=b"), LEAST)))
        .singleElement()
        .asString()
        .startsWith("APP_NODES_1_")
        .contains("APP_NODES_" + index + "_", "no gap");
  }

  @Test
  void aListIsFoundInASourceThatCannotListItsNames() {
    Source lookup = Sources.lookup(Map.of("APP_NODES_0_HOST", "a", "APP_NODES_1_HOST", "b")::get);
    assertThat(EnvBinder.bind(App.class, Sources.layered(lookup, LEAST)).nodes())
        .containsExactly(new Db("a"), new Db("b"));
  }

  @Test
  void aMapTakesTheShortestKeyInTheSourcesOrder() {
    assertThat(
            bind(
                    "APP_TENANT_US_HOST=u",
                    "APP_TENANT_EU_WEST_ADMIN_HOST=x",
                    "APP_TENANT_EU_WEST_HOST=e")
                .tenants())
        .isUnmodifiable()
        .containsExactly(
            Map.entry("US", new Db("u")),
            Map.entry("EU_WEST", new Db("e", 5432, Optional.of("x"))));
  }

  @Test
  void aMapLeavesTheNamesOfMoreSpecificMembers() {
    assertThat(
            EnvBinder.bind(
                Overlapping.class, vars("DB_MAIN_HOST=m", "DB_REPLICA_0_HOST=r", "DB_LOG_HOST=l")))
        .isEqualTo(new Overlapping(Map.of("LOG", new Db("l")), new Db("m"), List.of(new Db("r"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"local-disk", "LOCAL_DISK", "LocalDisk", " localdisk "})
  void aVariantIsMatchedLikeAnEnum(String type) {
    assertThat(bind("APP_STORAGE_TYPE=" + type, "APP_STORAGE_ROOT=/d").storage())
        .isEqualTo(new LocalDisk(Path.of("/d")));
  }

  @Test
  void anUnknownVariantListsTheChoices() {
    assertThat(problems(App.class, vars("APP_DB_HOST=db", "APP_STORAGE_TYPE=gcs")))
        .containsExactly("APP_STORAGE_TYPE (map): \"gcs\" is not one of local-disk, memory, s3");
  }

  @Test
  void shapesNestInOneAnother() {
    assertThat(
            EnvBinder.bind(
                    World.class,
                    vars("R_EU_NODE_0_HOST=a", "R_US_BACKUP_TYPE=s3", "R_US_BACKUP_BUCKET=b"))
                .regions())
        .containsExactly(
            Map.entry("EU", new Region(List.of(new Db("a")), Optional.empty())),
            Map.entry("US", new Region(List.of(), Optional.of(new S3("b", Optional.empty())))));
    assertThat(problems(World.class, vars("R_US_BACKUP_BUCKET=b")))
        .containsExactly("R_US_BACKUP_TYPE: not set");
  }

  @Test
  void aSealedTypeCanBeTheWholeConfig() {
    Map<String, String> variables = Map.of("MODE_TYPE", "fast", "MODE_THREADS", "2");
    assertThat(EnvBinder.bind(Mode.class, variables)).isEqualTo(new Fast(2));
    assertThat(EnvBinder.marshal(new Fast(2))).isEqualTo(variables);
  }

  @Test
  void namesAreTriedLayerByLayer() {
    assertThat(name(vars("SHARED=s"), vars("NAME=n"))).isEqualTo("s");
    assertThat(name(vars("SHARED=s", "OLD=o"))).isEqualTo("o");
    assertThat(name(vars("SHARED=s", "OLD=o", "NAME=n"))).isEqualTo("n");
    assertThat(name(vars("NAME="), vars("OLD="))).isEqualTo("d");
  }

  @Test
  void runTimePrefixesGoBeforeEveryName() {
    assertThat(
            ShapesTest_Aliased_Binder.binder()
                .withPrefix("A_")
                .withPrefix("B_")
                .from(vars("A_B_SHARED=s", "NAME=n"))
                .bind()
                .name())
        .isEqualTo("s");
    assertThat(EnvBinder.of(App.class).withPrefix("DEV_").marshal(bind()))
        .containsKey("DEV_APP_DB_HOST");
  }

  @Test
  void aClassKeepsTheInitializersOfWhatMayStayUnset() {
    Derived config = EnvBinder.bind(Derived.class, vars("INHERITED=3"));
    assertThat(List.of(((Base) config).inherited, config.kept, config.emptied, config.count))
        .containsExactly(3, "initial", Optional.empty(), OptionalInt.empty());
  }

  @Test
  void theStandardSourceHonoursAScope() {
    try (Scope scope = Scope.only(LEAST)) {
      assertThat(EnvBinder.bindOrExit(App.class)).as("in %s", scope).isEqualTo(bind());
    }
  }

  @Test
  void aFileOfMoreNamesThanAStackListsStillBinds() {
    String lines =
        IntStream.range(0, 510_000).mapToObj(i -> "V" + i + "=\n").collect(Collectors.joining());
    Source source = Sources.layered(vars(), dotenv(lines));
    assertThat(name(source)).isEqualTo("d");
    assertThat(refused(EnvBinder.of(Aliased.class).from(source).strict()::bind).problems())
        .hasSize(1000);
  }

  @Test
  void aBinderServesManyThreads() {
    assertThat(
            IntStream.range(0, 500)
                .parallel()
                .filter(
                    i -> !bind("APP_NODES_0_HOST=h" + i).nodes().equals(List.of(new Db("h" + i)))))
        .isEmpty();
  }

  @Test
  void aTypeWithNoBinderGetsTheFix() {
    assertThat(refused(() -> EnvBinder.bind(ShapesTest.class, vars())))
        .hasMessageContainingAll("annotationProcessorPaths", "Gradle", "IDE");
    assertThat(refused(() -> EnvBinder.of(String.class))).hasMessageContaining("java.lang.String");
  }

  private static App bind(String... entries) {
    return EnvBinder.bind(App.class, Sources.layered(vars(entries), LEAST));
  }

  private static String name(Source... layers) {
    return EnvBinder.of(Aliased.class)
        .from(Sources.layered(layers))
        .onWarning(warning -> {})
        .bind()
        .name();
  }
}
