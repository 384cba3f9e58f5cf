package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static dev.envbinder.tests.Fixtures.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.convert.Converter;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.read.EnvReader;
import dev.envbinder.read.Reader;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of damage is named with its fix, and its innocent look-alikes are left in peace. */
class SilentDamageTest {
  record Options(@Env String options) {}

  record Key(@Env(deprecated = "OLD_KEY") Secret<String> apiKey) {}

  record Taken(@Env(deprecated = "OLD_KEY") Secret<String> apiKey, Optional<Path> apiKeyFile) {}

  record Phrase(@Env Secret<String> phrase) {}

  record Encoded(@Env(as = As.BASE64) Secret<byte[]> apiKey) {}

  record Node(String host, @Env(defaultValue = "1") int weight) {}

  record Smtp(String host, Secret<String> password) {}

  record Mail(@EnvGroup Optional<Smtp> smtp, @EnvGroup Map<String, Node> relays) {}

  record Labels(@Env Map<String, String> labels) {}

  record One(@Env(value = "X", defaultValue = "1") int value) {}

  static final class IsGiven implements Converter<Boolean> {
    @Override
    public Boolean parse(String text) {
      return true;
    }
  }

  record Probed(@Env(converter = IsGiven.class) boolean password) {}

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx1g \\", "a,\\", "a\t\\", "a, \\ # note", "${HOME:-x} \\"})
  void aContinuedLineIsAFault(String value) {
    assertThat(problems(Options.class, dotenv("OPTIONS=" + value + "\nB=1\n")))
        .singleElement()
        .asString()
        .contains("OPTIONS (.env:1)", "one line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {"C:\\dir\\|C:\\dir\\", "\\|\\", "'a \\'|a \\", "\"a,\\\\\"|a,\\"})
  void anotherFinalBackslashIsText(String spelling, String value) {
    assertThat(EnvBinder.bind(Options.class, dotenv("OPTIONS=" + spelling + "\n")).options())
        .isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q2hhbmdlTWU=",
        "Q2hhbmdlTWUx",
        "bWU=",
        "ZQ==",
        "  Q2hhbmdlTWUx\nQ2hhbmdlTWU=",
        "9f86d081884c7d65",
        "JBSWY3DPEHPK3PXP",
        "LZOYBTFF====",
        "pqc=",
        "Q2hhbmdlTWU= # prod"
      })
  void aWrappedSecretIsNamedByItsLineAlone(String rest) {
    Source file = dotenv("PHRASE=c2VjcmV0c2VjcmV0\n" + rest + "\n");
    assertThat(warnings(Phrase.class, file)).singleElement().asString().contains(".env:2");
    String word = rest.substring(rest.lastIndexOf('\n') + 1).replaceAll("=.*", "");
    assertThat(EnvBinder.of(Phrase.class).from(file).strict().explain()).doesNotContain(word);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DEBUG=",
        "debug=",
        "HOME",
        "S3_BUCKET=",
        "logLevel=",
        "logLevel",
        "S3Bucket=",
        "Db__Url=",
        "VERBOSE=",
        "# Q2hhbmdlTWU=",
        "\nQ2hhbmdlTWU=",
        "Q2hh=1"
      })
  void anotherNextLineIsNoPartOfIt(String next) {
    assertThat(warnings(Phrase.class, dotenv("PHRASE=c2VjcmV0c2VjcmV0\n" + next + "\n"))).isEmpty();
  }

  @Test
  void aFinalLineEndInASecretIsKeptAndNamed() {
    for (String text : List.of("k\n", "k\r\n")) {
      List<Problem> warnings = new ArrayList<>();
      Binder<Key> binder =
          EnvBinder.of(Key.class).from(vars("API_KEY=" + text)).onWarning(warnings::add);
      assertThat(binder.strict().bind().apiKey().reveal()).isEqualTo(text);
      EnvReader.of(vars("API_KEY=" + text)).onWarning(warnings::add).string("API_KEY");
      assertThat(warnings).hasSize(2).allMatch(warning -> warning.message().contains("echo -n"));
    }
    assertThat(warnings(Key.class, vars("API_KEY=a\nb\n"))).isEmpty();
    assertThat(warnings(Encoded.class, vars("API_KEY=YQ==\n"))).isEmpty();
    assertThat(warnings(Options.class, vars("OPTIONS=a\n"))).isEmpty();
  }

  @Test
  void aReferenceThatKubernetesLeftIsNamed() {
    assertThat(warnings(Options.class, vars("OPTIONS=pg://$(DB_HOST)/x")))
        .singleElement()
        .asString()
        .contains("$(DB_HOST)", "earlier");
    assertThat(warnings(Phrase.class, vars("PHRASE=a$(HUSH)b")))
        .singleElement()
        .asString()
        .doesNotContain("HUSH");
    assertThat(problems(One.class, vars("X=$(PORT)")))
        .singleElement()
        .asString()
        .contains("Kubernetes");
    Binder<Options> strict = EnvBinder.of(Options.class).onWarning(warning -> {}).strict();
    assertThat(strict.from(vars("OPTIONS=a $(B)")).bind().options()).isEqualTo("a $(B)");
    assertThat(refused(() -> strict.from(vars("OPTIONS=$(B)")).bind()))
        .hasMessageContaining("$(B)");
    assertThat(warnings(Options.class, vars("OPTIONS=$(db.password)"))).hasSize(1);
    for (String innocent :
        List.of("a $(git_branch)", "$(date +%s)", "$(hostname)", "$((1+2))", "$$(B)")) {
      assertThat(warnings(Options.class, vars("OPTIONS=" + innocent))).isEmpty();
    }
    assertThat(warnings(Options.class, dotenv("OPTIONS='$(B)'"))).isEmpty();
  }

  @Test
  void aMappingPastTheLimitIsRefused() throws IOException {
    Source file = yaml("labels:\n" + Growth.lines(100_001, "  k#: v"));
    assertThat(problems(Labels.class, file)).singleElement().asString().contains("100,000 entries");
  }

  @ParameterizedTest
  @ValueSource(strings = {"base64:c2VjcmV0c2Vj\n", "'c2VjcmV0c2Vj'\n", "c2VjcmV0c2Vj\n\n"})
  void aStrictBindPrintsNoPieceOfASecret(String start) {
    Binder<Phrase> binder =
        EnvBinder.of(Phrase.class).from(dotenv("PHRASE=" + start + "Q2hhbmdlTWU=\n"));
    assertThat(binder.strict().explain()).contains("is no setting").doesNotContain("Q2hh");
  }

  @Test
  void aConverterOfTheUsersUnmasksNothing() {
    Reader<Boolean> reader = EnvReader.of(vars("API_KEY=hush")).read("API_KEY", String::isEmpty);
    assertThat(reader.validate(empty -> empty, "must be empty").problems())
        .singleElement()
        .asString()
        .doesNotContain("hush");
    assertThat(EnvBinder.of(Probed.class).from(vars("PASSWORD=hush")).explain())
        .doesNotContain("hush");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "redis://tok#en@h:6379",
        "postgres://u:p@ss/w@db",
        "smtp://u:p@ss/w@h:587",
        "smtp://u:12/a#b@h:587"
      })
  void aLoginThatEndsEarlyIsRefused(String url) {
    assertThat(EnvReader.of(vars("U=" + url)).url("U").problems())
        .singleElement()
        .asString()
        .contains("percent");
  }

  private Source yaml(String text) throws IOException {
    return Sources.file(Files.writeString(dir.resolve("a.yaml"), text));
  }

  @Test
  void adviceOnAnOldNameIsSafeToFollow() throws IOException {
    Source file = vars("OLD_KEY_FILE=" + Files.writeString(dir.resolve("key"), "k"));
    assertThat(warnings(Key.class, file))
        .singleElement()
        .asString()
        .endsWith("Rename it to API_KEY_FILE");
    assertThat(warnings(Taken.class, file))
        .singleElement()
        .asString()
        .contains("Set API_KEY to what its file holds");
    assertThat(warnings(Key.class, dotenv("OLD_KEY=a\nAPI_KEY=${OLD_KEY}b\n"))).isEmpty();
  }

  @Test
  void anEmptySecretFileSwitchesNoGroupOn() throws IOException {
    Source source = vars("SMTP_PASSWORD_FILE=" + Files.writeString(dir.resolve("empty"), "\n"));
    assertThat(warnings(Mail.class, source)).singleElement().asString().contains("empty file");
    assertThat(EnvBinder.of(Mail.class).from(source).onWarning(warning -> {}).bind().smtp())
        .isEmpty();
  }

  @Test
  void aSecretsFileObeysTheLimitOnAValue() throws IOException {
    Path file = Files.writeString(dir.resolve("long"), "k".repeat((4 << 20) + 1));
    assertThat(problems(Phrase.class, vars("PHRASE_FILE=" + file)))
        .singleElement()
        .asString()
        .contains("4 MiB");
  }

  @Test
  void explainListsOnlyTheLosersAsShadowed() throws IOException {
    Source source =
        Sources.layered(
            vars("PHRASE_FILE=" + Files.writeString(dir.resolve("empty"), "")), dotenv("PHRASE=b"));
    assertThat(
            EnvBinder.of(Phrase.class)
                .from(source)
                .explain()
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow())
        .matches("PHRASE +\\*+ +\\.env:1");
  }

  @Test
  void theKeyOfAMapIsNoSecret() {
    assertThat(EnvBinder.of(Mail.class).settings())
        .filteredOn(setting -> setting.name().equals("RELAYS_<key>_WEIGHT"))
        .singleElement()
        .matches(setting -> !setting.isSecret() && "1".equals(setting.defaultValue()));
  }

  @Test
  void aDeclaredSecretHidesTheReferenceInItsText() {
    Source file = dotenv("PHRASE=a${HUSH}b\n");
    assertThat(problems(Phrase.class, file))
        .singleElement()
        .asString()
        .contains("column 9")
        .doesNotContain("HUSH");
    assertThat(EnvReader.of(file).string("PHRASE").secret().problems().toString())
        .doesNotContain("HUSH");
    assertThat(problems(Phrase.class, dotenv("PHRASE=${VAULT_TOKEN}\n")))
        .singleElement()
        .asString()
        .contains("VAULT_TOKEN");
  }

  @Test
  void aReadersProblemsNeverThrow() {
    Source unlistable =
        new Source() {
          @Override
          public String get(String name) {
            return name.equals("BAD") ? "hush" : null;
          }

          @Override
          public Set<String> names() {
            throw new IllegalStateException("down");
          }
        };
    assertThat(EnvReader.of(unlistable).integer("A").problems()).hasSize(1);
    assertThat(EnvReader.of(unlistable).integer("BAD").problems().toString())
        .doesNotContain("hush");
    assertThat(
            EnvReader.of(dotenv("B=$(date)\n"))
                .integer("A")
                .withFallback(Reader.missing("B"))
                .problems())
        .hasSize(1);
  }
}
