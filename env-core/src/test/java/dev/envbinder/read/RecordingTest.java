package dev.envbinder.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.source.Sources;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordingTest {
  private final EnvReader env =
      EnvReader.of(
          Sources.of(Map.of("A", "1", "B", "two", "DB_PASSWORD", "pw", "URL", "pg://me:pw@db")));

  @Test
  void notesEachReadOnceWithItsValueMasked() {
    Instant before = Instant.now();
    try (Recording recording = Recording.start()) {
      Reader<String> reader = env.string("NONE").withFallback(env.string("A"));
      reader.get();
      reader.get();
      env.string("DB_PASSWORD").get();
      env.string("B").secret().get();
      env.url("URL").get();
      assertThat(recording.events())
          .map(ReadEvent::toString)
          .containsExactly(
              "NONE is not set",
              "A=1 (map)",
              "DB_PASSWORD=**** (map)",
              "B=**** (map)",
              "URL=pg://****@db (map)");
      assertThat(recording.events().get(0).time()).isAfterOrEqualTo(before);
      assertThat(recording.events().get(0).stackTrace()).isEmpty();
    }
  }

  @Test
  void thePartsOfAFailedCombinationKeepTheirOwnSecrecy() {
    try (Recording recording = Recording.start()) {
      Reader.combine(() -> 0, env.string("A"), env.integer("B").secret()).problems();
      assertThat(recording.events()).map(ReadEvent::maskedValue).containsExactly("1", "****");
    }
  }

  @Test
  void isBoundedAndCanBeDrained() {
    assertThatIllegalArgumentException().isThrownBy(() -> Recording.start(0));
    try (Recording recording = Recording.start(2, Recording.Option.DISTINCT)) {
      List.of("A", "A", "B", "C", "A").forEach(name -> env.string(name).isPresent());
      assertThat(recording.dropped()).isEqualTo(2);
      assertThat(recording.drain()).map(ReadEvent::name).containsExactly("C", "A");
      assertThat(recording.count()).isZero();
      env.string("A").get();
      assertThat(recording.count()).isOne();
    }
  }

  @Test
  void aStackTraceStartsAtTheCall() {
    try (Recording recording = Recording.start(Recording.Option.STACK_TRACES)) {
      env.string("A").get();
      assertThat(recording.events().get(0).stackTrace())
          .map(StackTraceElement::getMethodName)
          .startsWith("get", "aStackTraceStartsAtTheCall");
    }
  }

  @Test
  void anObserverSeesEveryReadAndCannotBreakOne() {
    List<String> seen = new ArrayList<>();
    Recording observer =
        Recording.observe(
            event -> {
              seen.add(event.name() + env.string("B").get());
              throw new IllegalStateException("expected by the test");
            });
    assertThat(env.string("A").get() + env.string("A").get()).isEqualTo("11");
    observer.close();
    env.string("A").get();
    assertThat(seen).containsExactly("Atwo", "Atwo");
    assertThat(Hooks.isRecording()).isFalse();
  }

  @Test
  void losesNoReadOfAnyThread() {
    try (Recording recording = Recording.start()) {
      IntStream.range(0, 2000).parallel().forEach(i -> env.string("A").get());
      assertThat(recording.count()).isEqualTo(2000);
    }
  }
}
