package dev.envbinder.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.envbinder.EnvBinder;
import dev.envbinder.junit.WithEnv;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.bean.override.convention.TestBean;

@SpringBootTest(classes = Shop.App.class, properties = "shop.pool-size=2")
@WithEnv({"SHOP_NAME=outer", "SHOP_POOL_SIZE=3"})
class SpringTestsTest {
  @Autowired Shop shop;

  @Test
  void propertiesAndVariablesReachTheBeanAndSpring(@Autowired Environment environment) {
    assertThat(shop).returns("outer", Shop::name).returns(2, Shop::poolSize);
    assertThat(environment.getProperty("shop.name")).isEqualTo("outer");
  }

  @Nested
  @WithEnv("SHOP_NAME=inner")
  class WithOtherVariables {
    @Test
    void getsAContextOfItsOwn(@Autowired Shop own) {
      assertThat(own.name()).isEqualTo("inner");
    }
  }

  @Nested
  class WithTheSameVariables {
    @Test
    void sharesTheContext(@Autowired Shop own) {
      assertThat(own).isSameAs(shop);
    }
  }

  @Nested
  class WithADynamicProperty {
    @DynamicPropertySource
    static void register(DynamicPropertyRegistry registry) {
      registry.add("shop.name", () -> "dynamic ${x}");
      registry.add(
          "unrelated.port",
          () -> {
            throw new IllegalStateException("not started yet");
          });
    }

    @Test
    void takesItFirst(@Autowired Shop own) {
      assertThat(own.name()).isEqualTo("dynamic ${x}");
    }
  }

  @Nested
  @SpringBootTest(
      classes = Shop.App.class,
      properties = {
        "envbinder.dotenv.location=target/test-classes/machine.env",
        "shop.hosts=${PATH:hidden}"
      })
  class WithADotenvFile {
    @Test
    void letsItReferToTheVariables(@Autowired Shop own, @Autowired Environment environment) {
      assertThat(own.url()).contains("//outer");
      assertThat(environment.getProperty("shop.url")).isEqualTo("//outer");
    }

    @Nested
    @WithEnv(isolated = true)
    class Isolated {
      @Test
      void hidesTheMachine(@Autowired Shop own, @Autowired Environment environment) {
        assertThat(own.url()).isEmpty();
        assertThat(own.hosts()).containsExactly("hidden");
        assertThat(environment.getProperty("PATH")).isNull();
      }
    }
  }

  @Nested
  @WithEnv("SHOP_CODE=bad")
  class WithAReplacedBean {
    @TestBean Shop replaced;

    static Shop replaced() {
      return EnvBinder.bind(Shop.class, Map.of("SHOP_NAME", "own"));
    }

    @Test
    void bindsNothing(@Autowired Shop own) {
      assertThat(own.name()).isEqualTo("own");
    }
  }

  @WithEnv("SPRING_PROFILES_ACTIVE=late")
  static class TooLate {
    @WithEnv("SHOP_NAME=late")
    void method() {}
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void whatCannotReachTheContextIsNamed(CapturedOutput log) {
    var customizer = WithEnvCustomizer.of(TooLate.class);
    assertThat(log.getAll()).contains("TooLate.method does not reach the beans");
    assertThatIllegalStateException()
        .isThrownBy(() -> customizer.customizeContext(new GenericApplicationContext(), null))
        .withMessageContainingAll("SPRING_PROFILES_ACTIVE", "@ActiveProfiles");
  }
}
