package dev.envbinder.tests.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.EnvBinder;
import dev.envbinder.source.Sources;
import dev.envbinder.spi.Direct;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The binders of 1.1.0, with their direct method, must run on every later library. */
class ReleasedDirectBinderTest {
  private static final Map<String, String> VARIABLES =
      Map.of(
          "S_OWNER",
          "a@example.org",
          "S_PHRASE",
          "p",
          "S_SPARE_ON",
          "true",
          "S_SCREENS_0_WIDTH",
          "1",
          "S_PAYMENT_TYPE",
          "cash");

  @Test
  void bothPathsBindTheSame() {
    Stall stall = EnvBinder.bind(Stall.class, Sources.of(VARIABLES));
    assertThat(stall.spare()).contains(new Stall.Screen(3));
    assertThat(stall.tags()).isEqualTo(List.of("a", "b"));
    assertThat(Direct.bind(Stall_Binder.mapping(), VARIABLES)).isEqualTo(stall);
    assertThat(EnvBinder.bind(Stall.class, EnvBinder.marshal(stall))).isEqualTo(stall);
  }

  @Test
  void keepsItsConstraints() {
    Map<String, String> variables = new HashMap<>(VARIABLES);
    variables.putAll(Map.of("S_PORT", "0", "S_OWNER", "nobody"));
    assertThatThrownBy(() -> EnvBinder.bind(Stall.class, variables))
        .hasMessageContainingAll("S_PORT", "S_OWNER");
  }

  @Test
  void aBeanKeepsItsInitialValues() {
    Stall.Till till = EnvBinder.bind(Stall.Till.class, Map.of("LIMITS_NEW", "1"));
    assertThat(till.drawers).isEqualTo(2);
    assertThat(till.limits).isEqualTo(Map.of(Thread.State.NEW, 1));
  }
}
