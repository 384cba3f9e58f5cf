package dev.envbinder.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.envbinder.convert.Converters;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ReaderTest {
  private static final String MARKER = "zq7Xv9Lk";

  private final EnvReader env =
      EnvReader.of(
          Sources.of(Map.of("GOOD", "7", "BAD", "7x", "PLAIN", MARKER, "API_TOKEN", MARKER)));
  private final Reader<Integer> present = env.integer("GOOD");
  private final Reader<Integer> missing = env.integer("ABSENT");
  private final Reader<Integer> invalid = env.integer("BAD");

  @Test
  void defaultsAndFallbacksActOnlyOnAMissingValue() {
    assertThat(present.withDefault(1).get()).isEqualTo(7);
    assertThat(missing.withDefault(1).get()).isEqualTo(1);
    assertThat(missing.withDefault(1).origin()).isEqualTo(Origin.DEFAULT);
    assertThat(missing.withFallback(present).name()).isEqualTo("GOOD");
    assertThat(missing.withFallback(Reader.of(3)).name()).isEqualTo("ABSENT");
    assertThat(invalid.withDefault(1).withFallback(present).ifMissing("no").problems())
        .isEqualTo(invalid.problems());
    assertThat(missing.withFallback(invalid).withDefault(1).problems())
        .isEqualTo(invalid.problems());
  }

  @Test
  void aMissingValueNamesEveryVariableTried() {
    assertThatThrownBy(missing.withFallback(env.integer("OTHER"))::get)
        .hasMessage("ABSENT: not set, nor is OTHER");
    assertThatThrownBy(env.integer("GODO")::get)
        .hasMessage("GODO: not set. Did you mean GOOD (map)?");
    Reader<Integer> worded = missing.ifMissing("ask the platform team");
    assertThatThrownBy(worded::get).hasMessage("ABSENT: ask the platform team");
    assertThatThrownBy(env.integer("NONE").withFallback(worded)::get)
        .hasMessageContaining("platform team");
    assertThat(worded.withDefault(2).get()).isEqualTo(2);
  }

  @Test
  void everyWayOutThrowsOnAnInvalidValue() {
    List<Consumer<Reader<Integer>>> ways =
        List.of(
            Reader::get,
            Reader::toOptional,
            r -> r.ifPresent(v -> {}),
            r -> r.orElse(1),
            r -> r.orElseGet(() -> 1));
    for (Consumer<Reader<Integer>> way : ways) {
      assertThatThrownBy(() -> way.accept(invalid))
          .isInstanceOf(EnvException.class)
          .hasMessageStartingWith("BAD (map): \"7x\" is not");
    }
    assertThat(invalid.isPresent()).isFalse();
  }

  @Test
  void aMissingValueGivesTheAlternative() {
    List<Integer> seen = new ArrayList<>();
    missing.ifPresent(seen::add);
    present.ifPresent(seen::add);
    assertThat(seen).containsExactly(7);
    assertThat(missing.toOptional()).isEmpty();
    assertThat(missing.orElse(null)).isNull();
    assertThat(missing.orElseGet(() -> 4)).isEqualTo(4);
    assertThat(present.orExit()).isEqualTo(7);
  }

  @Test
  void mapAndValidateTurnFailuresIntoProblems() {
    ArithmeticException boom = new ArithmeticException("boom");
    assertThat(present.map(n -> n + 1).get()).isEqualTo(8);
    assertThat(missing.map(n -> n + 1).withDefault(2).get()).isEqualTo(2);
    assertThatThrownBy(present.map(n -> fail(boom))::get)
        .hasMessage("GOOD (map): \"7\" was refused: boom")
        .hasCause(boom);
    assertThat(present.map(n -> null).withDefault(1).problems())
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.INVALID);
    assertThatThrownBy(present.validate(n -> n > 7, "must exceed 7")::get)
        .hasMessage("GOOD (map): 7 must exceed 7");
    assertThat(present.validate(n -> fail(boom), "unused").problems().get(0).cause())
        .isSameAs(boom);
    assertThat(missing.validate(n -> false, "unused").toOptional()).isEmpty();
  }

  @Test
  void recoverRescuesOnlyAnInvalidValue() {
    assertThat(invalid.recover(e -> e.problems().size()).get()).isEqualTo(1);
    assertThat(present.recover(e -> 0).get()).isEqualTo(7);
    assertThat(missing.recover(e -> 0).toOptional()).isEmpty();
  }

  @Test
  void combineGathersEveryProblem() {
    assertThat(Reader.combine(() -> present.get() * 2, present).get()).isEqualTo(14);
    assertThat(Reader.combine(() -> 0, present, missing).withDefault(5).get()).isEqualTo(5);
    Reader<Integer> both =
        Reader.combine(() -> 0, missing, present, invalid, Reader.invalid("X", "is off"));
    assertThat(both.withDefault(5).problems())
        .extracting(Problem::name)
        .containsExactly("ABSENT", "BAD", "X");
    assertThatThrownBy(both::get)
        .hasMessageStartingWith("Cannot read the configuration: 3 problems");
    assertThatThrownBy(Reader.combine(() -> fail(new IllegalStateException("clash")), present)::get)
        .hasMessageContaining("clash");
  }

  @Test
  void noStepLeaksASecret() {
    Reader<String> plain = env.string("PLAIN");
    Reader<String> token = env.string("API_TOKEN");
    List<Reader<?>> failures =
        List.of(
            env.integer("API_TOKEN"),
            env.integer("PLAIN").secret(),
            env.read("PLAIN", Integer::parseInt).secret(),
            env.read("PLAIN", Converters.secret(Converters.integer())),
            env.read(
                "PLAIN",
                Converters.map(Converters.string(), Converters.secret(Converters.string()))),
            env.read("PLAIN", Converters.secret(Converters.string()))
                .map(Secret::reveal)
                .map(Integer::parseInt),
            plain.map(Integer::parseInt).secret(),
            plain.secret().map(text -> text.substring(2)).map(Integer::parseInt),
            plain.validate(text -> false, "must differ").secret(),
            plain.map(Secret::of).validate(text -> false, "must differ"),
            env.string("ABSENT").secret().withFallback(plain).map(Integer::parseInt),
            env.string("OLD_PASSWORD").withFallback(plain).map(Integer::parseInt),
            env.readFirst(List.of("OLD_PASSWORD", "PLAIN"), Converters.integer()),
            env.string("ABSENT").withDefault(MARKER).secret().map(Integer::parseInt),
            Reader.combine(() -> Integer.parseInt(token.get()), present, token),
            Reader.combine(() -> Integer.parseInt(plain.get()), plain).secret(),
            Reader.combine(() -> 0, env.integer("PLAIN")).secret(),
            Reader.combine(token::get, token).map(Integer::parseInt));
    for (Reader<?> failure : failures) {
      StringWriter shown = new StringWriter();
      catchThrowableOfType(EnvException.class, failure::get)
          .printStackTrace(new PrintWriter(shown));
      assertThat(shown + " " + failure).doesNotContain(MARKER.substring(2, 6));
    }
  }

  @Test
  void toStringGivesTheStateAlone() {
    assertThat(List.of(present, missing, invalid))
        .hasToString("[Reader[GOOD: present], Reader[ABSENT: missing], Reader[BAD: invalid]]");
  }

  private static boolean fail(RuntimeException e) {
    throw e;
  }
}
