package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.core.Source;
import dev.envbinder.junit.Bound;
import dev.envbinder.junit.WithEnv;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the tests nested here on each JUnit. The launcher's 1.x comes with Jupiter 5.x. */
class JUnitVersionsTest {
  @TempDir Path dir;

  @EnvConfig
  record Server(int port) {}

  @ParameterizedTest
  @ValueSource(strings = {"1.12.0", "6.1.3"})
  void aMethodsVariablesReachInitializers(String version) throws Exception {
    assertThat(run(version)).contains(" 12 tests successful").contains(" 0 tests failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0", "1.10.0", "1.11.4"})
  void onlyAnInitializerThatMissedThemFails(String version) throws Exception {
    String output = run(version);
    assertThat(output).contains(" 7 tests successful", " 5 tests failed");
    assertThat(output.lines().filter(line -> line.contains("=> ")))
        .hasSize(5)
        .allSatisfy(line -> assertThat(line).contains("JUnit Jupiter 5.12 or later"));
  }

  @Test
  void anOlderOneIsToldTheOldestThatWorks() throws Exception {
    assertThat(run("1.7.2")).contains("needs JUnit Jupiter 5.8 or later", " 0 tests successful");
  }

  private String run(String version) throws Exception {
    String path =
        Libraries.path(
            "junit-platform-console-standalone-" + version,
            getClass(),
            WithEnv.class,
            EnvBinder.class,
            Source.class);
    List<String> arguments =
        new ArrayList<>(List.of("-cp", path, "org.junit.platform.console.ConsoleLauncher"));
    if (!version.matches("1\\.[78]\\..*")) {
      arguments.add("execute");
    }
    arguments.add("--details=summary");
    for (Class<?> test :
        List.of(
            InField.class,
            OnlyOnTheMethod.class,
            BoundInField.class,
            InConstructor.class,
            InCallback.class,
            Shared.class)) {
      arguments.add("--select-class=" + test.getName());
    }
    return Libraries.run(dir, arguments.toArray(String[]::new));
  }

  @WithEnv("PORT=1")
  static class InField {
    final String port = Sources.process().get("PORT");

    @Test
    void seesTheClass() {
      assertEquals("1", port);
    }

    @Test
    @WithEnv("OTHER=2")
    void anotherVariableIsNoObstacle() {
      assertEquals("1", port);
    }

    @Test
    @WithEnv("PORT=2")
    void seesTheMethod() {
      assertEquals("2", port);
    }

    @Nested
    @WithEnv("PORT=3")
    class Inner {
      @Test
      void theOuterInstanceSeesThisClass() {
        assertEquals("3", port);
      }
    }
  }

  static class OnlyOnTheMethod {
    final String port = Sources.process().get("PORT");

    @Test
    @WithEnv("PORT=2")
    void seesTheMethod() {
      assertEquals("2", port);
    }
  }

  @WithEnv("PORT=1")
  static class InConstructor {
    final Server server;

    InConstructor(@Bound Server server) {
      this.server = server;
    }

    @Test
    void seesTheClass() {
      assertEquals(1, server.port());
    }

    @Test
    @WithEnv("PORT=2")
    void seesTheMethod() {
      assertEquals(2, server.port());
    }
  }

  static class BoundInField {
    final Server server = EnvBinder.bind(Server.class);

    @Test
    @WithEnv("PORT=2")
    void seesTheMethod() {
      assertEquals(2, server.port());
    }
  }

  static class InCallback {
    Server server;

    @BeforeEach
    void bind(@Bound Server bound) {
      server = bound;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    @WithEnv("PORT=2")
    void seesTheMethod(int unused) {
      assertEquals(2, server.port());
    }

    @TestFactory
    @WithEnv("PORT=3")
    DynamicTest dynamic() {
      return dynamicTest("sees it", () -> assertEquals("3", Sources.process().get("PORT")));
    }
  }

  @WithEnv("PORT=1")
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class Shared {
    final String port = Sources.process().get("PORT");

    @Test
    @WithEnv("PORT=2")
    void seesOnlyTheClass() {
      assertEquals("1", port);
    }
  }
}
