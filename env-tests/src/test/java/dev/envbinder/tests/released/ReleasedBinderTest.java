package dev.envbinder.tests.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.EnvBinder;
import dev.envbinder.core.Secret;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A binder that a released processor generated must run on every later library. */
class ReleasedBinderTest {
  private static final Map<String, String> VARIABLES =
      Map.of(
          "K_PORT",
          "81",
          "K_OWNER",
          "",
          "K_PHRASE",
          "p",
          "K_STATES",
          "NEW",
          "K_LIMITS",
          "{\"a\":1}",
          "K_SCREENS_0_WIDTH",
          "1",
          "K_NAMED_TOP_WIDTH",
          "2",
          "K_PAYMENT_TYPE",
          "cash");

  @Test
  void bindsAndMarshals() {
    Kiosk kiosk =
        new Kiosk(
            81,
            Optional.of(""),
            Secret.of("p"),
            List.of(Thread.State.NEW),
            Map.of("a", 1),
            Optional.empty(),
            List.of(new Kiosk.Screen(1)),
            Map.of("TOP", new Kiosk.Screen(2)),
            new Kiosk.Cash());
    assertThat(EnvBinder.bind(Kiosk.class, VARIABLES)).isEqualTo(kiosk);
    assertThat(Kiosk_Binder.binder().marshal(kiosk)).isEqualTo(VARIABLES);
  }

  @Test
  void keepsItsConstraints() {
    Map<String, String> variables = new HashMap<>(VARIABLES);
    variables.remove("K_SCREENS_0_WIDTH");
    assertThatThrownBy(() -> EnvBinder.bind(Kiosk.class, variables))
        .hasMessageContaining("usable must be true");
    variables.putAll(Map.of("K_PORT", "0", "K_OWNER", "nobody"));
    assertThatThrownBy(() -> EnvBinder.bind(Kiosk.class, variables))
        .hasMessageContainingAll("K_PORT", "K_OWNER");
  }
}
