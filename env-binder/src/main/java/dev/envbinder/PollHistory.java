package dev.envbinder;

import dev.envbinder.Poller.Poll;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells sources that were caught during an edit from ones that do not come to rest. */
final class PollHistory<T> {
  private static final int MOST_FAILURES = 2;
  private static final int MOST_DISAGREEMENTS = 4;

  /** A burst of edits outlasts a few polls, if those are frequent. */
  private static final Duration LONGEST_BURST = Duration.ofSeconds(2);

  private Poll<T> earlier;
  private Poll<T> latest;

  // Since two polls last agreed.
  private long agreedAt = System.nanoTime();
  private long disagreements;
  private long failures;

  PollHistory(Poll<T> first) {
    this.earlier = first;
    this.latest = first;
  }

  /** Returns whether the poll read the same as the one before. */
  boolean add(Poll<T> poll) {
    earlier = latest;
    latest = poll;
    if (poll.readsLike(earlier)) {
      agreedAt = System.nanoTime();
      disagreements = 0;
      failures = 0;
      return true;
    }
    disagreements++;
    failures += poll.failure == null ? 0 : 1;
    return false;
  }

  /** Notes a poll that read nothing. */
  void interrupt(EnvException failure) {
    Poll<T> poll = new Poll<>();
    poll.failure = failure;
    add(poll);
  }

  /** Returns what is wrong, if the polls have disagreed for longer than an edit explains. */
  @Nullable EnvException lastingTrouble() {
    if (latest.failure != null && earlier.failure != null) {
      return latest.failure;
    }
    boolean restless =
        disagreements > MOST_DISAGREEMENTS
            && System.nanoTime() - agreedAt > LONGEST_BURST.toNanos();
    EnvException failure = latest.failure == null ? earlier.failure : latest.failure;
    if (failure != null) {
      return restless || failures > MOST_FAILURES ? failure : null;
    }
    return restless ? neverTheSame(latest.differences(earlier)) : null;
  }

  private static EnvException neverTheSame(Set<String> names) {
    String message = "differs at every poll, so no change is published; it must last for two";
    List<Problem> problems =
        names.stream().map(name -> Problem.of(Problem.Kind.UNREADABLE, name, message)).toList();
    return new EnvException("Cannot follow the sources", problems);
  }
}
