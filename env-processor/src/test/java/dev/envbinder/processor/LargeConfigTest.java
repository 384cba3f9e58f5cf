package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.EnvBinder;
import dev.envbinder.spi.Direct;
import dev.envbinder.spi.Mapping;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeConfigTest {
  private static final String FIELD =
      """
      /** Knob number #. */
      @Env(defaultValue = "#", fallback = "ALT#", deprecated = {"OLD#", "OLDER#"})
      @Min(0) @Max(value = 9999, message = "must stay small")
      private int knob#;
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void aClassOfAThousandSettingsAndTheWidestRecordBind(Compiler compiler) throws Exception {
    Path sources = Files.createDirectory(scratch.resolve("src"));
    String imports = "import dev.envbinder.*; import jakarta.validation.constraints.*;\n";
    Files.writeString(
        sources.resolve("Large.java"),
        imports + "class Large { @EnvGroup Wide wide;\n" + repeat(FIELD, 1000, "") + "}");
    Files.writeString(
        sources.resolve("Wide.java"),
        imports
            + "record Wide("
            + repeat("@Env(defaultValue = \"#\") @Min(0) int n#", 250, ",")
            + ") {}");

    try (URLClassLoader loader = new Build(compiler, sources).into(scratch).clean().loader()) {
      Class<?> type = loader.loadClass("Large");

      assertThat(EnvBinder.marshal(Binds.bind(type, "KNOB0=7", "ALT999=8", "WIDE_N249=9")))
          .hasSize(1250)
          .containsEntry("KNOB0", "7")
          .containsEntry("KNOB500", "500")
          .containsEntry("KNOB999", "8")
          .containsEntry("WIDE_N249", "9");
      assertThat(EnvBinder.marshal(Direct.bind(Mapping.of(type), Map.of("KNOB999", "7"))))
          .hasSize(1250)
          .containsEntry("KNOB999", "7");
      assertThat(Binds.violations(type, "KNOB3=-1", "KNOB998=10000"))
          .containsExactly("KNOB3", "KNOB998");
      assertThat(EnvBinder.of(type).settings().get(1249).description())
          .isEqualTo("Knob number 999.");
    }
  }

  private static String repeat(String template, int count, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", String.valueOf(i)))
        .collect(Collectors.joining(separator));
  }
}
