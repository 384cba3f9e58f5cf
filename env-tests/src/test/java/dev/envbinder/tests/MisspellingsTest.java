package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static dev.envbinder.tests.Fixtures.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A name or a collection that is spelt so that no setting reads it is named with its fix. */
class MisspellingsTest {
  record Options(@Env String options) {}

  record Node(String host, @Env(defaultValue = "1") int weight) {}

  record Lists(@Env(defaultValue = "a") List<String> hosts, @EnvGroup List<Node> nodes) {}

  record Mail(@EnvGroup Map<String, Node> relays) {}

  record Labels(@Env Map<String, String> labels) {}

  record One(@Env(value = "X", defaultValue = "1") int value) {}

  @TempDir Path dir;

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
  void twoKeysNeverMergeIntoOneItem() throws IOException {
    assertThat(problems(Mail.class, yaml("relays:\n  eu-west: {host: a}\n  eu_west: {weight: 2}")))
        .singleElement()
        .asString()
        .contains("a.yaml:3", "eu-west and eu_west");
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

  private Source yaml(String text) throws IOException {
    return Sources.file(Files.writeString(dir.resolve("a.yaml"), text));
  }
}
