package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.Setting;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.read.ReadEvent;
import dev.envbinder.read.Recording;
import dev.envbinder.source.Sources;
import dev.envbinder.spi.Direct;
import dev.envbinder.spi.Mapping;
import dev.envbinder.store.Scope;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whenever the direct path gives a config, the engine gives an equal one, with no warning. */
class DirectLawTest {
  private static final AtomicInteger CONSTRUCTED = new AtomicInteger();

  enum Stage {
    DEV,
    PRE_PROD
  }

  @EnvConfig(prefix = "F_")
  record Flat(
      @NotBlank String name,
      @Env(as = As.PORT, defaultValue = "80", fallback = "HTTP") int dbPort,
      @Env(defaultValue = "4", deprecated = "THREADS") @Min(1) int workers,
      Optional<@Min(5) Long> limit,
      @Env(defaultValue = "false") boolean debug,
      @Env(defaultValue = "0.5") double ratio,
      @Env(defaultValue = "1m30s") Duration timeout,
      Stage stage,
      URI url,
      Optional<UUID> id,
      @Env(defaultValue = "/srv") Path data,
      @Env(defaultValue = "") List<String> hosts,
      @Env(defaultValue = "1") Set<@Min(1) Integer> sizes,
      @Env(as = As.BYTE_SIZE, defaultValue = "1MB") long upload,
      @Env(defaultValue = "x", allowEmpty = true) String banner,
      Optional<String> adminPort,
      Optional<@Email String> contact,
      @Env(defaultValue = "2") @Range(min = 1, max = 5) int retries,
      Optional<List<URI>> mirrors,
      @Size(min = 2) Secret<String> phrase) {}

  record Pool(@Env(defaultValue = "8") int size) {
    Pool {
      CONSTRUCTED.incrementAndGet();
    }
  }

  record Db(String host, @Env(defaultValue = "5432") int port, @EnvGroup Pool pool) {}

  sealed interface Storage {}

  record S3(String bucket, Secret<String> phrase) implements Storage {}

  record LocalDisk(@Env(defaultValue = "/d") Path root) implements Storage {}

  record Zone(
      String name, @EnvGroup List<Db> nodes, @EnvGroup(enabledBy = "ON") Optional<Pool> pool) {}

  record Nested(
      @EnvGroup(defaults = {"PORT=1", "POOL_SIZE=2"}) Db db,
      @EnvGroup Optional<Db> replica,
      @EnvGroup(enabledBy = "ENABLED") Optional<Db> cache,
      @EnvGroup @NotEmpty List<Db> nodes,
      @EnvGroup Optional<Zone> zone,
      @EnvGroup Storage storage,
      @EnvGroup Optional<Storage> backup) {}

  @EnvConfig(prefix = "B_", allFields = true)
  static final class Bean {
    private String host;
    private int retries = 3;

    @Env(required = false)
    @Min(1)
    int floor;

    @EnvGroup Optional<Pool> pool;

    @Override
    public String toString() {
      return host + " " + retries + " " + floor + " " + pool;
    }
  }

  private static final Map<Class<?>, String> PLAIN =
      Map.of(
          Flat.class,
          "F_NAME=shop F_STAGE=dev F_URL=pg://u:p@db:5432/my_db F_PHRASE=hush F_WORKERS=2"
              + " F_CONTACT=a@example.org HOME=/h",
          Nested.class,
          "DB_HOST=d NODES_0_HOST=a NODES_1_HOST=b NODES_1_POOL_SIZE=3 STORAGE_TYPE=s3"
              + " STORAGE_BUCKET=b STORAGE_PHRASE=p HOME=/h",
          Bean.class,
          "B_HOST=h B_FLOOR=1");

  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "0",
          "1",
          "7",
          "-1",
          "-0",
          "+1",
          "010",
          "1_0",
          " 1",
          "65536",
          "2147483648",
          "1.",
          ".5",
          "1.25",
          "1e3",
          "99999999999999999999",
          "\u0661",
          "true",
          "false",
          "yes",
          "TRUE",
          "5s",
          "1h2m3s",
          "5ms",
          "5M",
          "5min",
          "1.5h",
          "-5s",
          "s",
          "99999999d",
          "dev",
          "DEV",
          "pre-prod",
          "PRE_PROD",
          "s3",
          "S3",
          "local-disk",
          "a,b",
          "a, b,",
          "[\"a\"]",
          " [a]",
          "[::1]:80,b",
          "\"q\"",
          "'q'",
          "x\n",
          "x\r",
          "$(X)",
          "a $(X)",
          "\uFFFD",
          "~/x",
          "/a/b",
          " /a",
          "a\0",
          "https://h/p?q=1#f",
          "http://my_host/x",
          "pg://u:p@ss@h/x",
          "pg://u:1#a@h/x",
          "pg://h:99999",
          "c://h/x",
          "localhost:80",
          "//h/x",
          "/a:b",
          "jdbc:h2:mem:a",
          "jdbc:pg://u@h/x",
          "tcp://10.0.0.1:5432",
          "0000000a-000b-000c-000d-00000000000e",
          "1-2-3-4-5",
          "10MiB",
          "a@b",
          "a..b@c.org",
          "[{\"host\":\"a\"}]");

  @TempDir static Path dir;

  @ParameterizedTest
  @ValueSource(classes = {Flat.class, Nested.class, Bean.class})
  void theEngineAgreesWithEveryAcceptedBind(Class<?> type) throws IOException {
    Random random = new Random(16);
    List<String> names = new ArrayList<>();
    for (Setting setting : EnvBinder.of(type).settings()) {
      Stream.of(List.of(setting.name()), setting.fallbackNames(), setting.deprecatedNames())
          .flatMap(List::stream)
          .forEach(
              name ->
                  Stream.of("0", "1", "2", "01").forEach(n -> names.add(name.replace("<n>", n))));
    }
    String file = Files.writeString(dir.resolve("secret"), "hush").toString();
    int accepted = 0;
    int warned = 0;
    for (int round = 0; round < 20_000; round++) {
      Map<String, String> variables = plain(type);
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        edit(variables, names.get(random.nextInt(names.size())), file, random);
      }
      Object direct = Direct.bind(Mapping.of(type), variables);
      List<Problem> warnings = new ArrayList<>();
      Binder<?> engine = EnvBinder.of(type).from(Sources.of(variables)).onWarning(warnings::add);
      if (direct != null) {
        accepted++;
        Object bound = engine.bind();
        assertThat(direct).as("%s", variables).hasToString(bound.toString());
        assertThat(type == Bean.class || direct.equals(bound)).as("%s", variables).isTrue();
        assertThat(warnings).as("%s", variables).isEmpty();
      } else if (round % 20 == 0 && catchThrowable(engine::bind) == null && !warnings.isEmpty()) {
        warned++;
      }
    }
    assertThat(accepted).isGreaterThan(7_000);
    assertThat(warned).isGreaterThan(5);
  }

  @Test
  void theUsersCodeRunsOnceWhicheverPathServes() {
    for (String extra : List.of("UNRELATED", "CACHE_ENABLED", "REPLICA_POOL_SIEZ")) {
      Map<String, String> variables = plain(Nested.class);
      variables.put(extra, "no");
      CONSTRUCTED.set(0);
      EnvBinder.bind(Nested.class, variables);
      assertThat(CONSTRUCTED).as(extra).hasValue(3);
    }
  }

  @Test
  void aRecordingOrAScopeGoesToTheEngine() {
    try (Recording recording = Recording.start()) {
      EnvBinder.bind(Bean.class, plain(Bean.class));
      assertThat(recording.events()).map(ReadEvent::name).contains("B_HOST");
    }
    try (Scope scope = Scope.with(Map.of("SIZE", "9"))) {
      assertThat(EnvBinder.bind(Pool.class).size()).as("in %s", scope).isEqualTo(9);
    }
  }

  private static Map<String, String> plain(Class<?> type) {
    Map<String, String> variables = new HashMap<>();
    for (String entry : PLAIN.get(type).split(" ", -1)) {
      variables.put(
          entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
    }
    return variables;
  }

  /** Sets, removes or misspells a variable, in each of the ways that a bind warns of. */
  private static void edit(Map<String, String> variables, String name, String file, Random random) {
    String text = random.nextBoolean() ? "1" : TEXTS.get(random.nextInt(TEXTS.size()));
    StringBuilder typo = new StringBuilder(name);
    int at = random.nextInt(name.length() - 1);
    switch (random.nextInt(20)) {
      case 0, 1 -> variables.remove(name);
      case 2 -> variables.put(typo.deleteCharAt(at).toString(), text);
      case 3 -> variables.put(typo.insert(at, "X_".charAt(random.nextInt(2))).toString(), text);
      case 4 ->
          variables.put(typo.deleteCharAt(at).insert(at + 1, name.charAt(at)).toString(), text);
      case 5 -> variables.put(name.toLowerCase(Locale.ROOT), text);
      case 6 ->
          variables.put(name + List.of("_0", "__1_", "[0]", "S").get(random.nextInt(4)), text);
      case 7 ->
          variables.put(
              name.replaceAll("(\\w)_(\\d)_", List.of("$1__$2__", "s[$2].").get(random.nextInt(2)))
                  .replace("NODEs", "Nodes"),
              text);
      case 8 -> variables.put(name.replaceAll("_\\d_.*", ""), "[{\"host\":\"a\"}]");
      case 9 -> variables.put(name + "_FILE", file);
      case 10 -> {
        variables.put(name, "tcp://10.0.0.1:5432");
        variables.put(name.replaceAll("_PORT$", "") + "_SERVICE_HOST", "10.0.0.1");
      }
      default -> variables.put(name, text);
    }
  }
}
