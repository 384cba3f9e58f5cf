package dev.envbinder.store;

import static dev.envbinder.store.Fixtures.env;
import static dev.envbinder.store.Fixtures.faulty;
import static dev.envbinder.store.Fixtures.inParallel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EnvironmentTest {
  @Test
  void keepsInsertionOrder() {
    Environment env = env("B=1", "A=2", "C=3");
    env.set("B", "4");
    assertThat(env.remove("A")).isTrue();
    assertThat(env.remove("A")).isFalse();
    env.set("A", "5");

    assertThat(env.toEntries()).containsExactly("B=4", "C=3", "A=5");
    assertThat(env.sorted().toEntries()).containsExactly("A=5", "B=4", "C=3");
    assertThat(env("A1=x", "A=y").sorted().names()).containsExactly("A", "A1");
  }

  @Test
  void readsEntries() {
    assertThat(env("A=1", "URL=a=b", "BARE", "A=2", "", " =x", "=C:=C:\\").toMap())
        .containsExactly(entry("A", "2"), entry("URL", "a=b"), entry("BARE", ""));
  }

  @Test
  void copiesAMapLessItsBlankNames() {
    Map<String, String> map = new LinkedHashMap<>();
    map.put("Z", "1");
    map.put(" ", "2");
    map.put("=C:", "3");
    map.put("UNSET", null);
    map.put("A", "4");

    Environment env = Environment.of(map);
    map.clear();

    assertThat(env.toEntries()).containsExactly("Z=1", "A=4");
  }

  @Test
  void refusesNamesThatAnEntryCannotHold() {
    Environment env = new Environment();

    for (String name : List.of("", " \t", "A=tiger", "A\0tiger")) {
      assertThatThrownBy(() -> env.set(name, "tiger"))
          .isInstanceOf(EnvException.class)
          .hasMessageContaining("name cannot")
          .hasMessageNotContaining("tiger");
    }
    assertThat(env.names()).isEmpty();
  }

  @Test
  void copiesAndSnapshotsAreIndependent() {
    Environment env = env("A=1");
    env.set("B", "2");
    Environment copy = env.copy();
    Source snapshot = env.snapshot();
    Set<String> names = env.names();

    env.clear();
    copy.set("A", "3");

    assertThat(env.names()).isEmpty();
    assertThat(copy.toEntries()).containsExactly("A=3", "B=2");
    assertThat(snapshot.toMap()).containsExactly(entry("A", "1"), entry("B", "2"));
    assertThat(names).containsExactly("A", "B").isUnmodifiable();
  }

  @Test
  void merges() {
    Environment env = env("A=", "B=1");

    env.setAllIfAbsent(env("A=2", "C=2"));
    env.setAll(env("B=3", "D=3"));

    assertThat(env.toEntries()).containsExactly("A=", "B=3", "C=2", "D=3");
  }

  @Test
  void filtersAndSelects() {
    Environment env = env("DB_HOST=h", "PORT=1", "DB_USER=u");

    assertThat(env.filter(name -> name.endsWith("T")).names()).containsExactly("DB_HOST", "PORT");
    assertThat(env.select(List.of("PORT", "NONE")).toEntries()).containsExactly("PORT=1");
    assertThat(env.selectPrefix("DB_").names()).containsExactly("DB_HOST", "DB_USER");
    assertThat(env.removeIf(name -> name.startsWith("DB_"))).isTrue();
    assertThat(env.removeIf(name -> name.startsWith("DB_"))).isFalse();
    assertThat(env.names()).containsExactly("PORT");
  }

  @Test
  void everyCopyKeepsOrigins() {
    Origin line = Origin.ofLine(".env", 3);
    Environment env = new Environment();
    env.set("A", "tiger", line.withReferences(Map.of("PASSWORD", line)));
    Environment loaded = new Environment();
    loaded.setAll(env);

    assertThat(
            List.of(
                loaded,
                Environment.of(env),
                env.copy().sorted().ignoringCase().selectPrefix("A").select(List.of("A")),
                env.snapshot(),
                env.copy().base()))
        .allSatisfy(
            copy -> {
              assertThat(copy.origin("A")).isEqualTo(line);
              assertThat(copy.origin("A").references()).containsExactly("PASSWORD");
              assertThat(copy.toString()).endsWith("1 variable");
            });
    env.set("A", "2");
    assertThat(env.origin("A")).hasToString("program");
  }

  @Test
  void tellsWhatChangedSinceItsBase() {
    Environment env = env("SAME=1", "CHANGED=1", "GONE=1", "BACK=1");
    env.set("SAME", "1");
    env.set("CHANGED", "");
    env.remove("GONE");
    env.remove("BACK");
    env.set("BACK", "1");
    env.set("NEW", "2");
    env.set("BRIEF", "2");
    env.remove("BRIEF");

    assertThat(env.deltas())
        .containsExactly(
            entry("CHANGED", Optional.of("")),
            entry("NEW", Optional.of("2")),
            entry("GONE", Optional.empty()));
    assertThat(env.base().get("GONE")).isEqualTo("1");
    assertThat(env.copy().deltas()).isEmpty();
  }

  @Property(seed = "5", tries = 200)
  void deltasLeadFromTheBaseToThePresent(
      @ForAll("maps") Map<String, String> before, @ForAll("maps") Map<String, String> after) {
    Environment env = Environment.of(before);
    env.clear();
    env.setAll(Environment.ofEntries(Environment.of(after).toEntries()));

    Environment replayed = Environment.of(env.base());
    replayed.applyDeltas(env.deltas());

    assertThat(replayed.toMap()).isEqualTo(after);
  }

  @Provide
  Arbitrary<Map<String, String>> maps() {
    return Arbitraries.maps(
            Arbitraries.strings().withChars("AB_").ofMinLength(1).ofMaxLength(2),
            Arbitraries.strings().withChars("=\n é").ofMaxLength(2))
        .ofMaxSize(8);
  }

  @Test
  void ignoresCaseOnRequest() {
    Environment env = env("Path=1", "PATH=2", "b=3", "straße=4").ignoringCase();
    env.set("path", "5");
    env.setAllIfAbsent(Sources.of(Map.of("B", "6")));

    assertThat(env.sorted().toEntries()).containsExactly("b=3", "Path=5", "straße=4");
    assertThat(env.get("STRASSE")).isNull();
    assertThat(env.snapshot().get("PATH")).isEqualTo("5");
    assertThat(env.select(List.of("pATH")).selectPrefix("pa").get("PATH")).isEqualTo("5");
    assertThat(env.remove("B")).isTrue();
    assertThat(env.deltas()).containsOnlyKeys("Path", "b");
    assertThat(env("Path=1").get("PATH") != null).isEqualTo(Table.WINDOWS);
  }

  @Test
  void aFailedChangeChangesNothing() {
    Environment env = env("A=1", "B=2");
    Source badName = Sources.of(Map.of("A", "2", "B=C", "3"));

    assertThatThrownBy(() -> env.setAll(faulty())).hasMessageContainingAll("BAD", "WORSE");
    assertThatThrownBy(() -> env.setAllIfAbsent(faulty())).isInstanceOf(EnvException.class);
    assertThatThrownBy(() -> env.setAll(badName)).isInstanceOf(EnvException.class);
    assertThatThrownBy(() -> env.applyDeltas(Map.of("A", Optional.empty(), "", Optional.of(""))))
        .isInstanceOf(EnvException.class);
    assertThatThrownBy(() -> env.removeIf(name -> name.equals("A") || name.charAt(9) == 'x'))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(env.toEntries()).containsExactly("A=1", "B=2");
  }

  @Test
  void threadsLoseNoWriteAndSeeNoHalfOfABatch() {
    Environment env = env("LEFT=0", "RIGHT=0");

    inParallel(
        4,
        thread -> {
          for (int i = 0; i < 200; i++) {
            String mark = thread + "_" + i;
            env.set("N" + mark, "");
            env.setAll(env("LEFT=" + mark, "RIGHT=" + mark));
            Source seen = env.snapshot();
            assertThat(seen.get("LEFT")).isEqualTo(seen.get("RIGHT"));
          }
        });

    assertThat(env.names()).hasSize(802);
  }

  @Test
  void twoEnvironmentsCanLoadEachOther() {
    List<Environment> pair = List.of(env("A=1"), env("B=2"));

    inParallel(
        2,
        thread -> {
          for (int i = 0; i < 2000; i++) {
            pair.get(thread).setAll(pair.get(1 - thread));
          }
        });

    assertThat(pair.get(0).toMap()).isEqualTo(pair.get(1).toMap()).hasSize(2);
  }
}
