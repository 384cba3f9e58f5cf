package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a write leaves alone keeps its owner, its meaning and its privacy. */
class LineOwnersTest {
  private static final String TWO =
      "N_0_HOST=a\nN_0_PASSWORD=for-a\nN_1_HOST=b\nN_1_PASSWORD=for-b\n";

  record Node(String host, @Env(defaultValue = "1") int port, Secret<String> password) {}

  record Cluster(@EnvGroup("N_") List<Node> nodes) {}

  record Pair(@EnvGroup("P_") Node primary, @EnvGroup("R_") Optional<Node> replica) {}

  record Pools(@EnvGroup("A_") List<Node> active, @EnvGroup("N_") List<Node> standby) {}

  record Regions(@EnvGroup("R_") List<Cluster> regions) {}

  record Open(String host, @Env(defaultValue = "1") int port, Optional<Secret<String>> password) {}

  record Opens(@EnvGroup("N_") List<Open> nodes) {}

  record Tenants(@EnvGroup("T_") Map<String, Node> tenants) {}

  @SuppressWarnings("ArrayRecordComponent") // Bytes are the content that has no equals.
  record Site(String host, @Env(as = As.FILE_CONTENTS) byte[] cert) {}

  record Sites(@EnvGroup("S_") List<Site> sites) {}

  sealed interface Login {}

  record Ldap(Secret<String> password) implements Login {}

  record Radius(Secret<String> password) implements Login {}

  record Oidc(Secret<String> token) implements Login {}

  record Gate(@EnvGroup("L_") Login login) {}

  record Db(@Env String url, Secret<String> password) {}

  record Parts(@Env String host, Secret<String> password, String url) {}

  record Tagged(@Env Optional<String> tag, Secret<String> password, String header) {}

  record Plain(@Env String url, String apiToken, int maxTokens) {}

  record Cdn(@Env Optional<String> cdnHost) {}

  record Sorted(@Env Set<String> tags, Secret<String> key) {
    Sorted {
      tags = new TreeSet<>(tags);
    }
  }

  record Copied(@Env Set<String> tags) {
    Copied {
      tags = Set.copyOf(tags);
    }
  }

  record Loose(@Env Set<String> tags, Map<String, Integer> limits) {}

  record Mirror(@Env String url, Optional<String> readUrl) {
    Mirror {
      readUrl = Optional.of(readUrl.filter(text -> !text.equals("same")).orElse(url));
    }
  }

  @TempDir Path dir;
  private final List<Problem> warnings = new ArrayList<>();

  /** Each item is its host, and its password or else one from the environment. */
  @ParameterizedTest
  @ValueSource(
      strings = {"b:for-b", "b", "c:for-b", "c", "b a", "b:for-b a:for-a", "z a b", "a z b", "b z"})
  void anItemThatMayHaveMovedIsRefused(String items) throws IOException {
    assertRefused(TWO, cluster(items), "N_");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b",
        "a",
        "c:for-a",
        "c d",
        "a b c",
        "c b d",
        "c d e",
        "a:for-a b a:for-a",
        "b:for-a a:for-b",
        "a:for-b b:for-a",
        "a:for-b b:for-b",
        "c:for-a d:for-b e"
      })
  void anItemThatStaysKeepsItsLine(String items) throws IOException {
    Cluster cluster = cluster(items);
    Map<String, String> written = Fixtures.dotenv(omitting(TWO, cluster)).toMap();
    assertThat(written)
        .containsEntry("N_0_HOST", cluster.nodes().get(0).host())
        .containsEntry("N_0_PASSWORD", "for-a")
        .doesNotContainKey("N_2_PASSWORD");
  }

  @Test
  void itemsThatShareTheirSecretMayMove() throws IOException {
    assertThat(omitting(TWO.replace("for-b", "for-a"), cluster("b")))
        .isEqualTo("N_0_HOST=b\nN_0_PASSWORD=for-a\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=${PW_%s}", "=${PW_%s:-}", "=${PW_%s:-dev}", "_FILE=/run/secrets/%s"})
  void aReferenceOrAPathCountsByItsTextNotByWhatItGivesHere(String line) throws IOException {
    String text = "N_0_HOST=a\nN_0_PASSWORD" + line + "\nN_1_HOST=b\nN_1_PASSWORD" + line + "\n";
    assertRefused(text.formatted("A", "B"), cluster("b"), "N_1_PASSWORD");
    assertThat(omitting(text.formatted("A", "A"), cluster("b")))
        .isEqualTo("N_0_HOST=b\nN_0_PASSWORD" + line.formatted("A") + "\n");
  }

  @Test
  void aSharedSecretDoesNotMakeANewKeyAFormerOne() throws IOException {
    String text = TWO.replace("N_0", "T_A").replace("N_1", "T_B").replace("for-b", "for-a");
    assertThat(omitting(text, new Tenants(Map.of("A", node("a:for-a"), "C", node("c:for-a")))))
        .isEqualTo("T_A_HOST=a\nT_A_PASSWORD=for-a\nT_C_HOST=c\n");
  }

  @Test
  void itemsThatOnlyTheirSecretsTellApartMayNot() throws IOException {
    assertRefused(TWO.replace("=b", "=a"), cluster("a:for-b"), "N_1_PASSWORD");
  }

  @Test
  void aGroupDoesNotMoveToAnotherMemberOfItsType() throws IOException {
    String text = TWO.replace("N_0", "P").replace("N_1", "R");
    assertRefused(text, new Pair(node("b:for-b"), Optional.of(node("a:for-a"))), "R_PASSWORD");
    assertRefused(text, new Pair(node("b"), Optional.empty()), "P_PASSWORD");
    assertThat(omitting(text, new Pair(node("b:for-a"), Optional.of(node("b")))))
        .isEqualTo(text.replace("=a", "=b"));
    assertThat(omitting(text, new Pair(node("a:for-b"), Optional.empty())))
        .isEqualTo("P_HOST=a\nP_PASSWORD=for-a\n");
  }

  @Test
  void groupsThatComeToShareAValueHaveNotMoved() throws IOException {
    String text = TWO.replace("N_0", "P").replace("N_1", "R") + "P_PORT=5\n";
    Node replica = new Node("d", 6, Secret.of("live"));
    assertThat(omitting(text, new Pair(node("c"), Optional.of(replica))))
        .contains("P_HOST=c\nP_PASSWORD=for-a\nR_HOST=d\nR_PASSWORD=for-b\n");
  }

  @Test
  void anItemDoesNotMoveToAnotherList() throws IOException {
    String pools = TWO.replace("N_0", "A_0").replace("N_1", "N_0");
    assertRefused(pools, new Pools(List.of(node("b")), List.of(node("a"))), "A_0_PASSWORD");
    assertRefused(pools, new Pools(cluster("a b").nodes(), List.of()), "N_0_PASSWORD");
    String regions = "R_0_N_0_HOST=c\nR_0_N_0_PASSWORD=for-c\n" + TWO.replace("N_", "R_1_N_");
    assertRefused(regions, new Regions(List.of(cluster("b"), cluster("a"))), "R_1_N_1_PASSWORD");
  }

  @Test
  void anItemThatMovesAndIsEditedInheritsNoSecret() throws IOException {
    String text = "N_0_HOST=a\nN_0_PASSWORD=for-a\nN_1_HOST=b\nN_1_PORT=2\n";
    Open moved = new Open("b", 1, Optional.empty());
    assertRefused(text, new Opens(List.of(moved)), "N_0_PASSWORD");
    Open added = new Open("c", 1, Optional.empty());
    assertRefused(text, new Opens(List.of(moved, added)), "N_0_PASSWORD");
  }

  @Test
  void aRenamedKeyDoesNotLoseItsSecret() throws IOException {
    String text = "T_EU_HOST=a\nT_EU_PASSWORD=for-a\n";
    assertRefused(text, new Tenants(Map.of("US", node("a"))), "T_EU_PASSWORD");
    assertRefused(text, new Tenants(Map.of("US", node("c:for-a"))), "T_EU_PASSWORD");
    assertThat(omitting(text, new Tenants(Map.of("US", node("c"))))).isEqualTo("T_US_HOST=c\n");
  }

  @Test
  void aFileStaysWithItsItemUnderNoOption() throws IOException {
    String text = "";
    for (int i = 0; i < 2; i++) {
      Path cert = Files.writeString(dir.resolve("cert" + i), "pem" + i);
      text += "S_%d_HOST=h\nS_%d_CERT='%s'\n".formatted(i, i, cert);
    }
    Sites sites = EnvBinder.bind(Sites.class, Sources.file(TestFiles.writePrivately(path(), text)));
    assertThat(
            refused(() -> EnvBinder.marshalToFile(path(), new Sites(sites.sites().subList(1, 2)))))
        .hasMessageContaining("S_1_CERT");
    EnvBinder.marshalToFile(path(), sites);
    assertThat(path()).hasContent(text);
  }

  @Test
  void aVariantInheritsNoSecret() throws IOException {
    String text = "L_TYPE=ldap\nL_PASSWORD=for-ldap\n";
    assertRefused(text, new Gate(new Radius(Secret.of("other"))), "L_PASSWORD");
    assertThat(omitting(text, new Gate(new Ldap(Secret.of("other"))))).isEqualTo(text);
    assertThat(omitting(text + "L_TOKEN=ready\n", new Gate(new Oidc(Secret.of("other")))))
        .isEqualTo("L_TYPE=oidc\nL_TOKEN=ready\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pg://u:for-a@b@db/x",
        "pg://u:for-a%40b@db/x?user=me@h",
        "redis://:for-a%40b@db",
        "jdbc:pg://db/x?user=u&password=for-a%40b&ssl",
        "jdbc:sqlserver://db;password=for-a@b",
        "jdbc:sqlserver://db;password={for-a@b};encrypt=true",
        "-Xmx1g -Durl=jdbc:pg://db/x?password=for-a%40b",
        "Server=db;Pwd={for-a@b}",
        "host=db password=\"for-a@b\" user=u",
        "jdbc:oracle:thin:u/\"for-a@b\"@db:1521/x",
        "pg://u:other@a,pg://u:for-a%40b@b",
        "u:for-a@b@tcp(db)/x"
      })
  void anOmittedSecretIsNoUrlsPassword(String url) throws IOException {
    Db db = new Db(url, Secret.of("for-a@b"));
    assertRefused("", db, "PASSWORD");
    assertThat(refused(() -> EnvBinder.of(Db.class).omitSecrets().marshal(db)))
        .hasMessageNotContaining("for-");
    assertThat(omitting("URL='" + url + "'", db)).isEqualTo("URL='" + url + "'");
  }

  @Test
  void aUrlThatMerelyLooksLikeTheSecretIsWritten() throws IOException {
    assertThat(omitting("", new Db("pg://shop@shop:5432/shop", Secret.of("shop"))))
        .isEqualTo("URL=pg://shop@shop:5432/shop\n");
  }

  @Test
  void aLineOfAnOmittedSecretFollowsItsOtherParts() throws IOException {
    String rest = "PASSWORD=dev\nURL=pg://u:${PASSWORD}@${HOST}\n";
    assertThat(omitting("HOST=a\n" + rest, new Parts("b", Secret.of("live"), "pg://u:live@b")))
        .isEqualTo("HOST=b\n" + rest);
    // The secret has no line, so that the one which refers to it is faulty here.
    String header = "HOST=a\nURL=key-${PASSWORD}\n";
    assertThat(omitting(header, new Parts("a", Secret.of("live"), "key-live"))).isEqualTo(header);
    Tagged untagged = new Tagged(Optional.empty(), Secret.of("for-a"), "t/for-a");
    assertRefused("TAG=t\nPASSWORD=dev\nHEADER=${TAG}/${PASSWORD}\n", untagged, "HEADER");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSecretThatIsNewToAPublicFileWarns() throws IOException {
    String text = "URL=pg://u:old@a\nAPI_TOKEN=t\nMAX_TOKENS=1\n";
    Binder<Plain> binder = EnvBinder.of(Plain.class).onWarning(warnings::add);
    for (String url : List.of("pg://u:old@b", "ssh://git@b:22/x", "http://b:80/a@b?lang=en")) {
      binder.marshalToFile(TestFiles.writePublicly(path(), text), new Plain(url, "t", 2));
    }
    Plain rotated = new Plain("pg://u:for-a@a", "for-b", 2);
    binder.marshalToFile(TestFiles.writePrivately(path(), text), rotated);
    assertThat(warnings).isEmpty();

    binder.marshalToFile(TestFiles.writePublicly(path(), text), rotated);
    assertThat(warnings).extracting(Problem::name).containsExactly("URL", "API_TOKEN");
    assertThat(warnings.toString()).contains("chmod 600").doesNotContain("for-");
  }

  @Test
  void aLineThatAnotherNeedsIsNotRemoved() throws IOException {
    Cdn none = new Cdn(Optional.empty());
    assertRefused("CDN_HOST=c\nASSETS=//${CDN_HOST}/a\n", none, "ASSETS");
    String tolerant = "ASSETS=//${CDN_HOST:-here}/a\nTHEIRS=$(x)\n";
    assertThat(omitting("CDN_HOST=c\n" + tolerant, none)).isEqualTo(tolerant);
  }

  @Test
  void valuesAreComparedAsTheirTypeLeavesThem() throws IOException {
    Set<String> tags = Set.of("c", "a", "b");
    assertThat(omitting("TAGS=b,c,a\n", new Sorted(tags, Secret.of("k"))))
        .isEqualTo("TAGS=b,c,a\n");
    assertThat(omitting("TAGS=b,c,a\n", new Copied(tags))).isEqualTo("TAGS=b,c,a\n");
    assertThat(omitting("TAGS=b\n", new Copied(tags))).isEqualTo("TAGS=a,b,c\n");
    assertThat(omitting("URL=a\nREAD_URL=same\n", new Mirror("a", Optional.empty())))
        .isEqualTo("URL=a\nREAD_URL=same\n");
    assertThat(omitting("URL=a\nREAD_URL=same\n", new Mirror("b", Optional.of("a"))))
        .isEqualTo("URL=b\nREAD_URL=a\n");
  }

  @Test
  void onlyAnOrderOfItsOwnCounts() throws IOException {
    String text = "TAGS=b,a\nLIMITS=y=2,x=1\n";
    Map<String, Integer> limits = Map.of("x", 1, "y", 2);
    assertThat(omitting(text, new Loose(Set.of("a", "b"), limits))).isEqualTo(text);
    assertThat(omitting(text, new Loose(new TreeSet<>(Set.of("a", "b")), new TreeMap<>(limits))))
        .isEqualTo("TAGS=a,b\nLIMITS=x=1,y=2\n");
    Tenants tenants = new Tenants(Map.of("C", node("c"), "A", node("a"), "B", node("b")));
    assertThat(omitting("", tenants)).isEqualTo("T_A_HOST=a\nT_B_HOST=b\nT_C_HOST=c\n");
  }

  private void assertRefused(String text, Object config, String named) throws IOException {
    assertThat(refused(() -> omitting(text, config)))
        .hasMessageContaining(named)
        .hasMessageNotContaining("for-");
    assertThat(Files.readString(path())).isEqualTo(text);
  }

  @SuppressWarnings("unchecked")
  private String omitting(String text, Object config) throws IOException {
    Binder<Object> binder = (Binder<Object>) EnvBinder.of(config.getClass());
    binder
        .omitSecrets()
        .omitDefaults()
        .marshalToFile(TestFiles.writePrivately(path(), text), config);
    return Files.readString(path());
  }

  private static Cluster cluster(String items) {
    return new Cluster(Stream.of(items.split(" ")).map(LineOwnersTest::node).toList());
  }

  private static Node node(String item) {
    String[] parts = item.split(":", -1);
    return new Node(parts[0], 1, Secret.of(parts.length > 1 ? parts[1] : "live-" + parts[0]));
  }

  private Path path() {
    return dir.resolve(".env");
  }
}
