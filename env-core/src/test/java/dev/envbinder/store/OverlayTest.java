package dev.envbinder.store;

import static dev.envbinder.store.Fixtures.env;
import static dev.envbinder.store.Fixtures.faulty;
import static dev.envbinder.store.Fixtures.inParallel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private final Environment top = env("A=top");
  private final Environment middle = env("A=middle", "B=middle");
  private final Environment bottom = env("A=bottom", "B=bottom", "C=bottom");
  private final Overlay overlay = Overlay.of(top, middle, bottom).exporting(bottom);

  @Test
  void theHighestStoreWins() {
    middle.set("B", "", Origin.ofLine(".env", 2));
    Source snapshot = overlay.snapshot();
    top.set("A", "later");

    assertThat(overlay.get("A")).isEqualTo("later");
    assertThat(overlay.get("D")).isNull();
    assertThat(overlay.names()).containsExactly("A", "B", "C");
    assertThat(overlay.origin("B")).hasToString(".env:2");
    assertThat(overlay.layers()).containsExactly(top, middle, bottom);
    assertThat(snapshot.toMap()).isEqualTo(Map.of("A", "top", "B", "", "C", "bottom"));
    assertThat(snapshot.layers()).hasSize(3);
  }

  @Test
  void setsWhereTheNameExistsOrElseAtTheTop() {
    overlay.set("B", "new");
    overlay.set("D", "new", Origin.of("vault"));

    assertThat(top.toEntries()).containsExactly("A=top", "D=new");
    assertThat(top.origin("D")).hasToString("vault");
    assertThat(middle.toEntries()).containsExactly("A=middle", "B=new");
    assertThat(bottom.deltas()).isEmpty();
  }

  @Test
  void loadsAsItSets() {
    Environment loaded = env("B=new", "D=new");
    loaded.set("C", "new", Origin.of("vault"));

    overlay.setAll(loaded);
    overlay.setAllIfAbsent(env("C=late", "E=late"));
    assertThatThrownBy(() -> overlay.setAll(faulty())).isInstanceOf(EnvException.class);

    assertThat(top.toEntries()).containsExactly("A=top", "D=new", "E=late");
    assertThat(middle.deltas()).containsOnlyKeys("B");
    assertThat(bottom.deltas()).containsOnlyKeys("C");
    assertThat(bottom.get("C")).isEqualTo("new");
    assertThat(overlay.origin("C")).hasToString("vault");
  }

  @Test
  void removesAndClearsEverywhere() {
    assertThat(overlay.remove("A")).isTrue();
    assertThat(overlay.remove("A")).isFalse();
    assertThat(overlay.removeIf("B"::equals)).isTrue();
    assertThat(overlay.names()).containsExactly("C");

    overlay.clear();
    assertThat(bottom.names()).isEmpty();
  }

  @Test
  void exportOverwritesDownToTheFirstExportedStore() {
    Overlay two = overlay.exporting(middle);

    two.export("A", "new");
    two.export("C", "new");

    assertThat(top.toEntries()).containsExactly("A=new");
    assertThat(middle.toEntries()).containsExactly("A=new", "B=middle", "C=new");
    assertThat(bottom.deltas()).isEmpty();
  }

  @Test
  void refusesToExportWithNoExportedStore() {
    Overlay local = Overlay.of(top, middle);

    assertThatThrownBy(() -> local.export("A", "tiger"))
        .isInstanceOf(EnvException.class)
        .hasMessageStartingWith("A: cannot be exported");
    assertThat(top.deltas()).isEmpty();
    assertThat(local.exported().names()).isEmpty();
  }

  @Test
  void aNestedStoreIsExportedOnlyIfBothOverlaysSaySo() {
    Overlay inner = Overlay.of(top, middle).exporting(middle);
    Overlay both = Overlay.of(inner, bottom).exporting(inner, bottom);
    Overlay outerOnly = Overlay.of(inner, bottom).exporting(bottom);

    assertThat(both.exported().toEntries()).containsExactly("A=middle", "B=middle", "C=bottom");
    assertThat(outerOnly.exported().toMap()).isEqualTo(bottom.toMap());

    both.export("D", "new");
    outerOnly.export("A", "new");
    assertThat(top.toEntries()).containsExactly("A=new");
    assertThat(middle.toEntries()).containsExactly("A=new", "B=middle", "D=new");
    assertThat(bottom.deltas()).containsOnlyKeys("A");
  }

  @Test
  void givesItsLayersByIndex() {
    assertThat(overlay.depth()).isEqualTo(3);
    assertThat(overlay.layer(1)).isSameAs(middle);
    assertThat(overlay.exporting(middle).isExported(1)).isTrue();
    assertThat(overlay.isExported(1)).isFalse();
    assertThat(overlay).hasToString("Overlay of depth 3, exporting {2}");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> overlay.layer(3));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> overlay.isExported(3));
    assertThatIllegalArgumentException().isThrownBy(() -> overlay.exporting(top.copy()));
  }

  @Test
  void threadsLoseNoWrite() {
    inParallel(
        4,
        thread -> {
          for (int i = 0; i < 100; i++) {
            overlay.set("L" + thread + "_" + i, "");
            overlay.export("X" + thread + "_" + i, "");
            assertThat(overlay.snapshot().get("A")).isEqualTo("top");
          }
        });

    assertThat(top.deltas()).hasSize(400);
    assertThat(bottom.deltas()).hasSize(400);
  }
}
