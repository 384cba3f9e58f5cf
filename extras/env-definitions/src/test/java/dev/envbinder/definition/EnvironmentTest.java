package dev.envbinder.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.definition.Variable.Join;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
  private static Variable libs(Join join, String values) {
    return Variable.of("LIBS", values.isEmpty() ? new String[0] : values.split(" ")).withJoin(join);
  }

  @ParameterizedTest
  @CsvSource({
    "APPEND, x y, PREPEND, z x, z x y",
    "PREPEND, x y, APPEND, x z, y x z",
    "PREPEND, x:y, PREPEND, y, y x:y",
    "PREPEND, '', APPEND, x y x, y x",
    "DISALLOWED, x y, DISALLOWED, x:y, x y"
  })
  void theLaterJoinDecides(Join firstJoin, String first, Join join, String later, String merged) {
    assertThat(libs(firstJoin, first).merge(libs(join, later))).isEqualTo(libs(join, merged));
  }

  @Test
  void conflictsAreReportedTogetherAndShowNoValue() {
    Variable fixed = Variable.of("D", "swordfish").withJoin(Join.DISALLOWED);
    Definition first = Definition.of(Variable.of("A"), Variable.of("B"), Variable.of("C"), fixed);
    Definition later =
        Definition.of(
            Variable.of("A").withSeparator(";"),
            Variable.of("B").withInherit(false),
            Variable.of("C").withJoin(Join.DISALLOWED),
            Variable.of("D", "other").withJoin(Join.DISALLOWED));
    EnvException e = assertThrows(EnvException.class, () -> first.merge(later));
    assertThat(e.problems()).extracting(Problem::name).containsExactly("A", "B", "C", "D");
    assertThat(e.getMessage() + first).doesNotContain("swordfish");
    assertThrows(EnvException.class, () -> Variable.of("A").merge(Variable.of("B")));
  }

  @Test
  void mergingKeepsTheFirstsTransformsAndFolder() {
    FileTransform kept = FileTransform.of("a", "b", "f");
    Definition first = new Definition(List.of(Variable.of("A", "1")), List.of(kept), "one");
    Definition later =
        new Definition(
            List.of(Variable.of("B"), Variable.of("A", "2"), Variable.of("A", "3")),
            List.of(FileTransform.of("c", "d")),
            "two");
    List<Variable> both = List.of(Variable.of("A", "3", "2", "1"), Variable.of("B"));
    assertThat(first.merge(later)).isEqualTo(new Definition(both, List.of(kept), "one"));
  }

  @ParameterizedTest
  @CsvSource({
    // join, inherit, values, base, result; a blank is unset
    "PREPEND, true, x y x, , x:y",
    "APPEND, true, x y x, , y:x",
    "PREPEND, true, '', , ",
    "APPEND, false, x, y, x",
    "DISALLOWED, false, x, y, x",
    "PREPEND, false, '', y, ",
    "PREPEND, true, x y, x:z, x:y:x:z",
    "APPEND, true, x y, z, z:x:y",
    "APPEND, true, x y, y, x:y",
    "PREPEND, true, x, '', x",
    "APPEND, true, '', z, z",
    "APPEND, true, '', '', ''",
    "DISALLOWED, true, x y, x:y, x:y",
    "DISALLOWED, true, '', '', ''"
  })
  void overABase(Join join, boolean inherit, String values, String base, String result) {
    Definition definition = Definition.of(libs(join, values).withInherit(inherit));
    Source source =
        Sources.of(base == null ? Map.of("OTHER", "o") : Map.of("OTHER", "o", "LIBS", base));
    assertThat(definition.variables(source))
        .isEqualTo(result == null ? Map.of() : Map.of("LIBS", result));
    assertThat(definition.environment(source))
        .isEqualTo(result == null ? Map.of("OTHER", "o") : Map.of("OTHER", "o", "LIBS", result));
  }

  @ParameterizedTest
  @CsvSource({"x, swordfish", "x, ''", "'', swordfish"})
  void aDisallowedVariableMustEqualTheBase(String values, String base) {
    Definition definition = Definition.of(libs(Join.DISALLOWED, values));
    Source source = Sources.of(Map.of("LIBS", base));
    assertThat(assertThrows(EnvException.class, () -> definition.environment(source)))
        .hasMessageContaining("LIBS (map)")
        .hasMessageNotContaining("swordfish");
  }

  @Test
  void aBaseThatIgnoresCaseGivesEachNameOnce() {
    Source base = Environment.of(Map.of("Path", "old", "Gone", "x")).ignoringCase();
    Definition definition =
        Definition.of(Variable.of("PATH", "new"), Variable.of("GONE").withInherit(false));
    assertThat(definition.environment(base)).containsExactly(entry("PATH", "new:old"));
  }

  @Test
  void substitution() {
    Definition definition = Definition.of(Variable.of("V", "${A}/${B}", "$A ${C} ${A:-x} ${${B}}"));
    assertThat(definition.expand(Map.of("A", "${B}\\$1", "B", "A")).variable("V"))
        .contains(Variable.of("V", "${B}\\$1/A", "$A ${C} ${A:-x} ${A}"));
    assertThat(Definition.of(Variable.of("V", "a.a", "b")).replace(".", "$").env())
        .containsExactly(Variable.of("V", "a$a", "b"));
    Definition many = Definition.of(Variable.of("V", "${A}".repeat(5)));
    assertThat(
            assertThrows(EnvException.class, () -> many.expand(Map.of("A", "a".repeat(1 << 20)))))
        .hasMessageContainingAll("V", "4 MiB");
  }
}
