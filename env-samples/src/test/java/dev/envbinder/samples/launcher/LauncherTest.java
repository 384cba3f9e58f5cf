package dev.envbinder.samples.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.samples.Sample;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LauncherTest {
  @Test
  void theChildGetsWhatIsExportedAndNothingElse() throws Exception {
    String output = Sample.run("launcher", Map.of("PATH", "/usr/bin", "UNRELATED", "1"));

    assertThat(output)
        .contains(
            "UPLOAD_TOKEN is set here: true",
            """
            4. Start a child, which prints all that it was given
            BUILD_MODE=release
            BUILD_NUMBER=42
            BUILD_OUTPUT=out/release
            CFLAGS=-Wall -I/opt/toolchain/include
            PATH=/opt/toolchain/bin:/usr/bin
            TOOLCHAIN_HOME=/opt/toolchain
            """)
        .endsWith("The child exited with 0\n")
        .doesNotContain("UNRELATED", "UPLOAD_TOKEN=");
  }
}
