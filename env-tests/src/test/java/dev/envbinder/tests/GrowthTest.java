package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Growth.lines;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.Watch;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.read.EnvReader;
import dev.envbinder.read.Recording;
import dev.envbinder.source.Sources;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Ten times the input allocates about ten times the bytes, through every door. */
class GrowthTest {
  record Tenant(
      @Env(deprecated = "SERVER") String host,
      @Env(defaultValue = "5432") @Min(1) int port,
      Optional<Secret<String>> password) {}

  record Keyed(@EnvGroup("T_") Map<String, Tenant> tenants) {}

  record Listed(@EnvGroup("T_") List<Tenant> tenants) {}

  record Nested(@EnvGroup("R_") Map<String, Listed> regions) {}

  record Chosen(@EnvGroup("T_") Map<String, Fixtures.Storage> stores) {}

  record Gathered(@EnvGroup("T_") Map<String, String> values) {}

  record Mapped(@Env Map<String, Integer> labels) {}

  record Hosts(@Env List<@Size(max = 1) String> items) {}

  record Mails(@Env Secret<List<@Email String>> items) {}

  record Picky(Secret<String> password) {
    Picky {
      throw new IllegalArgumentException("not " + password.reveal());
    }
  }

  record Refusing(@EnvGroup("T_") Map<String, Picky> tenants) {}

  @TempDir Path directory;

  private final Map<String, IntFunction<IntSupplier>> cases = new LinkedHashMap<>();

  @TestFactory
  Stream<DynamicTest> growsInLine() {
    binds();
    failures();
    files();
    readers();
    writes();
    return cases.entrySet().stream()
        .map(each -> DynamicTest.dynamicTest(each.getKey(), () -> Growth.check(each.getValue())));
  }

  private void binds() {
    bind("a map beside unrelated names", Keyed.class, "T_K#_HOST=h", "OTHER_K#_NAME=x");
    bind("a list", Listed.class, "T_#_HOST=h", "T_#_PASSWORD=plum-#");
    bind("many lists in a map", Nested.class, "R_K#_T_0_HOST=h", "R_K#_T_1_HOST=h");
    bind("a long list in a map", Nested.class, "R_A_T_#_HOST=h");
    bind("variants in a map", Chosen.class, "T_K#_TYPE=s3", "T_K#_BUCKET=b");
    bind("values under a prefix", Gathered.class, "T_K#=v");
    bind("references", Keyed.class, "H#=h", "T_K#_HOST=${H#}", "T_K#_PASSWORD=a${H#}");
    bind(
        "a chain of references",
        Keyed.class,
        "P#=${P:-p}",
        "P=${P#}",
        "T_K#_HOST=${P}",
        "T_K#_PASSWORD=${P}");
    cases.put("strict()", size -> binding(binder(Nested.class, size, "R_K#_T_0_HOST=h").strict()));
    warn("old names", Keyed.class, "T_K#_SERVER=h");
    warn("typos", Keyed.class, "T_K#_HOST=h", "T_K#_PROT=1");
    warn("repeated lines", Keyed.class, "T_K#_HOST=a", "T_K#_HOST=h", "T_K#_PASSWORD=\"p#\\n\"");
  }

  private void failures() {
    fail("missing settings", Keyed.class, "T_K#_PORT=1", "OTHER_K#_NAME=x");
    fail("missing settings with typos", Keyed.class, "T_K#_PORT=1", "T_K#_HSOT=x");
    fail("bad values", Keyed.class, "T_K#_HOST=h", "T_K#_PORT=x#");
    fail(
        "bad values beside secrets",
        Listed.class,
        "T_#_HOST=h",
        "T_#_PORT=x#",
        "T_#_PASSWORD=plum-#");
    fail("broken constraints", Keyed.class, "T_K#_HOST=h", "T_K#_PORT=0", "T_K#_PASSWORD=plum-#");
    fail("bad values made of references", Keyed.class, "P#=x", "T_K#_HOST=h", "T_K#_PORT=${P#}");
    fail("unset references", Keyed.class, "T_K#_HOST=${NONE#}", "OTHER#=x");
    fail("missing settings in many lists", Nested.class, "R_K#_T_0_PORT=1");
    fail("gaps in many lists", Nested.class, "R_K#_T_1_HOST=h");
    fail("unknown variants", Chosen.class, "T_K#_TYPE=s4");
    fail("refusals by a constructor", Refusing.class, "T_K#_PASSWORD=plum-#");
    failStrictly("unknown names", "T_K#_HOST=h", "T_K#_COLOUR=x");
    failStrictly(
        "unknown names beside warnings", "T_K#_HOST=h", "T_K#_COLOUR=x", "T_K#_PASSWORD=\"p#\\n\"");
    failStrictly("typos", "T_K#_HOST=h", "T_K#_PROT=1");
    failItems("bad items of a list", Hosts.class);
    failItems("bad items of a secret list", Mails.class);
    cases.put(
        "faulty lines",
        size -> {
          Path file = file("bad" + size + ".env", lines(size, "not a line #"));
          return () -> refused(() -> Sources.file(file)).problems().size();
        });
  }

  private void files() {
    yaml("a YAML map of groups", Keyed.class, "t:\n", "  k#:", "    host: ${H#:h}");
    yaml(
        "a YAML list of groups",
        Listed.class,
        "d: h\nt:\n",
        "  - host: ${d}",
        "    password: plum-#");
    yaml("YAML lists in a map", Nested.class, "r:\n", "  k#:", "    t:", "      - host: h");
    yaml("a YAML mapping", Mapped.class, "labels:\n", "  k#: ${N#:1}");
    yaml("YAML values under a prefix", Gathered.class, "t:\n", "  k#: v");
    cases.put(
        "a directory of secrets",
        size -> {
          for (int i = 0; i < size; i++) {
            file("mount" + size + "/T_K" + i + "_HOST", "h");
          }
          Path mount = directory.resolve("mount" + size);
          return () -> EnvBinder.bind(Keyed.class, Sources.directory(mount)).tenants().size();
        });
    cases.put(
        "placeholders that a plain file does not follow",
        size -> {
          Path file =
              file("plain" + size + ".yaml", "t:\n" + lines(size, "  k#:", "    host: ${H#:h}"));
          return () -> warnings(EnvBinder.of(Keyed.class).from(Sources.file(file)));
        });
    cases.put(
        "failed placeholders",
        size -> {
          Path file =
              file("failed" + size + ".yaml", "t:\n" + lines(size, "  k#:", "    host: ${h#}"));
          return () ->
              refused(() -> EnvBinder.bind(Keyed.class, Sources.applicationFile(file)))
                  .problems()
                  .size();
        });
  }

  private void readers() {
    cases.put(
        "a reader's missing names",
        size -> {
          Source source = Fixtures.dotenv(lines(size, "OTHER#=1"));
          List<String> names = lines(size, "NAME#").lines().toList();
          return () ->
              refused(EnvReader.of(source).readAll(names, Converters.bool())::get)
                  .problems()
                  .size();
        });
    cases.put(
        "a reader's reads",
        size -> {
          Source source = Fixtures.dotenv(lines(size, "N#=1"));
          return () -> {
            EnvReader reader = EnvReader.of(source);
            return IntStream.range(0, size).map(i -> reader.integer("N" + i).get()).sum();
          };
        });
    cases.put(
        "a reader's defaults",
        size -> {
          Source source = Fixtures.dotenv(lines(size, "OTHER#=1"));
          return () -> {
            EnvReader reader = EnvReader.of(source);
            return IntStream.range(0, size).map(i -> reader.integer("N" + i).orElse(1)).sum();
          };
        });
    cases.put(
        "a recording",
        size -> {
          Binder<Keyed> binder =
              binder(Keyed.class, size, "P#=p", "T_K#_HOST=h", "T_K#_PASSWORD=${P#}");
          return () -> {
            try (Recording recording = Recording.start(3 * size, Recording.Option.values())) {
              binder.bind();
              return recording.count();
            }
          };
        });
    cases.put(
        "a watch's first poll",
        size -> {
          Source source = Fixtures.dotenv(lines(size, "T_K#_HOST=h"));
          return () -> {
            try (Watch<Keyed> watch =
                EnvBinder.of(Keyed.class).watch(() -> source, Duration.ofHours(1))) {
              return watch.current().tenants().size();
            }
          };
        });
  }

  private void writes() {
    cases.put(
        "marshalling",
        size -> {
          Nested config = binder(Nested.class, size, "R_K#_T_0_HOST=h").bind();
          return () -> EnvBinder.marshal(config).size();
        });
    cases.put(
        "editing lines that others refer to",
        size -> {
          String text = lines(size, "A#=a", "B#=${A#}", "C#=c");
          return () -> {
            DotenvFile file = DotenvFile.parse(text);
            for (int i = 0; i < size; i++) {
              file = file.with("A" + i, "new").without("C" + i);
            }
            return (int) file.text().lines().count();
          };
        });
  }

  private void bind(String name, Class<?> type, String... lines) {
    cases.put(name, size -> binding(binder(type, size, lines)));
    explain(name, type, lines);
  }

  private void warn(String name, Class<?> type, String... lines) {
    cases.put(
        name,
        size -> {
          Binder<?> binder = binder(type, size, lines);
          return () -> warnings(binder);
        });
  }

  private void fail(String name, Class<?> type, String... lines) {
    cases.put(
        name,
        size -> {
          Binder<?> binder = binder(type, size, lines);
          return () -> (int) refused(binder::bind).getMessage().lines().count();
        });
    explain(name, type, lines);
  }

  private void failStrictly(String name, String... lines) {
    cases.put(
        name + ", under strict()",
        size -> {
          Binder<Keyed> binder = binder(Keyed.class, size, lines).strict();
          return () -> refused(binder::bind).problems().size();
        });
  }

  private void failItems(String name, Class<?> type) {
    cases.put(
        name,
        size -> {
          Map<String, String> items =
              Map.of("ITEMS", lines(size, "item#").strip().replace('\n', ','));
          return () -> refused(() -> EnvBinder.bind(type, items)).problems().size();
        });
  }

  private void explain(String name, Class<?> type, String... lines) {
    cases.put(
        name + ", explained",
        size -> {
          Binder<?> binder = binder(type, size, lines);
          return () -> (int) binder.explain().lines().count();
        });
  }

  private void yaml(String name, Class<?> type, String head, String... lines) {
    IntFunction<Path> file = size -> file(name + size + ".yaml", head + lines(size, lines));
    cases.put(
        name,
        size -> {
          Path path = file.apply(size);
          return () -> binding(EnvBinder.of(type).from(Sources.applicationFile(path))).getAsInt();
        });
    cases.put(
        name + ", explained",
        size -> {
          Binder<?> binder = EnvBinder.of(type).from(Sources.applicationFile(file.apply(size)));
          return () -> binder.explain().length();
        });
  }

  private static IntSupplier binding(Binder<?> binder) {
    return () -> binder.bind().toString().split(",", -1).length;
  }

  private static int warnings(Binder<?> binder) {
    List<Problem> warnings = new ArrayList<>();
    binder.onWarning(warnings::add).bind();
    return warnings.size();
  }

  private static <T> Binder<T> binder(Class<T> type, int size, String... lines) {
    return EnvBinder.of(type).from(Fixtures.dotenv(lines(size, lines))).onWarning(warning -> {});
  }

  private Path file(String name, String text) {
    try {
      Path file = directory.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
