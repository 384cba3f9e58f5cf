package dev.envbinder.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.spring.Shop.Node;
import dev.envbinder.store.Scope;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

class PropertySourcesTest extends Applications {
  @EnvConfig
  record Unprefixed(Optional<String> randomSeed, Optional<String> userName) {}

  @Test
  void eachSpellingIsOneSettingInSpringsOrder() throws IOException {
    write("application.yaml", "shop:\n  pool-size: 2");
    write("application.properties", "shop.poolSize=3");
    write(".env", "SHOP_POOL_SIZE=4");
    variables.put("SHOP_POOLSIZE", "5");
    defaults.put("shop.pool-size", 9);
    assertThat(shop("--shop.pool-size=6").poolSize()).isEqualTo(6);
    assertThat(explanation())
        .containsSubsequence(
            "command line",
            "environment",
            ".env:1",
            "application.properties:1",
            "application.yaml:2",
            "defaultProperties");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SHOP_POOL_SIZE", "SHOP_POOLSIZE", "shop.pool-size"})
  void aVariableNeedsNoKeyInAFile(String name) throws IOException {
    write(".env", name + "=4");
    assertThat(shop("--envbinder.strict=true").poolSize()).isEqualTo(4);
  }

  @Test
  void yamlIsReadAsItIsTyped() throws IOException {
    write(
        "application.yaml",
        """
        shop:
          name: 1.10
          hosts: []
          labels: {Country: NO, "[app.tier]": 007, zip: ü}
          tenants:
            eu-west: {port: 81}
            example.com: {}
        """);
    variables.put("SHOP_TENANTS_EU_WEST_HOST", "paris");
    Shop shop = shop();
    assertThat(shop.name()).isEqualTo("1.10");
    assertThat(shop.hosts()).isEmpty();
    assertThat(shop.labels()).contains(Map.of("Country", "NO", "app.tier", "007", "zip", "ü"));
    assertThat(shop.tenants())
        .containsOnly(
            entry("eu-west", new Node("paris", 81)),
            entry("example.com", new Node("localhost", 80)));
  }

  @Test
  void listsReplaceAndMapsMergeAcrossTheDocumentsThatSpringChose() throws IOException {
    write(
        "application.yaml",
        """
        spring.profiles.group.live: prod
        shop:
          url: development
          labels: {a: 1, b: 1}
          nodes: [{host: dev1}, {host: dev2}]
        ---
        spring.config.activate: {on-profile: prod, on-cloud-platform: kubernetes}
        shop:
          url:
          labels: {b: 2.0}
          nodes: [{host: live}]
        ---
        spring.config.activate.on-profile: test
        shop.name: test
        """);
    variables.put("SHOP_NODES_0_PORT", "81");
    variables.put("SPRING_PROFILES_INCLUDE", "live");
    Shop shop =
        shop(
            "--spring.main.cloud-platform=kubernetes",
            "--shop.labels.c-d=3",
            "--shop.hosts[0]=a,b",
            "--shop.hosts[1]=c");
    assertThat(shop.name()).isEqualTo("unnamed");
    assertThat(shop.url()).isEmpty();
    assertThat(shop.hosts()).containsExactly("a,b", "c");
    assertThat(shop.labels()).contains(Map.of("a", "1", "b", "2.0", "c-d", "3"));
    assertThat(shop.nodes()).containsExactly(new Node("live", 81));
    assertThat(log.getAll()).doesNotContain("WARN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aPropertiesFileMayBeAsWindowsSavesIt(Charset charset) throws IOException {
    Files.writeString(
        directory.resolve("application.properties"),
        "\uFEFFshop.pool-size=2\r\nshop.labels.thé=café\r\n",
        charset);
    assertThat(shop())
        .returns(2, Shop::poolSize)
        .returns(Optional.of(Map.of("thé", "café")), Shop::labels);
  }

  @Test
  void aFileThatHasChangedSinceIsAsSpringLoadedIt() throws IOException {
    write("application.yaml", "shop.name: loaded\nshop.hosts: [a, b]");
    Shop loaded = shop();
    for (String since : List.of("shop.name: changed\nshop.hosts: [a, b]", "shop: [", "")) {
      write("application.yaml", since);
      assertThat(EnvBinder.bind(Shop.class, SpringSources.of(environment))).isEqualTo(loaded);
      assertThat(explanation()).contains("application.yaml:1", "application.yaml:2");
    }
  }

  @Test
  void placeholdersSeeEverySourceAndExpandNoVariable() throws IOException {
    write(
        "application.yaml",
        """
        shop:
          name: ${db.host}|${DB_USER}|${NOPE:none}|${java.version}
          hosts: ["${random.uuid}", "${random.uuid}"]
          pool-size: ${random.int[7,8]}
        """);
    write(".env", "DB_HOST=db");
    variables.put("DB_USER", "${db.host}");
    Shop shop = shop("--shop.url=//${DB_HOST}");
    assertThat(shop.name()).isEqualTo("db|${db.host}|none|" + System.getProperty("java.version"));
    assertThat(shop.hosts()).map(UUID::fromString).hasSize(2).doesNotHaveDuplicates();
    assertThat(shop).returns(7, Shop::poolSize).returns(Optional.of("//db"), Shop::url);
  }

  @Test
  void neitherRandomValuesNorTheJvmsPropertiesAreSettings() {
    start();
    assertThat(EnvBinder.bind(Unprefixed.class, SpringSources.of(environment)))
        .isEqualTo(new Unprefixed(Optional.empty(), Optional.empty()));
  }

  @Test
  void systemPropertiesAreKeys() {
    Map<String, Object> given = Map.of("shop.labels.my-team", "${x}", "SHOP_POOL_SIZE", "3");
    environment
        .getPropertySources()
        .replace("systemProperties", new MapPropertySource("systemProperties", given));
    assertThat(shop())
        .returns(Optional.of(Map.of("my-team", "${x}")), Shop::labels)
        .returns(3, Shop::poolSize);
  }

  @Test
  void applicationJsonIsADocumentWithNoPlaceholders() throws IOException {
    write("application.yaml", "shop.nodes: [{host: a}, {host: b}]");
    write(
        ".env",
        """
        SPRING_APPLICATION_JSON='{"shop":{"name":"${x}","hosts":[],"nodes":[{"port":1}]}}'
        """);
    Shop shop = shop();
    assertThat(shop.name()).isEqualTo("${x}");
    assertThat(shop.hosts()).isEmpty();
    assertThat(shop.nodes()).containsExactly(new Node("localhost", 1));
    assertThat(log.getAll()).doesNotContain("WARN");
  }

  @Test
  void applicationJsonThatIsMadeOfASecretIsMasked() throws IOException {
    variables.put("DB_PASSWORD", SECRET);
    write(".env", "SPRING_APPLICATION_JSON=\"{\\\"shop.name\\\":\\\"${DB_PASSWORD}\\\"}\"");
    assertThat(shop().name()).isEqualTo(SECRET);
    assertThat(explanation()).contains("SPRING_APPLICATION_JSON").doesNotContain(SECRET);
  }

  @Test
  void aConfigTreeHoldsSecrets() throws IOException {
    write("tree/shop/name", SECRET + "${x}\n");
    write("tree/shop.labels.team", SECRET);
    write("application.yaml", "shop.url: //${shop.name}");
    Shop shop = shop("--spring.config.import=configtree:" + directory.resolve("tree") + "/");
    assertThat(shop.url()).contains("//" + SECRET + "${x}");
    assertThat(shop.labels()).contains(Map.of("team", SECRET));
    assertThat(explanation()).contains("shop.labels.team").doesNotContain(SECRET);
  }

  @Test
  void whatASecretIsMadeOfOrMakesIsMasked() throws IOException {
    write(".env", "DB_PASSWORD=" + SECRET + "\nshop.url=${DB_PASSWORD}");
    write(
        "application.yaml",
        "token: &t %s\nshop.name: *t\nshop.hosts: ${db.password}".formatted(SECRET));
    assertThat(shop()).returns(SECRET, Shop::name).returns(Optional.of(SECRET), Shop::url);
    assertThat(explanation()).contains("****").doesNotContain(SECRET);
  }

  @Test
  void aSourceThatCannotBeListedIsAsked() {
    Map<String, String> known = Map.of("shop.pool-size", "3", "shop.nodes[0].host", "a");
    CompositePropertySource both = new CompositePropertySource("both");
    both.addPropertySource(unlisted(known::get));
    both.addPropertySource(new MapPropertySource("map", Map.of("shop.hosts", List.of("x", 1))));
    environment.getPropertySources().addLast(both);
    Shop shop = EnvBinder.bind(Shop.class, SpringSources.of(environment));
    assertThat(shop.poolSize()).isEqualTo(3);
    assertThat(shop.nodes()).containsExactly(new Node("a", 80));
    assertThat(shop.hosts()).containsExactly("x", "1");
  }

  @Test
  void aSourceThatThrowsFailsOnlyTheSettingThatNeedsIt() {
    Object unreadable =
        new Object() {
          @Override
          public String toString() {
            throw new IllegalStateException(SECRET);
          }
        };
    environment
        .getPropertySources()
        .addLast(new MapPropertySource("map", Map.of("shop.name", unreadable, "b", unreadable)));
    environment
        .getPropertySources()
        .addLast(unlisted(key -> key.equals("shop.url") ? unreadable.toString() : null));
    assertThat(failure())
        .contains("2 problems", "SHOP_NAME (map): cannot be read", "SHOP_URL (vault): cannot");
  }

  @Test
  void theApplicationsEnvironmentPrefixCounts() {
    application.setEnvironmentPrefix("blue");
    variables.putAll(Map.of("BLUE_SHOP_POOLSIZE", "3", "SHOP_POOL_SIZE", "4"));
    assertThat(shop().poolSize()).isEqualTo(3);
  }

  @Test
  @SuppressWarnings("try")
  void aScopeStandsWhereTheRealVariablesDo() throws IOException {
    environment = new StandardEnvironment();
    write(".env", "SHOP_NAME=file");
    try (Scope scope = Scope.with(Map.of("SHOP_NAME", "scope", "SHOP_POOLSIZE", "2"))) {
      assertThat(shop("--shop.pool-size=3"))
          .returns("scope", Shop::name)
          .returns(3, Shop::poolSize);
    }
  }

  private String explanation() {
    return shortened(EnvBinder.of(Shop.class).from(SpringSources.of(environment)).explain());
  }

  private static PropertySource<?> unlisted(Function<String, String> answers) {
    return new PropertySource<Object>("vault") {
      @Override
      public Object getProperty(String key) {
        return answers.apply(key);
      }
    };
  }
}
