package dev.envbinder.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.envbinder.EnvBinder;
import dev.envbinder.source.Sources;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs test classes under settings of their own, and ones that are meant to fail. */
class EngineTest {
  @Test
  void testsThatOverlapSeeOnlyTheirOwnVariables() {
    String parallel = "junit.jupiter.execution.parallel.";

    EngineTestKit.engine("junit-jupiter")
        .configurationParameter(parallel + "enabled", "true")
        .configurationParameter(parallel + "mode.default", "concurrent")
        .configurationParameter(parallel + "config.strategy", "fixed")
        .configurationParameter(parallel + "config.fixed.parallelism", "6")
        .selectors(selectClass(Overlapping.class))
        .execute()
        .testEvents()
        .assertStatistics(tests -> tests.started(3).succeeded(3));
  }

  @Test
  void aMethodsAnnotationAloneReachesTheConstructorAndEndsWithTheTest() {
    run(MethodOnly.class).assertStatistics(tests -> tests.started(2).succeeded(2));

    assertThat(Sources.process().get("SHOP_PORT")).isNull();
  }

  @Test
  void mistakesFailTheTestByNameAndLeaveNoScopeOpen() {
    Map<String, String> failures =
        run(Mistakes.class).failed().stream()
            .collect(
                Collectors.toMap(
                    event -> event.getTestDescriptor().getDisplayName().replaceAll("\\(.*", ""),
                    event ->
                        event
                            .getRequiredPayload(TestExecutionResult.class)
                            .getThrowable()
                            .orElseThrow()
                            .getMessage()));

    assertThat(failures.get("badConfig")).contains("SHOP_NAME: not set", "SHOP_PORT (scope)");
    assertThat(failures.get("noSign")).contains("entry 2 must be NAME=value");
    assertThat(failures.get("blanks")).contains("entry 1 must be NAME=value");
    assertThat(failures.get("twice")).contains("A is given twice");
    assertThat(failures.get("unsetValue")).contains("bare names");
    assertThat(failures.get("noFile")).contains("absent.env");
    assertThat(failures.values()).noneMatch(message -> message.contains("tiger"));
    assertThat(Sources.process().names()).contains("PATH").doesNotContain("LEFT");
  }

  private static Events run(Class<?> tests) {
    return EngineTestKit.engine("junit-jupiter")
        .selectors(selectClass(tests))
        .execute()
        .testEvents();
  }

  static class Overlapping {
    private static final CyclicBarrier ALL_RUNNING = new CyclicBarrier(3);

    @Test
    @WithEnv({"SHOP_NAME=a", "SHOP_PORT=1"})
    void first(@Bound Shop shop) throws Exception {
      assertSeesWhileAllRun("1");
      assertThat(shop).isEqualTo(new Shop("a", 1));
    }

    @Test
    @WithEnv(value = "SHOP_PORT=2", isolated = true)
    void second() throws Exception {
      assertSeesWhileAllRun("2");
    }

    @Test
    void unannotated() throws Exception {
      assertSeesWhileAllRun(null);
    }

    private static void assertSeesWhileAllRun(String port) throws Exception {
      ALL_RUNNING.await(1, TimeUnit.MINUTES);
      String seen = Sources.standard().get("SHOP_PORT");
      ALL_RUNNING.await(1, TimeUnit.MINUTES);
      assertThat(seen).isEqualTo(port);
    }
  }

  static class MethodOnly {
    private final Shop shop = EnvBinder.bind(Shop.class);

    @RepeatedTest(2)
    @WithEnv("SHOP_NAME=method")
    @WithEnv("SHOP_PORT=1")
    void repeated() {
      assertThat(shop).isEqualTo(new Shop("method", 1));
    }
  }

  @WithEnv(value = "LEFT=open", isolated = true)
  static class Mistakes {
    @Test
    @WithEnv("SHOP_PORT=eighty")
    void badConfig(@Bound Shop shop) {}

    @Test
    @WithEnv({"A=1", "tiger"})
    void noSign() {}

    @Test
    @WithEnv("A = tiger")
    void blanks() {}

    @Test
    @WithEnv(value = "A=tiger", unset = "A")
    void twice() {}

    @Test
    @WithEnv(unset = "A=tiger")
    void unsetValue() {}

    @Test
    @WithEnv(files = "absent.env")
    void noFile() {}
  }
}
