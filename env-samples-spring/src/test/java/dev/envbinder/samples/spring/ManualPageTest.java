package dev.envbinder.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's other examples are compiled without Spring, so these are held to the sample. */
class ManualPageTest {
  @ParameterizedTest
  @CsvSource({"main, Config.java", "main, ShopApplication.java", "test, ShopTest.java"})
  void showsTheSampleAsItIs(String set, String name) throws IOException {
    String source = read(Path.of("src", set, "java/dev/envbinder/samples/spring", name));
    assertThat(read(Path.of("../docs/frameworks.md")))
        .contains(
            "title=\""
                + name
                + "\"\npackage shop;\n\n"
                + source.substring(source.indexOf("import "))
                + "```");
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }
}
