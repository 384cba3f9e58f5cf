package dev.envbinder.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.envbinder.EnvConfig;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

class ReportTest extends Applications {
  @EnvConfig(prefix = "MAIL_")
  record Mail(String host) {}

  record Mailer(Mail mail) {}

  @Configuration(proxyBeanMethods = false)
  @EnableEnvConfig({Shop.class, Mail.class})
  static class Mailing {
    @Bean
    Mailer mailer(Mail mail) {
      return new Mailer(mail);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @EnableEnvConfig(Mailer.class)
  static class NoConfig {}

  @Test
  void aTypeThatIsListedTwiceIsOneBean() {
    application.addPrimarySources(List.of(Mailing.class));
    var context = start("--mail.host=smtp");
    assertThat(context.getBeansOfType(Shop.class)).containsOnlyKeys(Shop.class.getName());
    assertThat(context.getBean(Mailer.class).mail()).isEqualTo(new Mail("smtp"));
  }

  @Test
  void everyProblemOfEveryTypeIsPrintedOnce() throws IOException {
    application.addPrimarySources(List.of(Mailing.class));
    write(".env", "\nSHOP_CODE=" + SECRET);
    write("application.yaml", "shop:\n  name: ${nope}");
    assertThat(failure("--shop.pool-size=many", "--spring.main.lazy-initialization=true"))
        .containsOnlyOnce("SHOP_CODE (.env:2)")
        .containsOnlyOnce("SHOP_NAME (application.yaml:2): refers to ${nope}")
        .containsOnlyOnce("SHOP_POOL_SIZE (command line): \"many\"")
        .containsOnlyOnce("MAIL_HOST: not set");
  }

  @Test
  void twoSpellingsOfAnArgumentAreNamed() {
    assertThat(failure("--shop.pool-size=1", "--shop.poolSize=2"))
        .containsPattern("SHOP_POOL_SIZE \\(command line\\): is also what the key shop.pool");
  }

  @Test
  void aTypeWithNoBinderIsNamed() {
    application.addPrimarySources(List.of(NoConfig.class));
    assertThat(failure()).contains("Mailer", "env-processor");
  }

  @Test
  void warningsGoToSpringsLog() throws IOException {
    write("application.yaml", "shop.pool-sise: 2");
    assertThat(shop().poolSize()).isEqualTo(1);
    assertThat(log.getOut()).containsPattern("WARN .* dev.envbinder +: SHOP_POOL_SISE");
  }

  @Test
  void aStrictBindObjectsOnlyUnderItsPrefix() throws IOException {
    write("application.yaml", "envbinder.strict: true\nserver.port: 1\nshop.colour: red");
    write(".env", "OTHER=1");
    assertThat(failure()).contains("1 problem", "SHOP_COLOUR (application.yaml:3)");
  }

  @Test
  void theMetadataDescribesEachProperty() throws IOException {
    var metadata =
        OwnProperties.class
            .getClassLoader()
            .resources("META-INF/spring-configuration-metadata.json")
            .filter(url -> url.toString().contains("env-spring-boot"))
            .findFirst()
            .orElseThrow();
    try (var in = metadata.openStream()) {
      assertThat(new ObjectMapper().readTree(in).findValuesAsText("name"))
          .containsExactly(OwnProperties.ENABLED, OwnProperties.LOCATION, OwnProperties.STRICT);
    }
  }
}
