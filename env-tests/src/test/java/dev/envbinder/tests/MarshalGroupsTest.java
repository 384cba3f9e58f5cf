package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.Secret;
import dev.envbinder.read.Reader;
import dev.envbinder.spi.Mapping;
import dev.envbinder.spi.Members;
import dev.envbinder.tests.Fixtures.Db;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes groups with enum keys, switches, and defaults that only the type knows. */
class MarshalGroupsTest {
  enum Region {
    EU,
    US
  }

  record Smtp(@Env String host, Optional<Secret<String>> password) {}

  record Zones(Map<Region, Db> zones) {}

  record Sender(String name, Optional<Smtp> smtp) {}

  record Senders(List<Sender> senders) {}

  /** Like a Kotlin class: no region means "eu", and no nodes means one. */
  record Defaults(Secret<String> key, String region, String label, List<Db> nodes) {}

  /** Each is declared by hand, as the processor would. */
  private static final class ByHand<T> extends Mapping<T> {
    private final Consumer<Members<T>> declaration;
    private final Function<List<Reader<?>>, T> creation;
    private final Function<T, List<?>> extraction;

    ByHand(
        Class<T> type,
        Consumer<Members<T>> declaration,
        Function<List<Reader<?>>, T> creation,
        Function<T, List<?>> extraction) {
      super(type);
      this.declaration = declaration;
      this.creation = creation;
      this.extraction = extraction;
    }

    Mapping<T> registered() {
      return register(this);
    }

    @Override
    public void declare(Members<T> members) {
      declaration.accept(members);
    }

    @Override
    public T create(List<Reader<?>> readers) {
      return creation.apply(readers);
    }

    @Override
    public Object[] extract(T config) {
      return extraction.apply(config).toArray();
    }

    static <V> Reader<V> at(List<Reader<?>> readers, int member) {
      return reader(readers, member);
    }
  }

  private static final Mapping<Zones> ZONES =
      new ByHand<>(
              Zones.class,
              m -> m.mapGroup("zones", "Z_", Mapping.of(Db.class)).enumKeys(Region.values()),
              r -> new Zones(ByHand.<Map<Region, Db>>at(r, 0).get()),
              c -> List.of(c.zones()))
          .registered();

  private static final Mapping<Sender> SENDER =
      new ByHand<>(
          Sender.class,
          m ->
              m.setting("name", "NAME", "String", Converters.string())
                  .optionalGroup("smtp", "SMTP_", Mapping.of(Smtp.class))
                  .enabledBy("ON"),
          r -> new Sender(ByHand.<String>at(r, 0).get(), ByHand.<Smtp>at(r, 1).toOptional()),
          c -> List.of(c.name(), c.smtp()));

  private static final Mapping<Senders> SENDERS =
      new ByHand<>(
              Senders.class,
              m -> m.listGroup("senders", "S_", SENDER),
              r -> new Senders(ByHand.<List<Sender>>at(r, 0).get()),
              c -> List.of(c.senders()))
          .registered();

  private static final Mapping<Defaults> DEFAULTS =
      new ByHand<>(
              Defaults.class,
              m ->
                  m.setting("key", "KEY", "String", Converters.secret(Converters.string()))
                      .setting("region", "REGION", "String", Converters.string())
                      .ownDefault()
                      .setting("label", "LABEL", "String", Converters.string())
                      .ownDefault()
                      .listGroup("nodes", "N_", Mapping.of(Db.class))
                      .ownDefault(),
              r -> {
                List<Db> nodes = ByHand.<List<Db>>at(r, 3).get();
                return new Defaults(
                    ByHand.<Secret<String>>at(r, 0).get(),
                    ByHand.<String>at(r, 1).orElse("eu"),
                    ByHand.<String>at(r, 2).orElse(null),
                    nodes.isEmpty() ? List.of(new Db("localhost")) : nodes);
              },
              c -> Arrays.asList(c.key(), c.region(), c.label(), c.nodes()))
          .registered();

  @TempDir Path dir;

  @Test
  void anEnumKeyKeepsItsSpelling() throws IOException {
    Binder<Zones> binder = EnvBinder.of(ZONES.type()).omitDefaults();
    Zones zones = new Zones(Map.of(Region.US, new Db("b"), Region.EU, new Db("c")));
    String expected = "Z_us_HOST=b # mine\nZ_EU_HOST=c\n";
    binder.marshalToFile(file("Z_us_HOST=a # mine\n"), zones);
    assertThat(dir.resolve(".env")).hasContent(expected);
    binder.update(file("Z_us_HOST=a # mine\n"), unused -> zones);
    assertThat(dir.resolve(".env")).hasContent(expected);
  }

  @Test
  void aGroupThatIsSwitchedOffKeepsItsLinesForItsOwnItem() throws IOException {
    Binder<Senders> binder = EnvBinder.of(SENDERS.type());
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
    Binder<Defaults> binder = EnvBinder.of(DEFAULTS.type()).omitSecrets().omitDefaults();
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
