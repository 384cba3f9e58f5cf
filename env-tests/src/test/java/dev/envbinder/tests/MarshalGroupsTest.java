package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.Secret;
import dev.envbinder.read.Reader;
import dev.envbinder.spi.Mapping;
import dev.envbinder.spi.Members;
import dev.envbinder.tests.Fixtures.Db;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes groups with enum keys, switches, and defaults that only the type knows. */
class MarshalGroupsTest {
  enum Region {
    EU,
    US
  }

  record Smtp(@Env String host, Optional<Secret<String>> password) {}

  record Zones(@EnvGroup("Z_") Map<Region, Db> zones) {}

  record Sender(String name, @EnvGroup(enabledBy = "ON") Optional<Smtp> smtp) {}

  record Senders(@EnvGroup("S_") List<Sender> senders) {}

  /** Like a Kotlin class: no region means "eu", no label means none, and no nodes means one. */
  record Defaults(Secret<String> key, String region, String label, List<Db> nodes) {}

  /** What the processor would write for that class. */
  private static final class DefaultsMapping extends Mapping<Defaults> {
    static final Mapping<Defaults> INSTANCE = register(new DefaultsMapping());

    DefaultsMapping() {
      super(Defaults.class);
    }

    @Override
    public void declare(Members<Defaults> members) {
      members.setting("key", "KEY", "String", Converters.secret(Converters.string()));
      members.setting("region", "REGION", "String", Converters.string()).ownDefault();
      members.setting("label", "LABEL", "String", Converters.string()).ownDefault();
      members.listGroup("nodes", "N_", Mapping.of(Db.class)).ownDefault();
    }

    @Override
    public Defaults create(List<Reader<?>> readers) {
      List<Db> nodes = Mapping.<List<Db>>reader(readers, 3).get();
      return new Defaults(
          Mapping.<Secret<String>>reader(readers, 0).get(),
          Mapping.<String>reader(readers, 1).orElse("eu"),
          Mapping.<String>reader(readers, 2).orElse(null),
          nodes.isEmpty() ? List.of(new Db("localhost")) : nodes);
    }

    @Override
    public Object[] extract(Defaults config) {
      return new Object[] {config.key(), config.region(), config.label(), config.nodes()};
    }
  }

  @TempDir Path dir;

  @Test
  void anEnumKeyKeepsItsSpelling() throws IOException {
    Binder<Zones> binder = EnvBinder.of(Zones.class).omitDefaults();
    Zones zones = new Zones(Map.of(Region.US, new Db("b"), Region.EU, new Db("c")));
    String expected = "Z_us_HOST=b # mine\nZ_EU_HOST=c\n";
    binder.marshalToFile(file("Z_us_HOST=a # mine\n"), zones);
    assertThat(dir.resolve(".env")).hasContent(expected);
    binder.update(file("Z_us_HOST=a # mine\n"), unused -> zones);
    assertThat(dir.resolve(".env")).hasContent(expected);
  }

  @Test
  void aGroupThatIsSwitchedOffKeepsItsLinesForItsOwnItem() throws IOException {
    Binder<Senders> binder = EnvBinder.of(Senders.class);
    String first = "S_0_NAME=a\nS_0_SMTP_HOST=h\nS_0_SMTP_PASSWORD=for-a\n";
    String second = "S_1_NAME=b\nS_1_SMTP_ON=false\n";
    Sender b = new Sender("b", Optional.empty());
    Senders off = new Senders(List.of(new Sender("a", Optional.empty()), b));
    Path path = dir.resolve(".env");

    binder.marshalToFile(file(first + second), off);
    assertThat(path).hasContent(first + second + "S_0_SMTP_ON=false\n");
    binder.update(file(first + second), unused -> off);
    assertThat(path).hasContent(first + second + "S_0_SMTP_ON=false\n");

    assertThat(refused(() -> binder.marshalToFile(path, new Senders(List.of(b)))))
        .hasMessageContaining("S_0_SMTP_PASSWORD");
    binder.update(path, unused -> new Senders(List.of()));
    assertThat(path).isEmptyFile();
  }

  @Test
  void anAbsenceIsRefusedOnlyIfTheTypeWouldFillItIn() {
    // With its secret omitted, the whole config would not bind.
    Binder<Defaults> binder =
        EnvBinder.of(DefaultsMapping.INSTANCE.type()).omitSecrets().omitDefaults();
    Secret<String> key = Secret.of("k");
    assertThat(binder.marshal(new Defaults(key, "us", null, List.of(new Db("h")))))
        .containsOnlyKeys("REGION", "N_0_HOST");
    assertThat(refused(() -> binder.marshal(new Defaults(key, null, null, List.of(new Db("h"))))))
        .hasMessageContainingAll("1 problem", "REGION", "default");
    assertThat(refused(() -> binder.marshal(new Defaults(key, "us", null, List.of()))))
        .hasMessageContainingAll("1 problem", "N_0_", "default");
  }

  private Path file(String text) throws IOException {
    return TestFiles.writePrivately(dir.resolve(".env"), text);
  }
}
