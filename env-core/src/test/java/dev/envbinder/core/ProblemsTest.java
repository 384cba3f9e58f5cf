package dev.envbinder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProblemsTest {
  private final Problem named = Problem.of(Problem.Kind.INVALID, "A\n", "is bad");

  @Test
  void aReportHasOneLineAProblem() {
    Exception first = new Exception();
    Exception second = new Exception();
    Problem ofFile =
        Problem.of(Problem.Kind.SYNTAX, "", "is torn").withOrigin(Origin.ofLine(".env", 3));
    EnvException e =
        new EnvException(
            "Cannot",
            List.of(named.withOrigin(Origin.DEFAULT).withCause(first), ofFile.withCause(second)));
    assertThat(e)
        .hasMessage("Cannot: 2 problems\n  A\\n (default): is bad\n  .env:3: is torn")
        .hasCause(first);
    assertThat(e.getSuppressed()).containsExactly(second);
  }

  @Test
  void aHugeReportIsCutButKeepsItsData() {
    EnvException e = new EnvException("Cannot", Collections.nCopies(1005, named));
    assertThat(e).hasMessageEndingWith("\n  and 5 more");
    assertThat(e.problems()).hasSize(1005);
    assertThatIllegalArgumentException().isThrownBy(() -> new EnvException("Cannot", List.of()));
  }

  @Test
  void anOriginKnowsIndirectReferences() {
    Origin inner = Origin.ofLine("f", 2).withReferences(Map.of("A", Origin.ofLine("f", 1)));
    Origin outer = Origin.ofLine("f", 3).withReferences(Map.of("B", inner));
    assertThat(outer.references()).containsExactly("B", "A");
    assertThat(outer).isEqualTo(Origin.ofLine("f", 3)).isNotEqualTo(inner);
  }

  @Test
  void aSecretComparesByContentAndNeverPrints() {
    assertThat(Secret.of(new byte[] {1}))
        .isEqualTo(Secret.of(new byte[] {1}))
        .hasSameHashCodeAs(Secret.of(new byte[] {1}));
    assertThat(Secret.of("a")).isNotEqualTo(Secret.of("b")).hasToString("****");
  }
}
