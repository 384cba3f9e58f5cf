package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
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

  record Lists(@Env(defaultValue = "a") List<String> hosts, @EnvGroup List<Node> nodes) {}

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HOSTS_0=x|HOSTS=first,second",
        "HOSTS__1=x|HOSTS=first,second",
        "HOSTS0=x|HOSTS=first,second",
        "Nodes__0__Host=a|NODES_0_HOST",
        "NODES[0].HOST=a|NODES_0_HOST",
        "NODES_0={\"host\":\"a\"}|NODES_0_HOST",
        "NODES='[{}]'|NODES_0_HOST",
        "HOSTS[0]=x|HOSTS=first,second",
        "NODES=[{\"host\":\"a\"}]|NODES_0_HOST",
        "NODES__0__HOST=a|NODES_0_HOST",
        "NODES_0__WEIGHT=2|NODES_0_WEIGHT"
      })
  void anotherToolsListIsGivenTheSpellingThatWorks(String variable, String advice) {
    List<Problem> warnings = new ArrayList<>();
    EnvBinder.of(Lists.class).from(vars(variable)).onWarning(warnings::add).strict().bind();
    assertThat(warnings).singleElement().asString().contains(advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodes: {host: a}", "hosts: [{name: a}]", "hosts: {first: a}"})
  void aDocumentOfAnotherShapeIsNamed(String yaml) throws IOException {
    assertThat(warnings(Lists.class, yaml(yaml)))
        .singleElement()
        .asString()
        .contains("a.yaml:1", "must be a list");
  }

  @Test
  void anEmptyArrayInAVariableClearsNoListInSilence() throws IOException {
    assertThat(warnings(Lists.class, Sources.layered(vars("NODES=[]"), yaml("nodes: [{host: a}]"))))
        .hasSize(1);
    assertThat(warnings(Lists.class, vars("NODES=[]"))).isEmpty();
  }

  @Test
  void aVariableForAnEntryThatNoFileHasIsNamed() throws IOException {
    Source source =
        Sources.layered(
            vars("LABELS_A=2", "LABELS_NEW=3"), yaml("labels: {a: 1}"), yaml("labels: {c: 1}"));
    assertThat(warnings(Labels.class, source)).map(Problem::name).containsExactly("LABELS_NEW");
  }

  @Test
  void aMappingPastTheLimitIsRefused() throws IOException {
    Source file = yaml("labels:\n" + Growth.lines(100_001, "  k#: v"));
    assertThat(problems(Labels.class, file)).singleElement().asString().contains("100,000 entries");
  }

  @Test
  void twoKeysNeverMergeIntoOneItem() throws IOException {
    assertThat(problems(Mail.class, yaml("relays:\n  eu-west: {host: a}\n  eu_west: {weight: 2}")))
        .singleElement()
        .asString()
        .contains("a.yaml:3", "eu-west and eu_west");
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
  void numberedNamesThatAreInUseAreLeftAlone() {
    assertThat(
            warnings(Lists.class, dotenv("HOSTS_1=a\nHOSTS=${HOSTS_1}\nHOSTS_2024=b\nNODES=3\n")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "NODE_ID_, NODE_IP_, false", "HTTP_, HTTPS_, false", "DB2_, DB1_, false", "DB_, DB2_, false",
    "PUID_, PGID_, false", "AWS_SQS_, AWS_SNS_, false", "A_RO_, A_RW_, false",
        "WORKERS_, WORKRES_, true",
    "DB2_HOST_, DB2_HSOT_, true", "DB_ID_, DBID_, true", "HTTP_, http_, true", "HOST_, HOSTS_, true"
  })
  void onlyATypoIsOne(String declared, String set, boolean typo) {
    List<Problem> warnings = new ArrayList<>();
    EnvBinder.of(One.class)
        .withPrefix(declared)
        .from(vars(set + "X=2"))
        .onWarning(warnings::add)
        .bind();
    assertThat(warnings).hasSize(typo ? 1 : 0);
  }

  @Test
  void hintsForAMissingSettingStayGenerous() {
    assertThat(
            refused(
                () ->
                    EnvBinder.of(Options.class)
                        .withPrefix("DB1_")
                        .from(vars("DB2_OPTIONS=x"))
                        .bind()))
        .hasMessageContaining("Did you mean DB2_OPTIONS");
  }

  @Test
  void aTypoIsFoundAmongManyNames() {
    List<String> entries = new ArrayList<>(List.of("RELAYS_R77_WIEGHT=2"));
    for (int i = 0; i < 200; i++) {
      entries.add("RELAYS_R" + i + "_HOST=h");
    }
    assertThat(warnings(Mail.class, vars(entries.toArray(String[]::new))))
        .singleElement()
        .asString()
        .contains("RELAYS_R77_WEIGHT");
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

  private static List<Problem> warnings(Class<?> type, Source source) {
    List<Problem> warnings = new ArrayList<>();
    EnvBinder.of(type).from(source).onWarning(warnings::add).bind();
    return warnings;
  }
}
