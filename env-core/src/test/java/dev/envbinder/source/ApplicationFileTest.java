package dev.envbinder.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.store.Environment;
import dev.envbinder.store.Scope;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the comparison with the frameworks' own loaders does not cover. */
class ApplicationFileTest extends DocumentFiles {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          yml => u: ${NO_U:`jdbc:h2:mem`} => {U=jdbc:h2:mem}
          yml => l: ["${NO_A:a\\"}", b] => {L=["a\\"","b"]}
          yml => "%prod": {a: 2, b: {c: 3}}¶a: 1¶"%dev": {a: 4} => {A=2, B_C=3}
          yml => a: 1¶---¶spring: {profiles: dev}¶a: 2¶---¶spring.profiles: prod¶b: 2 => {B=2, A=1}
          yml => a: 1¶---¶spring.profiles: ["!prod", "!eu"]¶a: 2 => {A=1}
          yml => a: {b: 1}¶a: {c: 2}¶d: 1¶d: 2 => {A_C=2, D=2}
          yml => m: {a-b: 1, a.b: 1} => {M_A_B=1}
          yml => m:¶  [a.b]: 1¶  "[/x]": 2 => {M_A_B=1, M_/X=2}
          yml => a: no¶b: 010¶c: 1.10¶d: !!str x¶e: a @b.c@ => {A=no, B=010, C=1.10, D=x, E=a @b.c@}
          yml => n: [{a: 1}, {a: 2}]¶x: 1¶---¶n: [{b: 3}]¶x: => {N_0_B=3}
          yml => a: 1¶---¶spring.config.activate: {on-profile: dev, on-cloud-platform: heroku}¶a: 2 => {A=1}
          json => {"a": "${b.c}", "b": {"c": 1}, "%prod.d": 2} => {D=2, A=1, B_C=1}
          properties => DB_URL=a¶db.url=x${DB_URL}¶port=${PORT}0¶PORT=1 => {DB_URL=xa, PORT=10}
          properties => log."a.b".level=1¶m[c.d]=2 => {LOG_A_B_LEVEL=1, M_C_D=2}
          properties => %dev,prod.a=1¶%a,b,prod.a=2¶%prod.b=3¶%dev,prod.b=4 => {B=3, A=1}
          properties => a=1¶\u00A0¶b=2 => {A=1, B=2}
          """)
  void readsUnderProd(String ending, String text, String expected) throws IOException {
    assertThat(Sources.applicationFile(write("a." + ending, text), "prod").toMap())
        .hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          k: ${NO_SUCH} => ${NO_SUCH}, which is not set
          k: ${k:zebra} => cycle
          k: ${j}¶j: ${k} => cycle
          k: ${j}¶j: ${NO_SUCH} => refers to a faulty value: J
          k: [a, "${NO_SUCH}"] => NO_SUCH
          k: ${random.int(10)} => only the framework
          k: ${random.uuid:zebra} => only the framework
          k: @project.version@ => has not replaced
          k: [@a@, zebra] => has not replaced
          k: !vault zebra => tag
          k: !!binary zebra => tag
          k: {{zebra}} => not text
          """)
  void aBadValueFailsAlone(String text, String cause) throws IOException {
    Source source = application("fine: 1¶" + text);

    assertThat(source.get("FINE")).isEqualTo("1");
    assertThatThrownBy(() -> source.get("K"))
        .isInstanceOf(EnvException.class)
        .hasMessageMatching("K \\(.*a.yml:[23]\\).*")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("zebra");
  }

  @Test
  void keysThatGiveOneNameFailOnlyThatName() throws IOException {
    Source source = application("fine: 1¶poolSize: 1¶pool-size: 2");

    assertThat(source.get("FINE")).isEqualTo("1");
    assertThatThrownBy(() -> source.get("POOL_SIZE")).hasMessageContainingAll("a.yml:3", "line 2");
  }

  @Test
  void aConditionThatCannotBeJudgedFailsWhatItsDocumentSets() throws IOException {
    for (String condition : List.of("on-cloud-platform: kubernetes", "on-profile: ${P}")) {
      Source source = application("a: 1¶b: 1¶---¶spring.config.activate." + condition + "¶a: 2");
      assertThat(source.get("B")).isEqualTo("1");
      assertThatThrownBy(() -> source.get("A")).hasMessageContainingAll("a.yml:5", "line 4");
    }
    for (String malformed : List.of("'a & b | c'", "'(a'", "'a &'", "!a", "a b", "'\"a\"'")) {
      assertThatThrownBy(() -> application("spring.config.activate.on-profile: " + malformed))
          .hasMessageContaining("a.yml:1: has a condition that");
    }
    assertThatThrownBy(() -> application("a: 1", "../x")).hasMessageContaining("profile's name");
  }

  @Test
  void aSecretsOwnTextIsNotQuoted() throws IOException {
    Source source = application("password: pa${zebra}word¶token: ${API_TOKEN}");

    assertThatThrownBy(() -> source.get("PASSWORD")).hasMessageNotContaining("zebra");
    assertThatThrownBy(() -> source.get("TOKEN")).hasMessageContaining("API_TOKEN");
  }

  @Test
  void referencesCrossBetweenDotenvAndDocuments() throws IOException {
    Source dotenv = Sources.file(write(".env", "HOST=h¶URL=//${DB_ADDRESS}¶X=${Y}"));
    Source literal = Sources.file(write("b.yml", "db: {port: 5}"));
    Source stack =
        Sources.layered(dotenv, application("db.address: ${host}:${db.port}¶y: ${X}"), literal);

    for (Source source : List.of(stack, stack.snapshot(), Sources.layered(stack.snapshot()))) {
      assertThat(source.get("URL")).isEqualTo("//h:5");
      assertThat(source.origin("URL").references())
          .containsExactly("DB_ADDRESS", "HOST", "DB_PORT");
      assertThatThrownBy(() -> source.get("X")).hasMessageContaining("cycle");
      assertThatThrownBy(() -> source.get("Y")).hasMessageContaining("cycle");
    }
  }

  @Test
  void aLiveStackFollowsWhatItRefersToAndASnapshotDoesNot() throws IOException {
    Environment store = new Environment();
    Source file = application("a: ${in.store:none} ${in.jvm:none} ${IN_SCOPE:none}");
    Source stack = Sources.layered(store, file);
    Source before = stack.snapshot();
    assertThat(file.get("A")).isEqualTo("none none none");

    store.set("IN_STORE", "1");
    System.setProperty("in.jvm", "2");
    Scope scope = Scope.with(Map.of("IN_SCOPE", "3"));
    try (scope) {
      assertThat(stack.get("A")).isEqualTo("1 2 3");
      assertThat(file.get("A")).isEqualTo("none 2 3");
      assertThat(before.get("A")).isEqualTo("none none none");
    } finally {
      System.clearProperty("in.jvm");
    }
    assertThat(file.get("A")).isEqualTo("none none none");
  }

  @Test
  void theEnvironmentSavesAKeyThatNamesItself() throws IOException {
    Source file = application("MY_PORT: ${MY_PORT}");
    Scope scope = Scope.with(Map.of("MY_PORT", "1"));
    try (scope) {
      assertThat(file.get("MY_PORT")).isEqualTo("1");
    }
  }

  @Test
  void aServiceLinkIsNoPort() throws IOException {
    Source kubernetes = vars("DB_SERVICE_HOST=10.0.0.1", "DB_PORT=tcp://10.0.0.1:5432");

    assertThat(Sources.layered(kubernetes, application("p: ${DB_PORT:1}")).get("P")).isEqualTo("1");
  }

  @Test
  void nullAndEmptyHideTheLayersBelow() throws IOException {
    Source stack =
        Sources.layered(
            application("a:¶b: ${NO_B:}¶n: []"), vars("A=1", "B=1", "N_0_X=1", "N_MAX=1"));

    assertThat(stack.toMap()).isEqualTo(Map.of("B", "", "N", "[]", "N_MAX", "1"));
    assertThat(stack.names()).doesNotContain("A");
  }

  @Test
  void propertiesAreUtf8OrElseLatin1() throws IOException {
    Path file = directory.resolve("a.properties");
    for (Charset charset : List.of(UTF_8, ISO_8859_1)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.writeBytes("# é\n".getBytes(ISO_8859_1));
      bytes.writeBytes("grüße=café\n".getBytes(charset));
      assertThat(Sources.applicationFile(Files.write(file, bytes.toByteArray())).toMap())
          .isEqualTo(Map.of("GRÜSSE", "café"));
    }
    Source windows = Sources.applicationFile(Files.write(file, "a=é\nb=€".getBytes("cp1252")));
    assertThat(windows.get("A")).isEqualTo("é");
    assertThatThrownBy(() -> windows.get("B")).hasMessageContaining("save the file as UTF-8");
  }

  @Test
  void anExpandedFileSeesOnlyVariablesAndKeepsTheirTextAsItIs() throws IOException {
    Path file =
        write("a.yml", "a: ${A1}¶b: ${a:-d}¶c: [${C1}]¶d: ${NO_D:-null}¶e: ${NO_E:zebra}¶${F}: 1");
    Source stack =
        Sources.layered(
            vars("A1=x: 'y' #z${w}", "C1=p, q"), Sources.expandedFile(file), vars("D=1"));

    assertThat(stack.get("A")).isEqualTo("x: 'y' #z${w}");
    assertThat(stack.get("B")).isEqualTo("d");
    assertThat(stack.get("C")).isEqualTo("[\"p\",\"q\"]");
    assertThat(stack.get("D")).isNull();
    assertThat(stack.names()).doesNotContain("D");
    assertThatThrownBy(() -> stack.get("E"))
        .hasMessageContainingAll("NO_E", "after :-")
        .hasMessageNotContaining("zebra");
    assertThatThrownBy(() -> stack.get("${F}")).hasMessageContaining("in its key");
  }

  @Test
  void filesAreLayeredAndTheirFaultsReportedTogether() throws IOException {
    assertThat(Sources.files(write("a.env", "A=${B}"), write("b.yml", "a: 1¶b: 2")).toMap())
        .isEqualTo(Map.of("A", "2", "B", "2"));
    assertThatThrownBy(() -> Sources.files(directory.resolve("no.env"), write("c.yml", "a: [")))
        .hasMessageContainingAll("2 problems", "no.env", "c.yml:1");
  }
}
