package dev.envbinder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a user's own source or store gets from the default methods. */
class StoreDefaultsTest {
  private static final String FAULTY = "faulty";

  @Test
  void aSourceIsItsOwnLayerSnapshotAndOrigin() {
    Source source = new ReadOnly(store("B", "2", "A", ""));

    assertThat(source.layers()).containsExactly(source);
    assertThat(source.snapshot()).isSameAs(source);
    assertThat(source.origin("B")).hasToString(ReadOnly.class.getName());
    assertThat(source.toMap()).containsExactly(entry("B", "2"), entry("A", "")).isUnmodifiable();
  }

  @Test
  void toMapReportsEveryFaultyValue() {
    Store store = store("A", FAULTY, "B", "2", "C", FAULTY);

    for (Source source : new Source[] {store, new ReadOnly(store)}) {
      assertThat(catchThrowableOfType(EnvException.class, source::toMap).problems())
          .extracting(Problem::name)
          .containsExactly("A", "C");
    }
  }

  @Test
  void aSnapshotKeepsValuesAndOrigins() {
    Store store = store("A", "1");
    store.set("B", "2", Origin.ofLine(".env", 4));

    Source snapshot = store.snapshot();
    store.clear();

    assertThat(store.names()).isEmpty();
    assertThat(snapshot.toMap()).containsExactly(entry("A", "1"), entry("B", "2"));
    assertThat(snapshot.origin("B")).hasToString(".env:4");
  }

  @Test
  void aFaultyValueInASnapshotFailsAlone() {
    Store store = store("A", FAULTY, "B", "2");

    Source snapshot = store.snapshot();
    store.set("A", "mended");

    assertThat(snapshot.names()).containsExactly("A", "B");
    assertThat(snapshot.get("B")).isEqualTo("2");
    assertThat(snapshot.get("C")).isNull();
    assertThatThrownBy(() -> snapshot.get("A")).hasMessage("A: is broken");
  }

  @Test
  void removesByName() {
    Store store = store("X_1", FAULTY, "Y", "2", "X_2", "3");

    assertThat(store.removeIf(name -> name.startsWith("X_"))).isTrue();
    assertThat(store.removeIf(name -> name.startsWith("X_"))).isFalse();
    assertThat(store.names()).containsExactly("Y");
  }

  @Test
  void loadsWithOriginsAndSkipsBlankNames() {
    Store from = store("A", "new", " ", "blank");
    from.set("B", "new", Origin.ofLine(".env", 2));
    Store to = store("A", "old");

    to.setAll(from);
    to.setAll(to);

    assertThat(to.toMap()).containsExactly(entry("A", "new"), entry("B", "new"));
    assertThat(to.origin("B")).hasToString(".env:2");
  }

  @Test
  void loadingTheAbsentLeavesEmptyAndFaultyValues() {
    Store to = store("A", "", "B", FAULTY);

    to.setAllIfAbsent(store("A", "new", "B", "new", "C", "new", "", "blank"));

    assertThat(to.names()).containsExactly("A", "B", "C");
    assertThat(to.get("A")).isEmpty();
    assertThatThrownBy(() -> to.get("B")).isInstanceOf(EnvException.class);
    assertThat(to.get("C")).isEqualTo("new");
  }

  @Test
  void aFailedLoadChangesNothing() {
    Store to = store();
    Store from = store("A", "1", "B", FAULTY);

    assertThatThrownBy(() -> to.setAll(from)).hasMessageContaining("B: is broken");
    assertThatThrownBy(() -> to.setAllIfAbsent(from)).hasMessageContaining("B: is broken");
    assertThat(to.names()).isEmpty();
  }

  private static Store store(String... namesAndValues) {
    Store store = new Plain();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      store.set(namesAndValues[i], namesAndValues[i + 1]);
    }
    return store;
  }

  private record ReadOnly(Source source) implements Source {
    @Override
    public String get(String name) {
      return source.get(name);
    }

    @Override
    public Set<String> names() {
      return source.names();
    }
  }

  private static final class Plain implements Store {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();

    @Override
    public String get(String name) {
      if (FAULTY.equals(values.get(name))) {
        throw new EnvException(Problem.of(Problem.Kind.INVALID, name, "is broken"));
      }
      return values.get(name);
    }

    @Override
    public Set<String> names() {
      return values.keySet();
    }

    @Override
    public Origin origin(String name) {
      return origins.getOrDefault(name, Origin.of("plain"));
    }

    @Override
    public void set(String name, String value) {
      values.put(name, value);
    }

    @Override
    public void set(String name, String value, Origin origin) {
      Store.super.set(name, value, origin);
      origins.put(name, origin);
    }

    @Override
    public boolean remove(String name) {
      return values.remove(name) != null;
    }
  }
}
