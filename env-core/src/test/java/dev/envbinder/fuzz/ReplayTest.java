package dev.envbinder.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.internal.expansion.GlobTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Replays the fuzz targets' inputs, whole and cut short at each byte. Jazzer itself runs only in
 * the {@code fuzz} profile, since its agent would instrument every other test.
 */
class ReplayTest {
  @TestFactory
  Stream<DynamicTest> parser() throws IOException {
    return replay("fuzz.ParserTarget", ParserTarget::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> expander() throws IOException {
    return replay("fuzz.ExpanderTarget", ExpanderTarget::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> glob() throws IOException {
    return replay("core.internal.expansion.GlobTarget", GlobTarget::fuzzerTestOneInput);
  }

  private static Stream<DynamicTest> replay(String name, ThrowingConsumer<byte[]> target)
      throws IOException {
    List<Path> inputs;
    try (Stream<Path> files = Files.list(Path.of("src/test/fuzz", name + "Inputs"))) {
      inputs = files.sorted().toList();
    }
    assertThat(inputs).isNotEmpty();
    return DynamicTest.stream(
        inputs.stream(),
        Path::toString,
        input -> {
          byte[] bytes = Files.readAllBytes(input);
          for (int length = 0; length <= bytes.length; length++) {
            target.accept(Arrays.copyOf(bytes, length));
          }
        });
  }
}
