package dev.envbinder.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokensTest {
  @Test
  void splitsAtALiteralSeparatorAndDropsEmptyTokens() {
    assertThat(Tokens.split("|a||b c|", "|").toList()).containsExactly("a", "b c").isUnmodifiable();
    assertThat(Tokens.split("a" + File.pathSeparator + "b").toList()).containsExactly("a", "b");
    assertThat(Tokens.split(null).toList()).isEmpty();
    assertThat(Tokens.split("", ":").append("a", "").join()).isEqualTo("a");
    assertThatIllegalArgumentException().isThrownBy(() -> Tokens.split("a", ""));
  }

  @Test
  void editsWithoutChangingTheOriginal() {
    Tokens path = Tokens.split("a:b:a:c:b", ":");

    assertThat(path.unique().join()).isEqualTo("a:b:c");
    assertThat(path.filter(token -> !token.equals("a")).join()).isEqualTo("b:c:b");
    assertThat(path.prepend("x", "c", "x").join()).isEqualTo("x:c:a:b");
    assertThat(path.append("a", "x").join()).isEqualTo("b:c:a:x");
    assertThat(path.join()).isEqualTo("a:b:a:c:b");
  }

  @Test
  void refusesToJoinWhatWouldSplitDifferently() {
    assertThatThrownBy(() -> Tokens.split("a", ":").append("tiger:lily").join())
        .isInstanceOf(EnvException.class)
        .hasMessage("token 2 would be split at the separator \":\"");
    assertThatThrownBy(() -> Tokens.of(List.of("a:", "b"), "::").join())
        .hasMessageStartingWith("token 1");
    assertThat(Tokens.split("a:::b:", "::").join()).isEqualTo("a:::b:");
  }

  @Test
  void isAValueThatDoesNotPrint() {
    Tokens tokens = Tokens.split("a,b", ",");

    assertThat(tokens)
        .isEqualTo(Tokens.of(List.of("a", "b"), ","))
        .hasSameHashCodeAs(Tokens.of(List.of("a", "b"), ","))
        .isNotEqualTo(Tokens.split("a:b", ":"))
        .isNotEqualTo(Tokens.split("b,a", ","))
        .hasToString("2 tokens");
  }
}
