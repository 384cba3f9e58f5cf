package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.read.ReadEvent;
import dev.envbinder.read.Recording;
import dev.envbinder.source.Sources;
import dev.envbinder.tests.Fixtures.App;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosisTest {
  private static final String URL = "SHOP_DATABASE_URL=pg://db";

  @EnvConfig(prefix = "SHOP_")
  record Shop(
      @Env(defaultValue = "8080", as = As.PORT) int port,
      URI databaseUrl,
      @Env(defaultValue = "4", deprecated = "THREADS") @Min(1) int workers) {}

  record Paths(@Env(value = "PATHS", defaultValue = "") List<String> paths) {}

  static final class Initialized {
    @Env int retries = 3;
    @Env int delay;
  }

  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("low exceeds high");
      }
    }
  }

  record Ranges(@EnvGroup("R_") Range range, int other) {}

  private final List<Problem> warnings = new ArrayList<>();

  @Test
  void everyProblemComesAtOnce() {
    Source source =
        Sources.layered(
            vars("SHOP_WORKERS=0"), dotenv("\n\nSHOP_PORT=80x\n\nSHOP_DATABSE_URL=pg://db"));
    EnvException e = refused(() -> EnvBinder.bind(Shop.class, source));
    assertThat(e)
        .hasMessage(
            """
            Cannot bind dev.envbinder.tests.DiagnosisTest.Shop: 3 problems
              SHOP_PORT (.env:3): "80x" is not a port (0 to 65535)
              SHOP_DATABASE_URL: not set. Did you mean SHOP_DATABSE_URL (.env:5)?
              SHOP_WORKERS (map): 0 must be at least 1\
            """);
    assertThat(e.problems())
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.INVALID, Problem.Kind.MISSING, Problem.Kind.CONSTRAINT);
  }

  @Test
  void aMissingVariableComesWithItsLikelyCause(@TempDir Path dir) {
    assertThat(problems(Shop.class, vars("DATABASE_URL=pg://db")))
        .containsExactly("SHOP_DATABASE_URL: not set. DATABASE_URL (map) lacks the prefix");
    assertThat(problems(Shop.class, dotenv("SHOP_DATABASE_URL=")).get(0))
        .endsWith("(.env:1) is empty, which counts as unset");
    assertThat(problems(Initialized.class, Sources.optionalFile(dir.resolve(".env"))))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("initializer of the field retries", dir.resolve(".env").toString()),
            second -> assertThat(second).isEqualTo("DELAY: not set"));
  }

  @Test
  void aFaultyValueFailsOnlyTheSettingThatReadsIt() {
    assertThat(bind(Shop.class, dotenv(URL + "\nTHEIRS=$(date)")).port()).isEqualTo(8080);
    assertThat(problems(Shop.class, dotenv("SHOP_PORT=${NOPE}")))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("SHOP_PORT (.env:1)");
  }

  @Test
  void aTypesOwnRefusalIsAProblemBesideTheOthers() {
    EnvException e = refused(() -> EnvBinder.bind(Ranges.class, dotenv("R_LOW=2\nR_HIGH=1")));
    assertThat(e.problems())
        .map(Problem::toString)
        .containsExactly(
            "R_: Range refused its values: low exceeds high. It was given R_LOW (.env:1), R_HIGH (.env:2)",
            "OTHER: not set");
    assertThat(e).hasCauseInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aSlipBesideADefaultWarns() {
    assertThat(bind(Shop.class, vars(URL, "shop.wrokers=9")).workers()).isEqualTo(4);
    assertThat(warnings)
        .map(Problem::toString)
        .containsExactly(
            "shop.wrokers (map): is no setting, and SHOP_WORKERS is not set. Did you mean that?");
  }

  @Test
  void aSlipWarnsInGroupsThatItLeavesAbsent() {
    bind(
        App.class,
        vars(
            "APP_DB_HOST=db",
            "APP_STORAGE_TYPE=memory",
            "APP_CACHE_SIEZ=1",
            "APP_NODES_0_HOTS=a",
            "APP_TENANT_EU_HSOT=a"));
    assertThat(warnings)
        .extracting(Problem::name)
        .containsExactly("APP_CACHE_SIEZ", "APP_NODES_0_HOTS", "APP_TENANT_EU_HSOT");
  }

  @Test
  void nothingWarnsBesideAValueOrOfTheSystemsNames() {
    bind(Shop.class, vars(URL, "SHOP_WORKERS=1", "SHOP_WROKERS=9"));
    bind(Paths.class, vars("PATH=/bin"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anOldNameWarnsEvenIfTheBindFails() {
    refused(() -> bind(Shop.class, dotenv("SHOP_THREADS=2")));
    assertThat(warnings)
        .map(Problem::toString)
        .containsExactly("SHOP_THREADS (.env:1): is deprecated. Rename it to SHOP_WORKERS");
  }

  @Test
  void strictObjectsToWarningsAndUnknownNames() {
    Source source =
        Sources.layered(
            vars(URL, "SHOP_THREADS=2", "SHOP_COLOUR=red", "EDITORS=2"),
            dotenv("STRAY=1\nSHOP_PROT=1"));
    assertThat(refused(strict(Shop.class, source)::bind).problems())
        .extracting(Problem::name)
        .containsExactlyInAnyOrder("SHOP_THREADS", "SHOP_COLOUR", "STRAY", "SHOP_PROT");
    assertThat(warnings).isEmpty();
  }

  @Test
  void strictAcceptsThePlatformsNamesAndThoseReferredTo() {
    Source pod =
        vars(
            "SHOP_SERVICE_HOST=192.0.2.1",
            "SHOP_SERVICE_PORT=80",
            "SHOP_PORT_80_TCP_ADDR=192.0.2.1",
            "SHOP_PORT=81");
    Source file = dotenv("PATH=/bin\nH=db\nSHOP_DATABASE_URL=pg://${H}");
    assertThat(strict(Shop.class, Sources.layered(pod, file)).bind().databaseUrl()).hasHost("db");
  }

  @Test
  void aServicesVariablesDisturbNoMapReferenceOrStrictBind() {
    Source pod =
        Sources.layered(
            service("APP_TENANT"), service("APP_TENANT_EU"), service("APP_SERVICE"), service("DB"));
    Source file =
        dotenv(
            "DB_PORT=1\nAPP_DB_HOST=db:${DB_PORT}\nAPP_STORAGE_TYPE=memory\nAPP_TENANT_US_HOST=us");
    App app = strict(App.class, Sources.layered(pod, file)).bind();
    assertThat(app.db().host()).isEqualTo("db:1");
    assertThat(app.tenants()).containsOnlyKeys("US");
    assertThat(
            bind(App.class, Sources.layered(vars("APP_TENANT_SERVICE_HOST=mine"), file)).tenants())
        .containsOnlyKeys("SERVICE", "US");
  }

  @Test
  void anOverriddenOldNameWarnsOnlyIfItDiffers() {
    bind(Shop.class, vars(URL, "SHOP_THREADS=2", "SHOP_WORKERS=2"));
    assertThat(warnings).isEmpty();
    assertThat(bind(Shop.class, vars(URL, "SHOP_THREADS=2", "SHOP_WORKERS=3")).workers())
        .isEqualTo(3);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("SHOP_THREADS", "overridden by SHOP_WORKERS");
  }

  @Test
  void strictObjectsToTheValuesOfAnotherVariant() {
    Source source =
        dotenv("APP_DB_HOST=db\nAPP_STORAGE_TYPE=memory\nAPP_STORAGE_BUCKET=b\nAPP_STORAGE_ROOT=");
    assertThat(refused(strict(App.class, source)::bind).problems())
        .singleElement()
        .asString()
        .contains("APP_STORAGE_BUCKET", "not chosen");
  }

  @Test
  void aRecordingCoversBindsButNotMarshalling() {
    try (Recording recording = Recording.start()) {
      EnvBinder.marshal(bind(Shop.class, vars(URL, "SHOP_THREADS=2")));
      assertThat(recording.events())
          .map(ReadEvent::toString)
          .containsExactly(
              "SHOP_PORT is not set", "SHOP_DATABASE_URL=pg://db (map)", "SHOP_THREADS=2 (map)");
    }
  }

  private static Source service(String name) {
    return vars(
        Stream.of(
                "_SERVICE_HOST=192.0.2.1",
                "_SERVICE_PORT=80",
                "_PORT=tcp://192.0.2.1:80",
                "_PORT_80_TCP=tcp://192.0.2.1:80",
                "_PORT_80_TCP_PORT=80",
                "_PORT_80_TCP_ADDR=192.0.2.1")
            .map(name::concat)
            .toArray(String[]::new));
  }

  private <T> T bind(Class<T> type, Source source) {
    return EnvBinder.of(type).from(source).onWarning(warnings::add).bind();
  }

  private <T> Binder<T> strict(Class<T> type, Source source) {
    return EnvBinder.of(type).from(source).onWarning(warnings::add).strict();
  }
}
