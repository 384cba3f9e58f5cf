package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import dev.envbinder.tests.Fixtures.App;
import dev.envbinder.tests.Fixtures.Cache;
import dev.envbinder.tests.Fixtures.Db;
import dev.envbinder.tests.Fixtures.LocalDisk;
import dev.envbinder.tests.Fixtures.Memory;
import dev.envbinder.tests.Fixtures.S3;
import dev.envbinder.tests.Fixtures.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What is written reads back equal, for every shape and over whatever the file held. */
class MarshalLawTest {
  private static final String FOREIGN = "# theirs\nexport THEIRS = $(date) # kept\n";

  record All(
      @EnvGroup("") App app,
      @EnvGroup("SPARE_") List<Storage> spares,
      @Env(allowEmpty = true, deprecated = "OLD_NOTE", fallback = "ANY_NOTE") Optional<String> note,
      @Env(defaultValue = "") List<String> tags,
      Map<String, Duration> limits,
      Optional<Secret<String>> phrase) {}

  @Property(seed = "11", tries = 200)
  void aMapReadsBack(@ForAll("configs") All config, @ForAll boolean omitDefaults) {
    assertThat(
            EnvBinder.of(All.class)
                .onWarning(warning -> {})
                .from(Sources.of(binder(omitDefaults).marshal(config)))
                .bind())
        .isEqualTo(config);
  }

  @Property(seed = "12", tries = 200)
  void aFileReadsBackAndIsThenLeftAlone(
      @ForAll("configs") All earlier,
      @ForAll("edits") List<String> edits,
      @ForAll("configs") All config,
      @ForAll boolean omitDefaults)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("law", ".env"), FOREIGN);
    try {
      EnvBinder.marshalToFile(file, earlier);
      Files.writeString(file, Files.readString(file) + String.join("\n", edits));
      binder(omitDefaults).marshalToFile(file, config);
      String written = Files.readString(file);
      assertThat(binder(false).from(Sources.file(file)).bind()).isEqualTo(config);
      assertThat(written).startsWith(FOREIGN);
      binder(omitDefaults).marshalToFile(file, config);
      assertThat(Files.readString(file)).isEqualTo(written);
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<List<String>> edits() {
    Arbitrary<String> names =
        Arbitraries.of(
            "APP_DB_HOST",
            "APP_DB_PORT",
            "APP_DB_ADMIN_HOST",
            "APP_CACHE_SIZE",
            "APP_NODES_0_HOST",
            "APP_NODES_7_PORT",
            "APP_TENANT_EU_HOST",
            "APP_TENANT_ZZ_PORT",
            "APP_STORAGE_TYPE",
            "APP_STORAGE_REGION",
            "SPARE_1_BUCKET",
            "SPARE_0_REGION",
            "NOTE",
            "OLD_NOTE",
            "ANY_NOTE",
            "TAGS",
            "PHRASE");
    Arbitrary<String> values =
        Arbitraries.oneOf(
            Arbitraries.of("", "1", "a", "s3", "05432", "'a' # c", "$(x)"),
            names.map(name -> "${" + name + "}"),
            names.map(name -> "${" + name + ":-}"));
    return Combinators.combine(names, values)
        .as((name, value) -> name + "=" + value)
        .list()
        .ofMaxSize(6);
  }

  @Provide
  Arbitrary<All> configs() {
    Arbitrary<String> text =
        Arbitraries.oneOf(
            Arbitraries.just("a"),
            Arbitraries.strings()
                .withChars("a1 ,=[]{}\"'$#\\`\n\r\té")
                .ofMinLength(1)
                .ofMaxLength(6));
    Arbitrary<Db> db =
        Combinators.combine(text, Arbitraries.of(5432, 1), text.optional(0.3)).as(Db::new);
    Arbitrary<Storage> storage =
        Arbitraries.oneOf(
            Combinators.combine(text, text.optional(0.5)).as(S3::new),
            Arbitraries.of(
                new Memory(), new LocalDisk(Path.of("/a b")), new LocalDisk(Path.of("rel"))));
    Arbitrary<App> app =
        Combinators.combine(
                db,
                Arbitraries.of(64, 1).map(Cache::new).optional(0.5),
                db.list().ofMaxSize(3),
                Arbitraries.maps(Arbitraries.of("EU", "EU_WEST", "us", "0", "HOST"), db)
                    .ofMaxSize(3),
                storage)
            .as(App::new);
    return Combinators.combine(
            app,
            storage.list().ofMaxSize(2),
            Arbitraries.oneOf(text, Arbitraries.just("")).optional(0.5),
            text.list().ofMaxSize(3),
            Arbitraries.maps(text, Arbitraries.longs().map(Duration::ofMillis)).ofMaxSize(2),
            text.map(Secret::of).optional(0.5))
        .as(All::new);
  }

  private static Binder<All> binder(boolean omitDefaults) {
    Binder<All> binder = EnvBinder.of(All.class).onWarning(warning -> {});
    return omitDefaults ? binder.omitDefaults() : binder;
  }
}
