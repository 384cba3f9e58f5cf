package dev.envbinder.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the table ¶ is a line end. */
class YamlAliasTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a: &s x¶b: *s => B => A
          a: &s [x, y]¶b: *s => B => A
          a: &s x¶b: [y, *s] => B => A
          a: [y, &s x]¶b: *s => B => A
          a: &s {k: x}¶b: *s => B_K => A_K
          a: &s {k: x}¶b: {<<: *s, j: y} => B_K => A_K
          a: &s [{k: x}]¶b: *s => B_0_K => A_0_K
          a: &s x¶m: &m {k: *s}¶b: *m => B_K => A
          env: {a: &s x, b: *s} => b => a
          """)
  void anAliasRefersToWhatItRepeats(String text, String alias, String anchored) throws IOException {
    Source source =
        Sources.file(Files.writeString(directory.resolve("a.yaml"), text.replace('¶', '\n')));
    assertThat(source.origin(alias).references()).containsExactly(anchored);
    assertThat(source.origin(anchored).references()).isEmpty();
  }
}
