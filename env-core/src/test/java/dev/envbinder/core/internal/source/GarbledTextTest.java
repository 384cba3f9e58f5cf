package dev.envbinder.core.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GarbledTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  @EnabledOnOs(OS.LINUX)
  void recoversTextAndRefusesOtherBytes(String locale) throws Exception {
    String garbled = Boolean.toString(locale.equals("C"));

    assertThat(PosixJvm.run(locale, Reads.class)).isEqualTo("JDK garbled: " + garbled);
  }

  @Test
  void refusesWhereTheBytesCannotBeFound(@TempDir Path directory) throws Exception {
    Path others = Files.writeString(directory.resolve("environ"), "CITY_OLD=x\0OLD_CITY=y\0");

    for (Path environ : new Path[] {others, directory.resolve("absent")}) {
      assertThatThrownBy(() -> GarbledText.recover("CITY", environ.toString()))
          .hasMessageStartingWith("CITY (environment): ")
          .hasMessageContaining("LC_ALL=C.UTF-8");
    }
  }

  static final class Reads {
    private Reads() {}

    public static void main(String[] args) {
      Source process = ProcessSource.CURRENT.snapshot();

      assertThat(process.get("CITY")).isEqualTo("Zürich=€");
      assertThat(process.get("CITY_OLD")).isEqualTo("Genève");
      assertThat(process.get("MARK")).isEqualTo("\uFFFD");
      assertThatThrownBy(() -> process.get("LATIN"))
          .hasMessageStartingWith("LATIN (environment): holds bytes that are not UTF-8")
          .hasMessageNotContaining("tiger")
          .hasNoCause();
      assertThat(process.get("PLAIN")).isEqualTo("plain");
      System.out.print("JDK garbled: " + !System.getenv("CITY").equals("Zürich=€"));
    }
  }
}
