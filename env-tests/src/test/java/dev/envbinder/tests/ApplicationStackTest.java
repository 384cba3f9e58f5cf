package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Problem;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has its files on the class path, and its variables in a scope. */
class ApplicationStackTest {
  record Tenant(String hostName, @Env(defaultValue = "1") int port) {}

  @EnvConfig(prefix = "SHOP_")
  record Shop(
      @Env(defaultValue = "0") int poolSize,
      Optional<String> apiToken,
      @EnvGroup Map<String, Tenant> tenants) {}

  record Host(@Env Optional<String> hostName) {}

  @TempDir Path classes;
  private final List<Problem> warnings = new ArrayList<>();
  private ClassLoader original;
  private URLClassLoader loader;
  private Scope scope = Scope.with(Map.of());

  @BeforeEach
  void putTheDirectoryOnTheClassPath() throws IOException {
    original = Thread.currentThread().getContextClassLoader();
    loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, original);
    Thread.currentThread().setContextClassLoader(loader);
  }

  @AfterEach
  void restore() throws IOException {
    scope.close();
    Thread.currentThread().setContextClassLoader(original);
    loader.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SPRING_PROFILES_ACTIVE",
        "QUARKUS_PROFILE",
        "MICRONAUT_ENVIRONMENTS",
        "spring.profiles.active",
        "spring_profiles_active"
      })
  void aVariableChoosesProfilesUnlessTheCallerDoes(String variable) throws IOException {
    write("application.yml", "spring.profiles.active: c\nshop.pool-size: 9");
    write("application-a.yml", "shop.pool-size: 1");
    write("application-b.properties", "shop.pool-size=2");
    set(variable + "=a, b");

    assertThat(binder().bind().poolSize()).isEqualTo(2);
    assertThat(binder("b", "a").bind().poolSize()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop.pool-size", "shop.poolSize", "shop_pool_size", "shop_poolsize"})
  void aVariableInSmallLettersCountsUnlessTheUsualOneIsSet(String variable) throws IOException {
    write("application.yml", "shop.pool-size: 9");
    set(variable + "=2");
    assertThat(binder().strict().bind().poolSize()).isEqualTo(2);
    assertThat(Sources.application().toMap()).containsEntry(variable, "2");

    set(variable + "=2", "SHOP_POOL_SIZE=3");
    assertThat(binder().bind().poolSize()).isEqualTo(3);
    assertThat(warnings).isEmpty();
  }

  @Test
  void strictKnowsSpringsSpellingOfAFieldThatNoFileHas() throws IOException {
    write("application.yml", "shop.tenants.eu-west.port: 2");
    set("SHOP_TENANTS_EUWEST_HOSTNAME=h");

    assertThat(binder().strict().bind().tenants()).isEqualTo(Map.of("eu-west", new Tenant("h", 2)));
  }

  @Test
  void quarkussVariableForAnActiveProfileWarns() {
    set("_DEV_SHOP_POOL_SIZE=2", "_TEST_SHOP_POOL_SIZE=3");

    assertThat(binder("dev").bind().poolSize()).isZero();
    assertThat(warnings).extracting(Problem::name).containsExactly("_DEV_SHOP_POOL_SIZE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"active: a", "active: [b, a]", "active: ${NO_STAGE:a}", "default: a"})
  void aFileChoosesProfiles(String setting) throws IOException {
    write("application.yml", "spring.profiles." + setting);
    write("application-a.yml", "shop.pool-size: 1");
    write("application-default.yml", "shop.pool-size: 2");

    assertThat(binder().bind().poolSize()).isEqualTo(1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void springsSpellingOfAVariableCounts() throws IOException {
    write("application.yml", "shop:\n  pool-size: 1\n  tenants: {eu-west: {host-name: a}}");
    set("SHOP_POOLSIZE=2", "SHOP_APITOKEN=hunter2x", "SHOP_TENANTS_EUWEST_PORT=3", "HOSTNAME=pod");

    assertThat(binder().bind())
        .isEqualTo(new Shop(2, Optional.of("hunter2x"), Map.of("eu-west", new Tenant("a", 3))));
    assertThat(warnings).isEmpty();
    assertThat(binder().explain()).contains("SHOP_POOLSIZE").doesNotContain("hunter2x");
    assertThat(EnvBinder.bind(Host.class, Sources.application()).hostName()).isEmpty();

    set("SHOP_POOLSIZE=2", "SHOP_POOL_SIZE=3");
    assertThat(Sources.application().get("SHOP_POOL_SIZE")).isEqualTo("3");
    set("SHOP_POOLSIZE=x");
    assertThat(refused(binder()::bind)).hasMessageContaining("SHOP_POOLSIZE");
  }

  @Test
  void whatBringsInMoreIsNamedAndStopsNoBind() throws IOException {
    write("application.yml", "spring.profiles.group: {prod: db, dev: mock}");
    set("SPRING_APPLICATION_JSON={}", "SPRING_CONFIG_LOCATION=/etc/shop/");

    binder("prod").bind();

    assertThat(warnings)
        .extracting(Problem::name)
        .containsExactlyInAnyOrder(
            "SPRING_APPLICATION_JSON", "SPRING_CONFIG_LOCATION", "SPRING_PROFILES_GROUP_PROD");
  }

  @Test
  void theFaultsOfAllFilesComeTogether() throws IOException {
    write("application.yml", "a: [");
    write("application.properties", "spring.profiles.active=@profile@");

    assertThat(refused(Sources::application))
        .hasMessageContainingAll("classpath:application.yml:1", "has not replaced");
  }

  @Test
  void anIsolatedScopeReadsNoFile() throws IOException {
    write("application.yml", "a: 1");
    Scope only = Scope.only(vars("B=2"));
    try (only) {
      assertThat(Sources.application().toMap()).isEqualTo(Map.of("B", "2"));
    }
  }

  private Binder<Shop> binder(String... profiles) {
    return EnvBinder.of(Shop.class)
        .from(Sources.application(profiles))
        .strict()
        .onWarning(warnings::add);
  }

  private void set(String... variables) {
    scope.close();
    scope = Scope.with(vars(variables));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(classes.resolve(name), text);
  }
}
