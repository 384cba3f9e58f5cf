package dev.envbinder.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.actuate.endpoint.Show;
import org.springframework.boot.actuate.env.EnvironmentEndpoint;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

class DotenvTest extends Applications {
  @Test
  void liesBetweenTheVariablesAndTheApplicationFiles() throws IOException {
    write("application.yaml", "a: yaml\nb: yaml\nmail.pool-size: 1");
    write(".env", "B=file\nC=file\nMAIL_POOLSIZE=2\nMAIL_HOSTS_0=x\nmail.from=me");
    variables.put("C", "real");
    start();
    assertThat(List.of("a", "b", "c", "mail.pool-size", "mail.from"))
        .map(environment::getProperty)
        .containsExactly("yaml", "file", "real", "2", "me");
    assertThat(Binder.get(environment).bind("mail.hosts", String[].class).get())
        .containsExactly("x");
  }

  @Test
  void tellsSpringTheLine() throws IOException {
    write(".env", "# mail\nMAIL_POOLSIZE=2");
    start();
    assertThat(ConfigurationPropertySources.get(environment))
        .map(one -> one.getConfigurationProperty(ConfigurationPropertyName.of("mail.pool-size")))
        .filteredOn(property -> property != null)
        .map(property -> shortened(property.getOrigin().toString()))
        .containsExactly(".env:2");
  }

  @Test
  void choosesTheProfileAndSetsUpLogging() throws IOException {
    write(".env", "SPRING_PROFILES_ACTIVE=prod\nLOGGING_PATTERN_CONSOLE='mine %m%n'");
    write("application-prod.yaml", "shop.name: live");
    assertThat(shop().name()).isEqualTo("live");
    assertThat(log.getAll()).contains("mine The following 1 profile is active");
  }

  @Test
  void referencesGiveSpringAndTheBeanOneValue() throws IOException {
    write("application.yaml", "shop.name: corner");
    write(".env", "SHOP_URL=http://${SHOP_NAME}/${SHOP_POOL_SIZE}");
    assertThat(shop("--shop.pool-size=7").url()).contains("http://corner/7");
    assertThat(environment.getProperty("shop.url")).isEqualTo("http://corner/7");
  }

  @Test
  void onlySpringExpandsAVariableAgain() throws IOException {
    write(".env", "SHOP_NAME='a${OTHER}'\nOTHER=b");
    assertThat(shop().name()).isEqualTo("a${OTHER}");
    assertThat(environment.getProperty("shop.name")).isEqualTo("ab");
  }

  @Test
  void aVariableSwitchesItOff() throws IOException {
    write(".env", "SHOP_NAME='unclosed");
    variables.put("ENVBINDER_DOTENV_ENABLED", "false");
    assertThat(shop().name()).isEqualTo("unnamed");
  }

  @Test
  void anApplicationFileSwitchesOffEvenOneThatIsMalformed() throws IOException {
    write(".env", "SHOP_NAME='unclosed");
    write("application.yaml", "envbinder.dotenv.enabled: false");
    assertThat(shop().name()).isEqualTo("unnamed");
  }

  @Test
  void anApplicationFileMovesIt() throws IOException {
    write(".env", "SHOP_NAME=usual\nSHOP_POOL_SIZE=2\nSPRING_PROFILES_ACTIVE=shadowed");
    write("application.yaml", "envbinder.dotenv.location: " + write("my.env", "SHOP_NAME=moved"));
    assertThat(shop("--spring.profiles.active=dev"))
        .returns("moved", Shop::name)
        .returns(1, Shop::poolSize);
  }

  @Test
  void aProfileThatComesTooLateIsRefused() throws IOException {
    write(
        "application.yaml",
        "envbinder.dotenv.location: " + write("my.env", "\nSPRING_PROFILES_ACTIVE=prod"));
    assertThat(failure()).contains("SPRING_PROFILES_ACTIVE (my.env:2): takes effect before");
  }

  @Test
  void aFileThatIsNamedMustExist() {
    assertThat(failure("--envbinder.dotenv.location=file:" + directory.resolve("my.env")))
        .contains("my.env: does not exist");
  }

  @Test
  void malformedLinesStopTheStartBeforeWhatNeedsThem() throws IOException {
    write(".env", "STAGE=dev\n" + SECRET + " x\nTOKEN='" + SECRET);
    write("application.yaml", "spring.profiles.active: ${STAGE}");
    assertThat(failure()).containsOnlyOnce(".env:2").containsOnlyOnce(".env:3");
  }

  @Test
  void faultyValuesStopTheStartUnlessTheyAreShadowed() throws IOException {
    write(".env", "SERVER_PORT=$(port)\nSHOP_CODE=a${" + SECRET + "}b\nSHADOWED=${NOPE}");
    variables.put("SHADOWED", "fine");
    assertThat(failure())
        .contains("2 problems", "SERVER_PORT (.env:1)", "SHOP_CODE (.env:2)")
        .doesNotContain("SHADOWED");
  }

  @Test
  @SuppressWarnings("try")
  void anIsolatedScopeHidesIt() throws IOException {
    write(".env", "SHOP_NAME=machine");
    try (Scope scope = Scope.only(Sources.of(Map.of()))) {
      assertThat(shop().name()).isEqualTo("unnamed");
    }
  }

  @Test
  void noLevelOfLoggingShowsAValue() throws IOException {
    write(".env", "SHOP_NAME=" + SECRET);
    try {
      assertThat(shop("--logging.level.root=trace").name()).isEqualTo(SECRET);
      assertThat(environment.toString() + log.getAll())
          .contains(DotenvPropertySource.NAME)
          .doesNotContain(SECRET);
    } finally {
      LoggingSystem.get(getClass().getClassLoader()).setLogLevel(null, LogLevel.INFO);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NEVER", "ALWAYS"})
  void actuatorShowsItAsItDoesRealVariables(Show show) throws IOException {
    write(".env", "API_KEY=" + SECRET);
    start();
    var described = new EnvironmentEndpoint(environment, Set.of(), show).environment("API_KEY");
    assertThat(described.getPropertySources())
        .filteredOn(source -> source.getName().equals("dotenv-systemEnvironment"))
        .map(source -> source.getProperties().get("API_KEY"))
        .map(shown -> shown.getValue() + " " + shortened(shown.getOrigin()))
        .containsExactly((show == Show.NEVER ? "******" : SECRET) + " .env:1");
  }
}
