package dev.envbinder.store;

import static dev.envbinder.store.Fixtures.env;
import static dev.envbinder.store.Fixtures.faulty;
import static dev.envbinder.store.Fixtures.inParallel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@SuppressWarnings("try")
class ProcessEnvironmentTest {
  private final ProcessEnvironment process = ProcessEnvironment.instance();
  @AutoClose final ProcessEnvironment.Saved saved = process.save();

  @Test
  void theProcessSourceSeesChangesButTheJdkDoesNot() {
    assertThat(process.get("PATH")).isEqualTo(Sources.process().get("PATH")).isNotNull();
    assertThat(process.origin("PATH")).hasToString("environment");
    Source before = Sources.process().snapshot();

    process.set("STORE_A", "1");
    process.set("STORE_B", "2", Origin.ofLine(".env", 2));
    assertThat(process.remove("PATH")).isTrue();

    assertThat(Sources.process().get("STORE_A")).isEqualTo("1");
    assertThat(Sources.process().origin("STORE_B")).hasToString(".env:2");
    assertThat(Sources.process().names()).contains("STORE_A").doesNotContain("PATH");
    assertThat(before.get("STORE_A")).isNull();
    assertThat(System.getenv()).doesNotContainKey("STORE_A");
    assertThat(System.getenv("PATH")).isNotNull();
    assertThat(process).hasToString("environment");
  }

  @Test
  void loadsWithOrWithoutOverriding() {
    process.clear();
    process.setAll(env("A=", "B=1"));

    process.setAllIfAbsent(env("A=2", "C=2"));
    process.setAll(env("B=3"));
    assertThatThrownBy(() -> process.setAll(faulty())).isInstanceOf(EnvException.class);

    assertThat(Sources.process().toMap()).isEqualTo(Map.of("A", "", "B", "3", "C", "2"));
  }

  @Test
  void appliesDeltas() {
    Environment edited = Environment.of(process);
    edited.remove("PATH");
    edited.set("STORE_A", "1");
    process.set("STORE_B", "meanwhile");

    process.applyDeltas(edited.deltas());

    assertThat(process.names()).contains("STORE_A", "STORE_B").doesNotContain("PATH");
  }

  @Test
  void restoresOnceAndInLevels() {
    process.set("STORE_A", "outer");
    ProcessEnvironment.Saved inner = process.save();
    try (inner) {
      process.clear();
      process.set("STORE_B", "inner");
    }
    assertThat(process.names()).contains("STORE_A", "PATH").doesNotContain("STORE_B");

    process.set("STORE_A", "later");
    inner.close();
    assertThat(process.get("STORE_A")).isEqualTo("later");
    saved.close();
    assertThat(process.get("STORE_A")).isNull();
  }

  @Test
  void everyThreadSeesWholeBatches() {
    inParallel(
        4,
        thread -> {
          for (int i = 0; i < 200; i++) {
            String mark = thread + "_" + i;
            process.setAll(env("STORE_A=" + mark, "STORE_B=" + mark));
            Source seen = Sources.process().snapshot();
            assertThat(seen.get("STORE_A")).isEqualTo(seen.get("STORE_B"));
          }
        });

    assertThat(process.get("STORE_A")).endsWith("_199");
  }

  @Test
  void theCurrentHomeFollowsTheEnvironment() {
    process.setAll(env("HOME=/srv/a", "USERPROFILE=/srv/a"));
    assertThat(process.homeDirectory()).contains(Path.of("/srv/a"));

    try (Scope scope = Scope.only(env("HOME="))) {
      assertThat(process.homeDirectory().map(Path::toString).orElse("?"))
          .isEqualTo(System.getProperty("user.home"));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void asksTheSystemForAUsersHome() throws Exception {
    String root =
        Files.readAllLines(Path.of("/etc/passwd")).stream()
            .filter(line -> line.startsWith("root:"))
            .findFirst()
            .orElseThrow();

    assertThat(process.homeDirectory("root")).contains(Path.of(root.split(":", -1)[5]));
    for (String nobody : new String[] {"no-such-user", "", "0", "+", "root/x", "root; echo /"}) {
      assertThat(process.homeDirectory(nobody)).as(nobody).isEmpty();
    }
  }
}
