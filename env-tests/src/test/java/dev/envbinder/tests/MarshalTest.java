package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.convert.Converter;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import dev.envbinder.tests.Fixtures.App;
import dev.envbinder.tests.Fixtures.Cache;
import dev.envbinder.tests.Fixtures.Db;
import dev.envbinder.tests.Fixtures.Memory;
import dev.envbinder.tests.Fixtures.S3;
import dev.envbinder.tests.Fixtures.Storage;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MarshalTest {
  @TempDir Path dir;

  /**
   * A site.
   *
   * @param host Where it runs, as in {@code a.example}.
   */
  record Site(
      String host,
      @Env(description = "Two\nINJECTED=lines") String url,
      @Env(defaultValue = "90s") Duration timeout,
      @Env(deprecated = "OLD_TITLE", fallback = "BRAND") Optional<String> title) {}

  record Vault(
      Secret<String> phrase, @Env(as = As.FILE_CONTENTS) Optional<String> cert, int size) {}

  record Urls(
      String url,
      @Env(fallback = "URL", defaultValue = "d") String readUrl,
      @Env(fallback = "URL") Optional<String> logUrl) {}

  public static final class Lossy implements Converter<Integer> {
    @Override
    public Integer parse(String text) {
      return Integer.parseInt(text) + 1;
    }
  }

  record Lawless(
      @Env(defaultValue = "x") String blank,
      @Env(defaultValue = "x") Optional<String> absent,
      @Env(converter = Lossy.class) int lossy,
      @Min(1) int small,
      @Env(as = As.EXISTING_FILE) Path gone) {}

  static final class Mutable {
    @Env(required = false)
    String kept = "initial";

    @Env String needed;
  }

  static final class Noted {
    @Env(required = false)
    String note = "";
  }

  record Hollow(Optional<String> only) {}

  record Holder(@EnvGroup("H_") Optional<Hollow> hollow) {}

  record Depot(@EnvGroup("S_") Optional<Storage> storage, @EnvGroup("N_") List<Db> nodes) {}

  record Quiet(
      @Env(defaultValue = "") String unseen,
      @Env(defaultValue = "", allowEmpty = true) String blank,
      @Env(defaultValue = "1") int level) {}

  record Room(@EnvGroup("Q_") Optional<Quiet> quiet) {}

  record Safe(Secret<String> phrase) {}

  record Bank(@EnvGroup("B_") Optional<Safe> safe) {}

  public static final class Blabbing implements Converter<String> {
    @Override
    public String parse(String text) {
      return text;
    }

    @Override
    public String format(String value) {
      throw new IllegalStateException("no text for " + value);
    }
  }

  record Unwritable(
      @Env(converter = Blabbing.class) String word,
      @Env(converter = Blabbing.class) String password,
      double ratio) {}

  @EnvConfig
  record One(int value) {}

  @Test
  void aNewFileListsEverySettingUnderItsDescription() throws IOException {
    EnvBinder.marshalToFile(path(), site("a", "u"));
    assertThat(Files.readString(path()))
        .isEqualTo(
            "# Where it runs, as in a.example.\nHOST=a\n\n# Two\n# INJECTED=lines\nURL=u\nTIMEOUT=1m30s\n");
  }

  @Test
  void aLineThatMeansTheSameStaysAsTyped() throws IOException {
    String text =
        "export HOST = 'a' # mine\r\nURL=http://${HOST}\r\nTIMEOUT=\r\nTITLE=\r\nX=$(theirs)";
    assertThat(rewrite(text, site("a", "http://a"))).isEqualTo(text);
  }

  @Test
  void aReferenceStaysIfItComesRightAndIsFixedIfNot() throws IOException {
    String text = "HOST=a\nURL=http://${HOST}\nTIMEOUT=90s\n";
    assertThat(rewrite(text, site("b", "http://b")))
        .isEqualTo("HOST=b\nURL=http://${HOST}\nTIMEOUT=90s\n");
    assertThat(rewrite(text, site("b", "http://a")))
        .isEqualTo("HOST=b\nURL=http://a\nTIMEOUT=90s\n");
    assertThat(rewrite("TITLE=t\nHOST=a\nURL=$TITLE\nTIMEOUT=90s\n", site("a", "t")))
        .isEqualTo("HOST=a\nURL=t\nTIMEOUT=90s\n");
    assertThat(rewrite("H=old\nHOST=$H\nURL=$HOST\nTIMEOUT=90s\n", site("b", "b")))
        .isEqualTo("H=old\nHOST=b\nURL=$HOST\nTIMEOUT=90s\n");
    assertThat(rewrite("HOST=a\nHOST=$HOST\nURL=$HOST\nTIMEOUT=90s\n", site("b", "b")))
        .isEqualTo("HOST=a\nHOST=b\nURL=$HOST\nTIMEOUT=90s\n");
    assertThat(rewrite("TITLE=t\nHOST=a\nURL=${TITLE:-u}\nTIMEOUT=90s\n", site("a", "u")))
        .isEqualTo("HOST=a\nURL=${TITLE:-u}\nTIMEOUT=90s\n");
  }

  @Test
  void aLineThatDoesNotParseIsReplaced() throws IOException {
    assertThat(rewrite("VALUE=many\n", new One(1))).isEqualTo("VALUE=1\n");
  }

  @Test
  void whatTheConfigNoLongerHasIsRemoved() throws IOException {
    String text = "S_TYPE=local-disk\nS_ROOT=/a\nS_BUCKET=old\nN_0_HOST=h\nOTHER=1\n";
    assertThat(rewrite(text, new Depot(Optional.empty(), List.of()))).isEqualTo("OTHER=1\n");
    rewrite(text, new Depot(Optional.of(new S3("b", Optional.empty())), List.of()));
    assertThat(Sources.file(path()).toMap())
        .containsOnlyKeys("S_TYPE", "S_BUCKET", "OTHER")
        .containsEntry("S_BUCKET", "b");
  }

  @Test
  void aGroupOfDefaultsKeepsOneVariableSoThatItExists() throws IOException {
    Binder<Room> terse = EnvBinder.of(Room.class).omitDefaults();
    Room usual = new Room(Optional.of(new Quiet("", "", 1)));
    Room loud = new Room(Optional.of(new Quiet("", "", 2)));
    assertThat(terse.marshal(usual)).containsOnlyKeys("Q_BLANK");
    assertThat(terse.marshal(loud)).containsOnlyKeys("Q_LEVEL");
    terse.marshalToFile(path(), usual);
    assertThat(path()).hasContent("Q_BLANK=");
    terse.marshalToFile(Files.writeString(path(), ""), loud);
    assertThat(path()).hasContent("Q_LEVEL=2");
    terse.marshalToFile(path(), usual);
    assertThat(path()).hasContent("Q_LEVEL=1");
  }

  @Test
  void aGroupOfOmittedSecretsIsNotMissed() {
    Bank bank = new Bank(Optional.of(new Safe(Secret.of("s"))));
    assertThat(EnvBinder.of(Bank.class).omitSecrets().marshal(bank)).isEmpty();
  }

  @Test
  void aConverterThatCannotWriteIsQuotedUnlessTheValueIsSecret() {
    assertThat(refused(() -> EnvBinder.marshal(new Unwritable("w", "zebra", Double.NaN))))
        .hasMessageContainingAll("no text for w", "IllegalStateException", "is not a number")
        .hasMessageNotContaining("zebra");
  }

  @Test
  void anOldNameIsEditedAndAFallbackOverridden() throws IOException {
    String rest = "HOST=a\nURL=u\nTIMEOUT=90s\n";
    Site titled = new Site("a", "u", Duration.ofSeconds(90), Optional.of("new"));
    assertThat(rewrite("OLD_TITLE=t\n" + rest, titled)).isEqualTo("OLD_TITLE=new\n" + rest);
    assertThat(rewrite("BRAND=t\n" + rest, titled)).isEqualTo("BRAND=t\n" + rest + "TITLE=new\n");
    assertThat(rewrite("BRAND=new\n" + rest, titled)).isEqualTo("BRAND=new\n" + rest);
    assertThat(rewrite("TITLE=a\nOLD_TITLE=b\nBRAND=c\n" + rest, site("a", "u"))).isEqualTo(rest);
  }

  @Test
  void defaultsAreOmittedOnlyWhereTheyComeBack() throws IOException {
    Files.writeString(path(), "TIMEOUT=1s\n");
    EnvBinder.of(Site.class).omitDefaults().marshalToFile(path(), site("a", "u"));
    assertThat(path()).hasContent("TIMEOUT=1m30s\nHOST=a\nURL=u\n");
    assertThat(EnvBinder.of(Site.class).omitDefaults().marshal(site("a", "u")))
        .containsOnlyKeys("HOST", "URL");
    assertThat(
            EnvBinder.of(Urls.class).omitDefaults().marshal(new Urls("u", "d", Optional.of("u"))))
        .containsEntry("READ_URL", "d");
    assertThat(
            EnvBinder.of(App.class)
                .omitDefaults()
                .marshal(app(Optional.of(new Cache(64)), Map.of())))
        .containsOnlyKeys("APP_DB_HOST", "APP_CACHE_SIZE", "APP_STORAGE_TYPE");
  }

  @Test
  void aDefaultThatMustBeWrittenKeepsItsPlace() {
    assertThat(
            EnvBinder.of(Urls.class)
                .omitDefaults()
                .marshal(new Urls("u", "d", Optional.of("l")))
                .keySet())
        .containsExactly("URL", "READ_URL", "LOG_URL");
  }

  @Test
  void whatWouldNotReadBackIsRefusedAllAtOnce() throws IOException {
    Files.writeString(path(), "A=1\n");
    Lawless config = new Lawless("", Optional.empty(), 1, 0, dir.resolve("gone"));
    assertThat(refused(() -> EnvBinder.marshalToFile(path(), config)).problems())
        .extracting(Problem::name)
        .containsExactlyInAnyOrder("BLANK", "ABSENT", "LOSSY", "SMALL", "GONE");
    assertThat(path()).hasContent("A=1\n");
    assertThat(refused(() -> EnvBinder.marshal(config)))
        .hasMessageContainingAll(
            "5 problems",
            "BLANK: cannot be written: it is empty",
            "LOSSY: cannot be written: its text",
            "does not exist");
  }

  @Test
  void anAbsenceThatWouldNotReadBackIsRefused() {
    Mutable mutable = new Mutable();
    assertThat(EnvBinder.marshal(mutable)).containsOnlyKeys("KEPT");
    mutable.kept = null;
    assertThat(refused(() -> EnvBinder.marshal(mutable)))
        .hasMessageContainingAll("KEPT", "initializer");
    assertThat(refused(() -> EnvBinder.marshalToFile(path(), new Urls("u", "r", Optional.empty()))))
        .hasMessageContainingAll("LOG_URL", "from URL");
    assertThat(
            refused(() -> EnvBinder.marshal(new Holder(Optional.of(new Hollow(Optional.empty()))))))
        .hasMessageContaining("absent");
    assertThat(path()).doesNotExist();
  }

  @Test
  void emptyTextIsWrittenOnlyIfItIsTheTypesOwnDefault() throws IOException {
    assertThat(rewrite("NOTE=old\n", new Noted())).isEqualTo("NOTE=\n");
    Mutable emptied = new Mutable();
    emptied.kept = "";
    assertThat(refused(() -> EnvBinder.marshal(emptied))).hasMessageContaining("it is empty");
  }

  @Test
  void aKeyOrAnItemThatWouldNotReadBackIsRefused() {
    for (String key : List.of("EU_ADMIN", "a b", "", "A=1\nB")) {
      assertThat(
              refused(
                  () ->
                      EnvBinder.marshalToFile(
                          path(), app(Optional.empty(), Map.of(key, new Db("h"))))))
          .hasMessageContaining("APP_TENANT_");
    }
    App holed =
        new App(
            new Db("h"),
            Optional.empty(),
            Arrays.asList(null, new Db("h")),
            Map.of(),
            new Memory());
    assertThat(refused(() -> EnvBinder.marshal(holed))).hasMessageContaining("holds a null");
    assertThat(refused(() -> EnvBinder.marshal(app(Optional.empty(), Map.of("a b", new Db("h"))))))
        .hasMessageContaining("only letters");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSecretIsNeverAddedToAFileThatEveryoneCanRead() throws IOException {
    Vault vault = new Vault(Secret.of("new"), Optional.empty(), 2);
    Files.setPosixFilePermissions(
        Files.writeString(path(), "SIZE=1\n"), PosixFilePermissions.fromString("rw-r--r--"));
    assertThat(refused(() -> EnvBinder.marshalToFile(path(), vault)))
        .hasMessageContainingAll("1 problem", "PHRASE", "chmod 600", "omitSecrets()");
    assertThat(path()).hasContent("SIZE=1\n");
    assertThat(rewrite("PHRASE=\n", vault)).isEqualTo("PHRASE=new\nSIZE=2\n");
    Files.setPosixFilePermissions(path(), PosixFilePermissions.fromString("rw-r-----"));
    assertThat(rewrite("SIZE=1\n", vault)).isEqualTo("SIZE=2\nPHRASE=new\n");
    EnvBinder.marshalToFile(dir.resolve("new.env"), vault);
    assertThat(dir.resolve("new.env")).hasContent("PHRASE=new\nSIZE=2\n");
  }

  @Test
  void filesAndOmittedSecretsAreLeftAsTheyAre() throws IOException {
    Path stored = Files.writeString(dir.resolve("stored"), "old\n");
    String text = "PHRASE_FILE='" + stored + "'\nCERT=/anywhere\nSIZE=2\n";
    assertThat(rewrite(text, new Vault(Secret.of("old"), Optional.of("pem"), 2))).isEqualTo(text);
    Vault rotated = new Vault(Secret.of("new"), Optional.empty(), 2);
    assertThat(refused(() -> EnvBinder.marshalToFile(path(), rotated)))
        .hasMessageContaining("PHRASE_FILE");
    Binder<Vault> discreet = EnvBinder.of(Vault.class).omitSecrets();
    discreet.marshalToFile(path(), rotated);
    assertThat(path()).hasContent(text);
    assertThat(discreet.marshal(rotated)).containsOnlyKeys("SIZE");
    assertThat(refused(() -> rewrite(text + "PHRASE=old", rotated)))
        .hasMessageContaining("is set as well");
  }

  record Dsn(Secret<String> code, String url, @Env(defaultValue = "/") String base) {
    Dsn {
      base = base.equals("/") ? base : base + "/";
    }
  }

  @Test
  void anOmittedSecretIsNotWrittenThroughALineThatRefersToIt() throws IOException {
    String text = "CODE=dev\nURL=pg://u:${CODE}@h\nBASE=/\n";
    Files.writeString(path(), text);
    Binder<Dsn> discreet = EnvBinder.of(Dsn.class).omitSecrets();
    discreet.marshalToFile(path(), new Dsn(Secret.of("live"), "pg://u:live@h", "/"));
    assertThat(
            refused(
                () ->
                    discreet.marshalToFile(
                        path(), new Dsn(Secret.of("live"), "pg://u:live@other", "/"))))
        .hasMessageContainingAll("URL", "CODE");
    assertThat(path()).hasContent(text);
  }

  @Test
  void aValueThatTheConstructorWouldChangeIsRefused() {
    assertThat(refused(() -> EnvBinder.marshal(new Dsn(Secret.of("c"), "u", "a"))))
        .hasMessageContaining("BASE");
  }

  @Test
  void emptyLinesGoWithTheirGroupOrTheirSetting() throws IOException {
    String rest =
        "APP_DB_HOST=h\nAPP_DB_PORT=\nAPP_DB_ADMIN_HOST=\nAPP_CACHE_SIZE=\nAPP_STORAGE_TYPE=";
    assertThat(
            rewrite(
                rest + "s3\nAPP_STORAGE_REGION=\nAPP_NODES_0_HOST=n\nAPP_NODES_0_PORT=\n",
                app(Optional.empty(), Map.of())))
        .isEqualTo(rest + "memory\n");
    assertThat(rewrite("TITLE=\nBRAND=b\nHOST=a\nURL=u\nTIMEOUT=90s\n", site("a", "u")))
        .isEqualTo("HOST=a\nURL=u\nTIMEOUT=90s\n");
  }

  @Test
  void onlyAWellFormedDotenvFileIsWritten() throws IOException {
    Files.writeString(path(), "VALUE=\"open\n");
    assertThat(refused(() -> EnvBinder.marshalToFile(path(), new One(1))))
        .hasMessageContaining(".env:1");
    assertThat(path()).hasContent("VALUE=\"open\n");
    Path json = Files.writeString(dir.resolve("c.json"), "{}");
    assertThat(refused(() -> EnvBinder.marshalToFile(json, new One(1))))
        .hasMessageContaining("another format");
    assertThat(refused(() -> EnvBinder.marshalToFile(dir, new One(1))))
        .hasMessageContaining("not a regular file");
  }

  @Test
  void threadsThatWriteDifferentNamesLoseNone() throws Exception {
    List<Callable<Integer>> writes =
        IntStream.range(0, 40)
            .<Callable<Integer>>mapToObj(
                i ->
                    () -> {
                      Path spelling = i % 2 == 0 ? path() : dir.resolve(".").resolve(".env");
                      EnvBinder.of(One.class)
                          .withPrefix("T" + i + "_")
                          .marshalToFile(spelling, new One(i));
                      return i;
                    })
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Integer> write : pool.invokeAll(writes)) {
        assertThat(Sources.file(path()).get("T" + write.get() + "_VALUE"))
            .isEqualTo(write.get().toString());
      }
    } finally {
      pool.shutdown();
    }
  }

  private static Site site(String host, String url) {
    return new Site(host, url, Duration.ofSeconds(90), Optional.empty());
  }

  private static App app(Optional<Cache> cache, Map<String, Db> tenants) {
    return new App(new Db("h"), cache, List.of(), tenants, new Memory());
  }

  private String rewrite(String text, Object config) throws IOException {
    EnvBinder.marshalToFile(Files.writeString(path(), text), config);
    return Files.readString(path());
  }

  private Path path() {
    return dir.resolve(".env");
  }
}
