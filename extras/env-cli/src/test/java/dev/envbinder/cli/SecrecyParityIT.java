package dev.envbinder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.read.EnvReader;
import dev.envbinder.read.Reader;
import dev.envbinder.read.Recording;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every input goes through every door, and all of them must show or hide the same text. */
class SecrecyParityIT extends BuiltJar {
  private static final String DIGEST = "sha256:" + "0123456789abcdef".repeat(4);

  /** Text of any kind, under names that do and do not suggest a secret. */
  @EnvConfig
  record Texts(
      Optional<String> plain,
      Optional<String> seed,
      Optional<String> dbPassword,
      Optional<String> githubPat,
      Optional<String> redisAuthString,
      Optional<String> tlsKeyFile,
      Optional<String> tokenImage) {}

  @EnvConfig
  record Typed(
      Optional<Integer> maxTokens,
      Optional<Integer> keySize,
      Optional<Integer> pin,
      Optional<Duration> tokenTtl,
      Optional<Boolean> enableAuth) {}

  record Defaults(
      @Env(defaultValue = SECRET) String dbPassword,
      @Env(defaultValue = SECRET) String githubPat,
      @Env(defaultValue = SECRET) String redisAuthString,
      @Env(defaultValue = SECRET, deprecated = "OLD_TOKEN") String renamed,
      @Env(defaultValue = SECRET) String tlsKeyFile,
      @Env(defaultValue = "Bearer " + SECRET) String header,
      @Env(defaultValue = "pg://u:" + SECRET + "@db") String url,
      @Env(defaultValue = "-----BEGIN PGP PRIVATE KEY BLOCK-----\n" + SECRET) String signer,
      @Env(defaultValue = "918273") int pin,
      @Env(defaultValue = "4096") int maxTokens,
      @Env(defaultValue = "15m") Duration tokenTtl,
      @Env(defaultValue = "/run/tls.key") String signingKeyFile) {}

  /** A row is the file, its text, the variable that is read, and what must not show. */
  static List<List<String>> secrets() {
    return List.of(
        List.of(".env", "DB_PASSWORD=" + SECRET, "DB_PASSWORD", SECRET),
        List.of(".env", "GITHUB_PAT=" + SECRET, "GITHUB_PAT", SECRET),
        List.of(".env", "REDIS_AUTH_STRING=" + SECRET, "REDIS_AUTH_STRING", SECRET),
        List.of(".env", "TLS_KEY_FILE=" + SECRET, "TLS_KEY_FILE", SECRET),
        List.of(".env", "SEED=" + SECRET + "\nDB_PASSWORD=${SEED}", "SEED", SECRET),
        List.of(".env", "SEED=" + SECRET + "\nOTHERS_TOKEN=${SEED}", "SEED", SECRET),
        List.of(".env", "SEED=" + SECRET + "\nOTHERS_URL=pg://u:${SEED}@db", "SEED", SECRET),
        List.of(".env", "DB_PASSWORD=" + SECRET + "\nPLAIN=x${DB_PASSWORD}", "PLAIN", SECRET),
        List.of(".env", "PLAIN=Bearer " + SECRET, "PLAIN", SECRET),
        List.of(
            ".env",
            "PLAIN='-----BEGIN PGP PRIVATE KEY BLOCK-----\n" + SECRET + "'",
            "PLAIN",
            SECRET),
        List.of(".env", "PLAIN=app:" + SECRET + "@host/x@" + DIGEST, "PLAIN", SECRET),
        List.of(".env", "DB_PASSWORD=a${HUSH81}b", "DB_PASSWORD", "HUSH81"),
        List.of(".env", "DB_PASSWORD=${hush81}", "DB_PASSWORD", "hush81"),
        List.of(".env", "DB_PASSWORD=a${X?hush81}b", "DB_PASSWORD", "hush81"),
        List.of(".env", "DB_PASSWORD=${VAULT_TOKEN:?hush81}", "DB_PASSWORD", "hush81"),
        List.of(".env", "DB_PASSWORD=a${hush81}\nPLAIN=${DB_PASSWORD}", "PLAIN", "hush81"),
        List.of(".env", "SEED=a${hush81}\nDB_PASSWORD=${SEED}", "SEED", "hush81"),
        List.of(".env", "PLAIN=pg://u:a${hush81}b@db", "PLAIN", "hush81"),
        List.of(".env", "DB_PASSWORD=c2VjcmV0c2VjcmV0\nQ2hhbmdlTWU=", "DB_PASSWORD", "Q2hhbmdlTWU"),
        List.of(".env", "PIN=918273", "PIN", "918273"),
        List.of(".env", "MAX_TOKENS=" + SECRET, "MAX_TOKENS", SECRET),
        List.of(".env", "DB_PASSWORD=918273\nMAX_TOKENS=${DB_PASSWORD}", "MAX_TOKENS", "918273"),
        List.of("a.yaml", "db-password: &s " + SECRET + "\nplain: *s", "PLAIN", SECRET),
        List.of("a.yaml", "seed: &s " + SECRET + "\ndb-password: *s", "SEED", SECRET),
        List.of("mounted/plain", SECRET, "PLAIN", SECRET));
  }

  /** Here the last column is what must show. */
  static List<List<String>> harmless() {
    return List.of(
        List.of(".env", "MAX_TOKENS=4096", "MAX_TOKENS", "4096"),
        List.of(".env", "KEY_SIZE=2048", "KEY_SIZE", "2048"),
        List.of(".env", "SEED=15m\nTOKEN_TTL=${SEED}", "TOKEN_TTL", "15m"),
        List.of(".env", "ENABLE_AUTH=true", "ENABLE_AUTH", "true"),
        List.of(".env", "TLS_KEY_FILE=/run/tls.key", "TLS_KEY_FILE", "/run/tls.key"),
        List.of(".env", "TOKEN_IMAGE=app:1.2@" + DIGEST, "TOKEN_IMAGE", "app:1.2@" + DIGEST),
        List.of(".env", "PLAIN=bearer of good news", "PLAIN", "bearer of good news"));
  }

  @ParameterizedTest
  @MethodSource("secrets")
  void noDoorShowsASecret(List<String> row) throws Exception {
    doors(row)
        .forEach(
            (door, shown) ->
                assertThat(shown).as(door).contains(row.get(2)).doesNotContain(row.get(3)));
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void everyDoorShowsWhatIsNoSecret(List<String> row) throws Exception {
    doors(row).forEach((door, shown) -> assertThat(shown).as(door).contains(row.get(3)));
  }

  @Test
  void theGeneratedDocsAgree() {
    Binder<Defaults> binder = EnvBinder.of(Defaults.class).from(Sources.of(Map.of()));
    assertThat(List.of(binder.example(), binder.markdown(), binder.jsonSchema(), binder.explain()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .doesNotContain(SECRET, "918273")
                    .contains("4096", "15m", "/run/tls.key"));
  }

  private Map<String, String> doors(List<String> row) throws Exception {
    Path file = write(row.get(0), row.get(1) + "\n");
    Path input = row.get(0).contains("/") ? file.getParent() : file;
    Source source = input.equals(file) ? Sources.file(file) : Sources.directory(input);
    String name = row.get(2);
    Converter<?> converter =
        switch (name) {
          case "MAX_TOKENS", "KEY_SIZE", "PIN" -> Converters.integer();
          case "TOKEN_TTL" -> Converters.duration();
          case "ENABLE_AUTH" -> Converters.bool();
          default -> Converters.string();
        };
    boolean typed =
        EnvBinder.of(Typed.class).settings().stream().anyMatch(s -> s.name().equals(name));
    Binder<?> binder = typed ? EnvBinder.of(Typed.class) : EnvBinder.of(Texts.class);
    List<Problem> warnings = new ArrayList<>();
    Map<String, String> doors = new LinkedHashMap<>();
    try (Recording recording = Recording.start()) {
      Throwable report =
          catchThrowable(() -> binder.from(source).onWarning(warnings::add).strict().bind());
      doors.put("binder", recording.drain() + " " + warnings + " " + report);
      Reader<?> reader = EnvReader.of(source).onWarning(warnings::add).read(name, converter);
      doors.put("reader", reader.validate(value -> false, "is refused").problems().toString());
      doors.put("recording", recording.drain().toString());
    }
    doors.put("explain", binder.from(source).strict().explain());
    doors.put("print", envbinder("print", "-f", input.toString()).toString());
    return doors;
  }
}
