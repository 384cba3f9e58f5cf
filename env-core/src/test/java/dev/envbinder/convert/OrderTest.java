package dev.envbinder.convert;

import static dev.envbinder.convert.Converters.integer;
import static dev.envbinder.convert.Converters.map;
import static dev.envbinder.convert.Converters.set;
import static dev.envbinder.convert.Converters.string;
import static java.util.Collections.unmodifiableMap;
import static java.util.Collections.unmodifiableSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.internal.text.Ordering;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.junit.jupiter.api.Test;

class OrderTest {
  private static final List<Integer> NUMBERS = List.of(100, 9, 17, 2, 33);

  @Test
  void whatHasNoOrderIsWrittenSorted() {
    Set<Integer> hashed = new HashSet<>(NUMBERS);
    for (Set<Integer> set : List.of(Set.copyOf(NUMBERS), hashed, unmodifiableSet(hashed))) {
      assertThat(set(integer()).format(set)).isEqualTo("2,9,17,33,100");
    }
    Map<String, Integer> map = Map.of("q", 1, "b", 2, "zz", 3, "a", 4);
    for (var each :
        List.of(
            map,
            new HashMap<>(map),
            new ConcurrentHashMap<>(map),
            unmodifiableMap(new HashMap<>(map)))) {
      assertThat(map(string(), integer()).format(each)).isEqualTo("a=4,b=2,q=1,zz=3");
    }
    Converter<Set<HostPort>> servers = set(Converters.hostPort());
    assertThat(servers.format(Set.copyOf(servers.parse("q:1,b:2,a:3")))).isEqualTo("a:3,b:2,q:1");
    Cases.of(set(string())).cannotWrite(new HashSet<>(Arrays.asList("a", null)));
  }

  @Test
  void anOrderOfItsOwnIsKept() {
    Set<Integer> linked = new LinkedHashSet<>(NUMBERS);
    for (var set : List.of(linked, unmodifiableSet(linked), new CopyOnWriteArraySet<>(NUMBERS))) {
      assertThat(set(integer()).format(set)).isEqualTo("100,9,17,2,33");
    }
    assertThat(set(integer()).format(new TreeSet<>(NUMBERS).descendingSet())).startsWith("100,33");
    assertThat(
            map(string(), integer()).format(new TreeMap<>(Map.of("a", 1, "b", 2)).descendingMap()))
        .isEqualTo("b=2,a=1");
    Set<DayOfWeek> days = EnumSet.of(DayOfWeek.FRIDAY, DayOfWeek.MONDAY);
    assertThat(set(Converters.enumeration(DayOfWeek.values())).format(unmodifiableSet(days)))
        .isEqualTo("MONDAY,FRIDAY");
    assertThat(Ordering.hasOwnOrder(days)).isTrue();
    assertThat(Ordering.hasOwnOrder(new EnumMap<>(DayOfWeek.class))).isTrue();
  }

  @Test
  void whatWasReadKeepsItsOrder() {
    keeps(set(string()), "z,a,m");
    keeps(set(Converters.javaUrl()), "file:/z,file:/a");
    keeps(map(string(), integer()), "z=1,a=2");
  }

  private static <T> void keeps(Converter<T> converter, String text) {
    assertThat(converter.format(converter.parse(text))).isEqualTo(text);
  }
}
