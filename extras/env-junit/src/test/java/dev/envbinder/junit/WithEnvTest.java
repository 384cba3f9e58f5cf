package dev.envbinder.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.envbinder.EnvBinder;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@WithEnv({"SHOP_NAME=class", "SHOP_PORT=80"})
class WithEnvTest {
  @BeforeAll
  @AfterAll
  static void seesTheClass(@Bound Shop shop) {
    assertThat(shop).isEqualTo(new Shop("class", 80)).isEqualTo(EnvBinder.bind(Shop.class));
  }

  @Test
  @WithEnv({"SHOP_PORT=81", "RAW= '${A}'=#"})
  void aMethodAddsToItsClass(@Bound Shop shop) {
    assertThat(shop).isEqualTo(new Shop("class", 81)).isEqualTo(EnvBinder.bind(Shop.class));
    assertThat(read("RAW")).isEqualTo(" '${A}'=#");
    assertThat(read("PATH")).isNotNull();
  }

  @Test
  @WithEnv(value = "A=1", isolated = true)
  void isolationHidesTheMachineButNotTheClass() {
    assertThat(Sources.standard().toMap())
        .isEqualTo(Map.of("A", "1", "SHOP_NAME", "class", "SHOP_PORT", "80"));
  }

  @Test
  @WithEnv(unset = {"PATH", "SHOP_PORT"})
  void unsets() {
    assertThat(Sources.process().names()).contains("SHOP_NAME").doesNotContain("PATH", "SHOP_PORT");
  }

  @Test
  @WithEnv(
      value = {"SHOP_PORT=3", "SHOP_HOST=shop.test"},
      files = "src/test/resources/shop.env",
      resources = "defaults.env")
  void variablesWinOverFilesAndFilesOverResources(@Bound Shop shop) {
    assertThat(shop).isEqualTo(new Shop("from-file", 3));
    assertThat(read("RESOURCE_ONLY")).isEqualTo("yes");
    assertThat(read("ADDRESS")).isEqualTo("shop.test/orders");
    assertThat(Sources.process().origin("SHOP_NAME").toString()).endsWith("shop.env:1");
  }

  @Test
  @WithEnv({"A=first", "B=first"})
  @WithEnv("B=second")
  @Composed
  void repeatsAndComposes() {
    assertThat(List.of(read("A"), read("B"), read("C")))
        .containsExactly("first", "second", "composed");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  @WithEnv("SHOP_PORT=82")
  void parameterized(int number, @Bound Shop shop) {
    assertThat(number).isIn(1, 2);
    assertThat(shop.port()).isEqualTo(82);
    assertThat(read("SHOP_PORT")).isEqualTo("82");
  }

  @TestFactory
  @WithEnv("SHOP_PORT=83")
  DynamicTest dynamic() {
    String inFactory = read("SHOP_PORT");
    return dynamicTest(
        "sees its factory's variables",
        () -> assertThat(read("SHOP_PORT")).isEqualTo(inFactory).isEqualTo("83"));
  }

  @Test
  void anotherThreadNeedsWrapping() {
    Executor threads = task -> new Thread(task).start();

    assertThat(CompletableFuture.supplyAsync(() -> read("SHOP_PORT"), threads).join()).isNull();
    assertThat(CompletableFuture.supplyAsync(() -> read("SHOP_PORT"), Scope.wrap(threads)).join())
        .isEqualTo("80");
  }

  @Nested
  @WithEnv("SHOP_NAME=nested")
  class Lifecycle {
    private final Thread constructing = Thread.currentThread();
    private final String inInitializer = read("SHOP_PORT");
    private final Shop inConstructor;

    Lifecycle(@Bound Shop shop) {
      inConstructor = shop;
    }

    @BeforeEach
    @AfterEach
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void seesTheMethod(@Bound Shop shop) {
      assertThat(shop).isEqualTo(new Shop("nested", 84)).isEqualTo(EnvBinder.bind(Shop.class));
    }

    @Test
    @WithEnv("SHOP_PORT=84")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void reachesEveryStepOnEveryThread() {
      assertThat(Thread.currentThread()).isNotSameAs(constructing);
      assertThat(read("SHOP_PORT")).isEqualTo(inInitializer).isEqualTo("84");
      assertThat(inConstructor).isEqualTo(new Shop("nested", 84));
    }
  }

  @Nested
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  class SharedInstance {
    private final String inInitializer = read("SHOP_PORT");

    @Test
    @WithEnv("SHOP_PORT=85")
    void isBuiltWithoutAnyMethodsVariables() {
      assertThat(inInitializer).isEqualTo("80");
      assertThat(read("SHOP_PORT")).isEqualTo("85");
    }
  }

  @Nested
  @WithEnv("A=original")
  class Child extends Parent implements Contract {
    @Test
    void inheritsAndCanSetAVariableBack() {
      assertThat(List.of(read("A"), read("B"), read("C")))
          .containsExactly("original", "parent", "interface");
    }
  }

  private static String read(String name) {
    return Sources.process().get(name);
  }

  @WithEnv("A=original")
  static class Grandparent {}

  @WithEnv({"A=parent", "B=parent"})
  static class Parent extends Grandparent {}

  @WithEnv("C=interface")
  interface Contract {}

  @Retention(RetentionPolicy.RUNTIME)
  @WithEnv({"A=composed", "C=composed"})
  @interface Composed {}
}
