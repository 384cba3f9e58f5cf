package dev.envbinder.tests.released;

import dev.envbinder.core.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The type behind {@link Kiosk_Binder}, less its annotations, so that no new binder is made. */
record Kiosk(
    int port,
    Optional<String> owner,
    Secret<String> phrase,
    List<Thread.State> states,
    Map<String, Integer> limits,
    Optional<Screen> spare,
    List<Screen> screens,
    Map<String, Screen> named,
    Payment payment) {

  record Screen(int width) {}

  sealed interface Payment {}

  record Cash() implements Payment {}

  boolean isUsable() {
    return !screens.isEmpty();
  }
}
