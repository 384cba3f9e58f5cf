package dev.envbinder.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.store.Environment;
import dev.envbinder.store.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("try") // A scope acts by being open.
class LayeredTest {
  @Test
  void aReferenceSeesAboveThenEarlierLinesThenBelowThenTheProcess() {
    Source source =
        Sources.layered(
            Sources.layered(Sources.of(Map.of("A", "above")), file("A=own\nB=own\nV=$A $B $C $D")),
            Sources.layered(file("B=below\nC=below-$A")));
    try (Scope scope = Scope.with(Map.of("C", "process", "D", "process"))) {
      String expected = "above own below-above process";
      assertThat(source.get("V")).isEqualTo(expected);
      assertThat(source.layers().get(1).get("V")).isEqualTo(expected);
      assertThat(source.snapshot().layers().get(1).get("V")).isEqualTo(expected);
      assertThat(source.origin("V").references()).containsOnly("A", "B", "C", "D");
    }
  }

  @Test
  void anEmptyValuePassesOnForAReferenceButWinsForGet() {
    Source source =
        Sources.layered(Sources.of(Map.of("A", "", "E", "")), file("A=1\nV=$A${E-x}$E"));
    assertThat(source.get("V")).isEqualTo("1");
    assertThat(source.get("A")).isEmpty();
    Source empty = Sources.of(Map.of("A", "", "E", ""));
    Source context = Sources.layered(empty, empty, Sources.of(Map.of("A", "1")));
    assertThat(DotenvFile.parse("V=$A${E-x}").resolve(context).get("V")).isEqualTo("1");
  }

  @Test
  void aReferenceToItselfSkipsTheLayersAbove() {
    assertThat(Sources.layered(file("V=${V}c"), file("V=${V}b"), file("V=a")).get("V"))
        .isEqualTo("abc");
  }

  @Test
  void aCycleIsAValueFaultButAnUnusedWordIsNoCycle() {
    Source source =
        Sources.layered(file("A=$B\nC=${OK:-$D}"), file("OK=1\nB=${A:-x}\nD=$C\nSELF=$SELF"));
    assertThatThrownBy(() -> source.get("A")).hasMessageContaining("cycle");
    assertThatThrownBy(() -> source.get("B")).hasMessageContaining("cycle");
    assertThat(source.origin("B")).hasToString(".env:2");
    assertThat(source.get("C")).isEqualTo("1");
    assertThat(source.get("D")).isEqualTo("1");
  }

  @Test
  void aFaultInAnotherSourceIsAFaultOfWhatRefersToIt() {
    Source missing =
        Sources.lookup(
            name -> {
              throw new EnvException(Problem.of(Problem.Kind.MISSING, name, "is not in the vault"));
            });
    Source source = DotenvFile.parse("V=${A:-x}\nW=1").resolve(missing);
    assertThat(source.get("W")).isEqualTo("1");
    assertThatThrownBy(() -> source.get("V"))
        .hasMessageContaining("refers to a faulty value: A: is not in the vault")
        .isInstanceOfSatisfying(
            EnvException.class,
            e -> assertThat(e.problems().get(0).kind()).isEqualTo(Problem.Kind.INVALID));
  }

  @Test
  void aListOfNamesSeesEveryLayer() {
    Source source =
        Sources.layered(Sources.of(Map.of("QQ_A", "")), file("V=${!QQ_*}"), file("QQ_B=$V"));
    assertThat(source.get("V")).isEqualTo("QQ_A QQ_B");
  }

  @Test
  void otherSourcesAreNeverExpanded() {
    assertThat(Sources.layered(Sources.of(Map.of("A", "$B")), file("B=1\nV=$A")).toMap())
        .containsEntry("A", "$B")
        .containsEntry("V", "$B");
  }

  @Test
  void aLiveViewFollowsAStoreAndASnapshotDoesNot() {
    Environment store = Environment.of(Sources.of(Map.of("A", "1")));
    Source live = Sources.layered(store, file("V=$A"));
    Source snapshot = live.snapshot();
    assertThat(live.get("V")).isEqualTo("1");
    store.set("A", "2");
    assertThat(live.get("V")).isEqualTo("2");
    assertThat(snapshot.get("V")).isEqualTo("1");
    assertThat(snapshot.snapshot().layers().get(1).get("V")).isEqualTo("1");
  }

  @Test
  void theNamesOfALiveViewFollowWhatItAssigns() {
    Environment store = Environment.of(Sources.of(Map.of()));
    Source live = DotenvFile.parse("V=${A:=1}").resolve(store);
    assertThat(live.names()).containsExactly("A", "V");
    store.set("A", "2");
    assertThat(live.names()).containsExactly("V");
  }

  @Test
  void aLoneFileFollowsTheScope() {
    Source file = file("V=${SCOPED:-none}");
    assertThat(file.get("V")).isEqualTo("none");
    try (Scope scope = Scope.with(Map.of("SCOPED", "1"))) {
      assertThat(file.get("V")).isEqualTo("1");
    }
    try (Scope scope = Scope.only(file("SCOPED=${SCOPED:-2}"))) {
      assertThat(file.get("V")).isEqualTo("2");
    }
    assertThat(file.get("V")).isEqualTo("none");
  }

  @Test
  void aSnapshotAsksAChangingLayerOnce() {
    List<String> calls = new ArrayList<>();
    Source remote =
        new Source() {
          @Override
          public String get(String name) {
            throw new AssertionError("read outside the snapshot");
          }

          @Override
          public Set<String> names() {
            return Set.of();
          }

          @Override
          public Source snapshot() {
            calls.add("snapshot");
            return Sources.of(Map.of("A", "1"));
          }
        };
    Source source =
        Sources.layered(remote, file("V=$A"), DotenvFile.parse("W=$V$A").resolve(remote));
    assertThat(source.toMap()).containsEntry("W", "11");
    assertThat(calls).hasSize(1);
  }

  @Test
  void aLookupIsLiveAndItsFailureLeavesNoTrace() {
    Map<String, String> values = new HashMap<>();
    Source lookup = Sources.lookup(name -> name.equals("A") ? values.get(name).trim() : null);
    Source snapshot = Sources.layered(lookup, file("V=x$A\nW=y$V")).snapshot();
    assertThatThrownBy(() -> snapshot.get("W")).isInstanceOf(NullPointerException.class);
    assertThat(snapshot.origin("W")).hasToString(".env:2");
    values.put("A", "1");
    assertThat(snapshot.get("W")).isEqualTo("yx1");
    values.put("A", "2");
    assertThat(snapshot.get("A")).isEqualTo("1");
    assertThat(lookup.get("A")).isEqualTo("2");
  }

  @Test
  void threadsShareAFile() {
    StringBuilder text = new StringBuilder("V0=\n");
    IntStream.range(0, 2000).forEach(i -> text.append("V" + (i + 1) + "=${V" + i + "-}x\n"));
    Source source = file(text.toString()).snapshot();
    IntStream.range(0, 2000).parallel().forEach(i -> assertThat(source.get("V" + i)).hasSize(i));
  }

  private static Source file(String text) {
    return DotenvFile.parse(text).resolve(Sources.process());
  }
}
