package dev.envbinder.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.convert.Converters;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvReaderTest {
  private final List<Problem> warnings = new ArrayList<>();

  @Test
  void readsTheCommonTypesUnderAPrefix() {
    UUID id = new UUID(1, 2);
    EnvReader env =
        reader(
                "A_B_S= x",
                "A_B_I=010",
                "A_B_ON=yes",
                "A_B_D=2m",
                "A_B_U=pg://db",
                "A_B_ID=" + id,
                "A_B_P=/p")
            .withPrefix("A_")
            .withPrefix("B_");
    assertThat(
            List.of(
                env.string("S").get(),
                env.integer("I").get(),
                env.port("I").get(),
                env.bool("ON").get(),
                env.duration("D").get(),
                env.url("U").get(),
                env.uuid("ID").get(),
                env.path("P").get()))
        .containsExactly(
            " x", 10, 10, true, Duration.ofMinutes(2), URI.create("pg://db"), id, Path.of("/p"));
    assertThat(env.string("NONE").name()).isEqualTo("A_B_NONE");
  }

  @Test
  void anEmptyValueLetsTheNextLayerSpeak() {
    EnvReader env = EnvReader.of(Sources.layered(source("A=", "B="), file("A=1")));
    assertThat(env.string("A").get()).isEqualTo("1");
    assertThat(env.string("A").origin()).hasToString(".env:1");
    assertThat(env.allowEmpty().string("A").get()).isEmpty();
    assertThatThrownBy(env.string("B")::get)
        .hasMessageContaining("is empty, which counts as unset");
  }

  @Test
  void readFirstGoesLayerByLayer() {
    EnvReader env = EnvReader.of(Sources.layered(source("OLD=1"), file("NEW=2")));
    assertThat(env.readFirst(List.of("NEW", "OLD"), Converters.integer()).get()).isEqualTo(1);
    assertThat(env.integer("NEW").withFallback(env.integer("OLD")).get()).isEqualTo(2);
  }

  @Test
  void readAllGathersEveryProblem() {
    EnvReader env = reader("X_A=1", "X_B=2", "X_C=c").withPrefix("X_");
    assertThat(env.readAll(List.of("B", "A"), Converters.integer()).get())
        .containsExactly(Map.entry("B", 2), Map.entry("A", 1));
    assertThat(env.readAll(List.of("A", "C", "D"), Converters.integer()).problems())
        .extracting(Problem::name)
        .containsExactly("X_C", "X_D");
  }

  @Test
  void aFaultyValueOrAnOutageIsInvalidAndNeverUnset() {
    assertThat(EnvReader.of(file("A=$(date)")).string("A").withDefault("x").problems()).hasSize(1);
    Problem outage = Problem.of(Problem.Kind.UNREADABLE, "", "is down");
    Source down =
        new Source() {
          @Override
          public String get(String name) {
            return null;
          }

          @Override
          public Set<String> names() {
            return Set.of();
          }

          @Override
          public Source snapshot() {
            throw new EnvException(outage);
          }
        };
    assertThat(EnvReader.of(down).string("A").withDefault("x").problems()).containsExactly(outage);
    assertThat(EnvReader.of(down).readAll(List.of("A"), Converters.string()).problems())
        .containsExactly(outage);
  }

  @Test
  void aMissingValueSaysWhereNoFileWas(@TempDir Path dir) {
    assertThatThrownBy(EnvReader.of(Sources.optionalFile(dir.resolve(".env"))).string("A")::get)
        .hasMessage("A: not set. No file was found at " + dir.resolve(".env"));
  }

  @Test
  void aConfirmedServiceLinkCountsAsUnset() {
    String link = "DB_PORT=tcp://192.0.2.7:5432";
    assertThat(reader(link, "DB_SERVICE_HOST=192.0.2.7").port("DB_PORT").withDefault(1).get())
        .isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("Kubernetes", "enableServiceLinks");
    assertThatThrownBy(reader(link).port("DB_PORT").withDefault(1)::get)
        .hasMessageContaining("Kubernetes");
    assertThat(reader(link, "DB_SERVICE_HOST=192.0.2.70").url("DB_PORT").get()).hasPort(5432);
  }

  @Test
  void keptQuotesAreNamed() {
    assertThatThrownBy(reader("N='8'").integer("N")::get).hasMessageContaining("--env-file");
    assertThat(EnvReader.of(file("S='\"a\"'")).onWarning(warnings::add).string("S").get())
        .isEqualTo("\"a\"");
    assertThat(reader("S=\"a\" and \"b\"").string("S").isPresent()).isTrue();
    assertThat(reader("S=\"a\"").read("S", Converters.json(String.class)).get()).isEqualTo("a");
    assertThat(warnings).isEmpty();
    assertThat(reader("S=\"a\"").string("S").get()).isEqualTo("\"a\"");
    assertThat(warnings).singleElement().asString().contains("quotes");
  }

  @Test
  void anUnderscoreInAHostWarns() {
    assertThat(reader("U=redis://a_b:c@cache/x_y").url("U").get()).hasHost("cache");
    assertThat(warnings).isEmpty();
    assertThat(reader("U=redis://me:pw@my_cache:1").url("U").get().getHost()).isNull();
    assertThat(warnings).singleElement().asString().contains("underscore").doesNotContain("pw");
  }

  private EnvReader reader(String... entries) {
    return EnvReader.of(source(entries)).onWarning(warnings::add);
  }

  private static Source source(String... entries) {
    return Environment.ofEntries(List.of(entries));
  }

  private static Source file(String text) {
    return DotenvFile.parse(text).resolve(Sources.of(Map.of()));
  }
}
