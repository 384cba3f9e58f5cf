package dev.envbinder.tests.released;

import dev.envbinder.core.Secret;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The type behind {@link Stall_Binder}, less its annotations, so that no new binder is made. */
record Stall(
    int port,
    String owner,
    Secret<String> phrase,
    String banner,
    boolean open,
    long limit,
    double share,
    Duration pause,
    URI url,
    Optional<UUID> id,
    Path data,
    Thread.State state,
    List<String> tags,
    Currency currency,
    Optional<Screen> spare,
    List<Screen> screens,
    Payment payment) {
  record Screen(int width) {}

  sealed interface Payment {}

  record Cash() implements Payment {}

  static final class Till {
    int drawers = 2;
    Map<Thread.State, Integer> limits;
  }
}
