package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.convert.Converter;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.read.Recording;
import dev.envbinder.source.Sources;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest {
  private static final String MARKER = "zq7Xv9Lk2w";

  @TempDir Path dir;

  @EnvConfig
  record Login(Secret<String> phrase) {}

  record OwnFile(
      @Env(secret = true, defaultValue = "none") String cert, Optional<String> certFile) {}

  public static final class Quoting implements Converter<String> {
    @Override
    public String parse(String text) {
      throw new IllegalArgumentException(
          "cannot use " + text.toUpperCase(Locale.ROOT), new Exception(text));
    }

    @Override
    public String format(String value) {
      throw new IllegalArgumentException("cannot write " + value);
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = Telltale.Check.class)
  public @interface Telltale {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    final class Check implements ConstraintValidator<Telltale, Object> {
      @Override
      public boolean isValid(Object value, ConstraintValidatorContext context) {
        if (String.valueOf(value).endsWith("!")) {
          throw new IllegalStateException("choked on " + value);
        }
        context.buildConstraintViolationWithTemplate("dislikes " + value).addConstraintViolation();
        return value == null;
      }
    }
  }

  record Fussy(@Env(as = As.BASE64) Secret<byte[]> blob) {
    Fussy {
      throw new IllegalArgumentException(
          "bad " + new String(blob.reveal(), StandardCharsets.UTF_8));
    }
  }

  record FussyUrl(URI target) {
    FussyUrl {
      throw new AssertionError("bad " + target.getUserInfo());
    }
  }

  @Telltale
  record Whole(@Env(secret = true) String part) {}

  record Leaky(
      Optional<Secret<Integer>> wrapped,
      @Env(secret = true, deprecated = "FORMER") Optional<Duration> flagged,
      Optional<Integer> apiToken,
      @Env(fallback = "INNOCENT") Optional<Integer> dbPassword,
      Optional<URI> url,
      Optional<List<URI>> urls,
      Optional<Map<String, Secret<Integer>>> pairs,
      Optional<Integer> plain,
      @Env(secret = true) Optional<String> hidden,
      @Size(max = 2) @Email Optional<Secret<String>> sized,
      Optional<List<@Size(max = 2) Secret<String>>> items,
      @Telltale Optional<Secret<String>> told,
      @Env(secret = true, converter = Quoting.class) Optional<String> converted,
      @Env(secret = true, as = As.JSON) Optional<Map<String, Integer>> json,
      @Env(secret = true, as = As.EXISTING_FILE) Optional<Path> place,
      @EnvGroup("F_") Optional<Fussy> fussy,
      @EnvGroup("U_") Optional<FussyUrl> fussyUrl,
      @EnvGroup("W_") Optional<Whole> whole) {}

  record Unwritable(
      @Env(secret = true, converter = Quoting.class) String converted,
      Secret<String> nul,
      @Size(max = 2) Secret<String> sized) {}

  record Defaulted(
      @Env(defaultValue = MARKER) Secret<String> phrase,
      @Env(defaultValue = "pg://u:" + MARKER + "@db") URI url) {}

  @Test
  void aSecretComesFromItsFileLessOneLineEnd() throws IOException {
    assertThat(phrase(vars("PHRASE_FILE=" + file("a \r\n")))).isEqualTo("a ");
    assertThat(phrase(vars("PHRASE_FILE=" + file("a\n\n")))).isEqualTo("a\n");
  }

  @Test
  void theHigherSourceWinsAndOneSourceMustChoose() throws IOException {
    String pointer = "PHRASE_FILE=" + file("filed");
    assertThat(phrase(Sources.layered(vars(pointer), vars("PHRASE=direct")))).isEqualTo("filed");
    assertThat(phrase(Sources.layered(vars("PHRASE=direct"), vars(pointer)))).isEqualTo("direct");
    assertThat(phrase(vars("PHRASE=", pointer))).isEqualTo("filed");
    assertThat(phrase(Sources.layered(vars("PHRASE_FILE=" + file("\n")), vars("PHRASE=direct"))))
        .isEqualTo("direct");
    assertThat(problems(Login.class, vars("PHRASE=direct", pointer)))
        .containsExactly("PHRASE (map): PHRASE_FILE (map) is set as well. Remove one of the two");
  }

  @Test
  void aMissingSecretOrFileIsNamed() {
    assertThat(problems(Login.class, vars()))
        .containsExactly("PHRASE: not set, nor is PHRASE_FILE");
    assertThat(problems(Login.class, vars("PHRASE_FILE=" + dir.resolve("gone"))))
        .singleElement()
        .asString()
        .contains("PHRASE_FILE", dir.resolve("gone").toString());
  }

  record Lenient(
      @Env(defaultValue = "dev") Secret<String> phrase,
      @Env(as = As.EXISTING_FILE) Optional<Path> keyFile) {}

  @Test
  void aSecretNeverFallsToItsDefaultInSilence() throws IOException {
    for (String entry : List.of("PHRASE_FILE=" + file(""), "PHRASE_FIEL=/x")) {
      assertThat(Fixtures.refused(EnvBinder.of(Lenient.class).from(vars(entry)).strict()::bind))
          .hasMessageContaining("PHRASE_FILE");
    }
    assertThat(problems(Login.class, vars("PHRASE_FILE=" + file(""))))
        .containsExactly("PHRASE: not set. PHRASE_FILE names an empty file");
  }

  @Test
  void thePathToAMissingKeyIsShown() {
    assertThat(problems(Lenient.class, vars("KEY_FILE=tls.pem")))
        .singleElement()
        .asString()
        .contains(Path.of("tls.pem").toAbsolutePath().toString());
  }

  @Test
  void aDeclaredNameIsNotASecretsFile() {
    assertThat(EnvBinder.bind(OwnFile.class, vars("CERT_FILE=/x")))
        .isEqualTo(new OwnFile("none", Optional.of("/x")));
  }

  @Test
  void noFailureShowsThePlantedSecret() throws IOException {
    String encoded = Base64.getEncoder().encodeToString(MARKER.getBytes(StandardCharsets.UTF_8));
    List<String> files =
        List.of(
            "WRAPPED=@",
            "FLAGGED=@",
            "FORMER=@",
            "API_TOKEN=@",
            "INNOCENT=@",
            "WRAPPED='\"@\"'",
            "WRAPPED_FILE=@",
            "WRAPPED_FILE=" + file(MARKER),
            "WRAPPED=@\nWRAPPED_FILE=/x",
            "URL='pg://u:@%40my_db/a b'",
            "URL='http://h/a b?sig=@'",
            "URL=u:@%40db",
            "URLS=http://h/?a=1,@",
            "PAIRS=a=@",
            "PAIRS=@",
            "HIDDEN=@\nPLAIN=${HIDDEN}",
            "HIDDEN=@\nX=${HIDDEN:1:8}\nPLAIN=x$X",
            "MY_SECRET=@\nPLAIN=$MY_SECRET",
            "PLAIN=@\nHIDDEN=$PLAIN",
            "PLAIN=@\nURL=pg://u:${PLAIN}%40db",
            "HIDDEN=a$@",
            "HIDDEN=$(@)",
            "HIDDEN=@\nPLAIN=${NOPE:?$HIDDEN}",
            "HIDDEN=@\nPLAIN=${!HIDDEN}",
            "SIZED=@",
            "ITEMS=a,@",
            "TOLD=@",
            "TOLD=@!",
            "CONVERTED=@",
            "JSON={\"@\": @}",
            "PLACE=@",
            "F_BLOB=" + encoded,
            "F_BLOB=@?",
            "U_TARGET=pg://u:@%40db",
            "W_PART=@",
            "HIDEN=@",
            "PLAIN=@\nURL=pg://u:${PLAIN^^}%40db",
            "PLAIN=@\nTHEIR_PASSWORD=$PLAIN",
            "U=pg://u:@%40h\nV=${U%%40*}\nPLAIN=${V##*:}");
    for (String text : files) {
      Source source = dotenv(text.replace("@", MARKER).replace("%40", "@"));
      StringWriter shown = new StringWriter();
      PrintWriter out = new PrintWriter(shown);
      Binder<Leaky> binder = EnvBinder.of(Leaky.class).from(source).onWarning(out::println);
      try (Recording recording = Recording.start()) {
        EnvException failure = Fixtures.refused(binder.strict()::bind);
        failure.printStackTrace(out);
        out.println(List.of(failure.problems(), binder.explain(), recording.events(), source));
      }
      assertHidden(shown, text);
    }
  }

  @Test
  void noWriteOrDescriptionShowsThePlantedSecret() {
    StringWriter shown = new StringWriter();
    PrintWriter out = new PrintWriter(shown);
    Unwritable config = new Unwritable(MARKER, Secret.of(MARKER + "\0"), Secret.of(MARKER));
    Fixtures.refused(() -> EnvBinder.marshalToFile(dir.resolve(".env"), config))
        .printStackTrace(out);
    Fixtures.refused(() -> EnvBinder.marshal(config)).printStackTrace(out);
    Binder<Defaulted> binder = EnvBinder.of(Defaulted.class).from(vars());
    out.println(
        List.of(
            binder.example(),
            binder.markdown(),
            binder.jsonSchema(),
            binder.explain(),
            binder.bind().phrase()));
    binder.settings().forEach(setting -> out.println(setting.defaultValue()));
    assertHidden(shown, "writing");
  }

  private static void assertHidden(StringWriter shown, String what) {
    for (int i = 0; i + 4 <= MARKER.length(); i++) {
      assertThat(shown.toString()).as(what).doesNotContainIgnoringCase(MARKER.substring(i, i + 4));
    }
  }

  private static String phrase(Source source) {
    return EnvBinder.bind(Login.class, source).phrase().reveal();
  }

  private Path file(String content) throws IOException {
    return Files.writeString(Files.createTempFile(dir, "s", ""), content);
  }
}
