package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import dev.envbinder.tests.Fixtures.LocalDisk;
import dev.envbinder.tests.Fixtures.S3;
import dev.envbinder.tests.Fixtures.Storage;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
  record Shop(int port, @Env(defaultValue = "4") @Min(1) int workers, Secret<String> apiKey) {}

  record Site(String host, String url, @Env(fallback = "HOST") Optional<String> mirror) {}

  record Node(String host, Secret<String> password) {}

  record Cluster(@EnvGroup("N_") List<Node> nodes) {}

  record Mail(Optional<String> host, @Env(defaultValue = "25") int port) {}

  record Depot(
      @EnvGroup("S_") Optional<Storage> storage,
      @EnvGroup("M_") Optional<Mail> mail,
      Optional<String> note) {}

  record Alerts(@EnvGroup(enabledBy = "ON") Optional<Mail> mail) {}

  record Routes(@EnvGroup Optional<Mail> out, @EnvGroup Optional<Mail> spare, String region) {
    Routes {
      Optional<String> host = Optional.of(region);
      out = out.or(() -> Optional.of(new Mail(Optional.of("out"), 1)));
      spare = spare.or(() -> Optional.of(new Mail(host, 2)));
    }
  }

  record Tls(@Env(as = As.FILE_CONTENTS) String cert, int size) {}

  record Relays(@EnvGroup("R_") List<Mail> relays, Optional<String> note) {
    Relays {
      relays = relays.isEmpty() ? List.of(new Mail(Optional.of("localhost"), 25)) : relays;
    }
  }

  record Counter(@Env int count) {}

  static final class Mutable {
    @Env Set<String> tags;
    @Env int size;
  }

  /** Counts to fifty, or else stops in its first update until it is killed. */
  static final class Adder {
    public static void main(String[] args) {
      for (int i = 0; i < 50; i++) {
        EnvBinder.of(Counter.class)
            .update(
                Path.of(".env"),
                counter -> {
                  if (args.length > 0) {
                    System.out.println("holding");
                    System.out.println(new Scanner(System.in, StandardCharsets.UTF_8).nextLine());
                  }
                  return new Counter(counter.count() + 1);
                });
      }
    }
  }

  @TempDir Path dir;
  private final List<Problem> warnings = new ArrayList<>();

  @Test
  void writesOnlyWhatChanged() throws IOException {
    write("PORT=1 # mine\nOTHER=$(x)\n");
    Shop now =
        update(binder(Shop.class), s -> new Shop(s.port(), 8, s.apiKey()), "PORT=9", "API_KEY=k");
    assertThat(now).isEqualTo(new Shop(9, 8, Secret.of("k")));
    assertThat(path()).hasContent("PORT=1 # mine\nOTHER=$(x)\nWORKERS=8\n");
    assertThat(warnings).isEmpty();
  }

  @Test
  void noChangeMakesNoFile() {
    update(binder(Shop.class), shop -> shop, "PORT=9", "API_KEY=k");
    assertThat(dir).isEmptyDirectory();
    update(binder(Shop.class), s -> new Shop(9, 2, s.apiKey()), "PORT=9", "API_KEY=k");
    assertThat(path()).hasContent("WORKERS=2\n");
  }

  @Test
  void warnsOfWhatTheEnvironmentShadows() throws IOException {
    write("PORT=1\nAPI_KEY=k\nNOTE=a\n");
    assertThat(update(binder(Shop.class), s -> new Shop(2, 4, s.apiKey()), "PORT=9").port())
        .isEqualTo(2);
    update(binder(Depot.class), d -> new Depot(d.storage(), d.mail(), Optional.empty()), "NOTE=b");
    assertThat(path()).hasContent("PORT=2\nAPI_KEY=k\n");
    assertThat(warnings).extracting(Problem::name).containsExactly("PORT", "NOTE");
    assertThat(warnings).allMatch(warning -> warning.message().contains("environment"));
  }

  @Test
  void ofAGroupThatIsSwitchedOffOnlyTheSwitchIsShadowed() throws IOException {
    write("MAIL_HOST=a\n");
    update(binder(Alerts.class), alerts -> new Alerts(Optional.empty()), "MAIL_ON=true");
    assertThat(path()).hasContent("MAIL_HOST=a\nMAIL_ON=false\n");
    assertThat(warnings).extracting(Problem::name).containsExactly("MAIL_ON");
  }

  @Test
  void ofTheGroupsThatTheTypeSuppliesOnlyTheChangedOneIsWritten() throws IOException {
    write("");
    Optional<Mail> out = Optional.of(new Mail(Optional.of("out"), 9));
    update(binder(Routes.class), r -> new Routes(out, r.spare(), r.region()), "REGION=live");
    assertThat(path()).hasContent("OUT_HOST=out\nOUT_PORT=9\n");
  }

  @Test
  void aLineThatFollowsAChangedOneStaysAndTheResultFollowsToo() throws IOException {
    write("HOST=a\nURL=//${WHO}@${HOST}\n");
    assertThat(update(binder(Site.class), s -> new Site("b", s.url(), s.mirror()), "WHO=me"))
        .isEqualTo(new Site("b", "//me@b", Optional.of("b")));
    assertThat(path()).hasContent("HOST=b\nURL=//${WHO}@${HOST}\n");
  }

  @Test
  void aFailureLeavesTheFileAndNoLock() throws IOException {
    write("PORT=1\nAPI_KEY=k\n");
    assertThat(refused(() -> update(binder(Shop.class), s -> new Shop(2, 0, s.apiKey()))))
        .hasMessageContaining("WORKERS");
    assertThat(refused(() -> update(binder(Shop.class), s -> new Shop(2, 4, null))))
        .hasMessageContaining("API_KEY");
    assertThat(refused(() -> update(binder(Shop.class), s -> s, "PORT=x")))
        .hasMessageContaining("PORT");
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                update(
                    binder(Shop.class),
                    shop -> {
                      throw new IllegalStateException();
                    }));
    assertThat(path()).hasContent("PORT=1\nAPI_KEY=k\n");
    assertThat(dir.toFile().list()).containsExactly(".env");
  }

  @Test
  void seesAChangeMadeInPlace() throws IOException {
    write("TAGS=b,a\nSIZE=01\n");
    update(
        binder(Mutable.class),
        config -> {
          config.tags = Set.of("a", "b");
          config.size++;
          return config;
        });
    assertThat(path()).hasContent("TAGS=b,a\nSIZE=2\n");
  }

  @Test
  void itemsMoveUnlessAValueIsNotTheFilesOwn() throws IOException {
    UnaryOperator<Cluster> dropFirst = c -> new Cluster(c.nodes().subList(1, 2));
    String first = "N_0_HOST=a\nN_0_PASSWORD=for-a\nN_1_HOST=b\n";
    write(first + "N_1_PASSWORD=for-b\n");
    update(binder(Cluster.class), dropFirst);
    assertThat(path()).hasContent("N_0_HOST=b\nN_0_PASSWORD=for-b\n");

    Path stored = Files.writeString(dir.resolve("stored"), "live");
    for (String line : List.of("N_1_PASSWORD=${VAULT}", "N_1_PASSWORD_FILE='" + stored + "'")) {
      write(first + line);
      assertThat(refused(() -> update(binder(Cluster.class), dropFirst, "VAULT=live")))
          .hasMessageContaining("N_1_")
          .hasMessageNotContaining("live");
    }
    write(first);
    refused(() -> update(binder(Cluster.class), dropFirst, "N_1_PASSWORD=live"));
    assertThat(path()).hasContent(first);
  }

  @Test
  void theFilesOwnVariantStaysWhileTheEnvironmentChoosesAnother() throws IOException {
    String text = "S_TYPE=local-disk\nS_ROOT=/a\n";
    write(text);
    update(
        binder(Depot.class),
        d -> new Depot(d.storage(), d.mail(), Optional.of("n")),
        "S_TYPE=s3",
        "S_BUCKET=b");
    assertThat(path()).hasContent(text + "NOTE=n\n");
  }

  @Test
  void variantsAndGroupsComeAndGo() throws IOException {
    write("S_TYPE=local-disk\nS_ROOT=/a\nS_REGION=stale\nM_HOST=h\n");
    Optional<Mail> hostless = Optional.of(new Mail(Optional.empty(), 25));
    for (Depot depot :
        List.of(
            new Depot(Optional.of(new S3("b", Optional.empty())), hostless, Optional.empty()),
            new Depot(Optional.of(new LocalDisk(Path.of("/b"))), hostless, Optional.empty()),
            new Depot(Optional.empty(), Optional.empty(), Optional.empty()))) {
      update(binder(Depot.class), unused -> depot);
      assertThat(EnvBinder.bind(Depot.class, Sources.file(path()))).isEqualTo(depot);
    }
    assertThat(path()).isEmptyFile();
  }

  @Test
  void aGroupThatTheTypeSuppliesIsWrittenWholeOrNotAtAll() {
    update(binder(Relays.class), r -> new Relays(r.relays(), Optional.of("n")));
    assertThat(path()).hasContent("NOTE=n\n");
    update(
        binder(Relays.class),
        r -> new Relays(List.of(new Mail(r.relays().get(0).host(), 26)), r.note()));
    assertThat(path()).hasContent("NOTE=n\nR_0_HOST=localhost\nR_0_PORT=26\n");
  }

  @Test
  void aChangeThatIsNeverWrittenIsNamed() throws IOException {
    Path cert = Files.writeString(dir.resolve("cert"), "pem");
    write("CERT='" + cert + "'\nSIZE=1\nPORT=1\nAPI_KEY=k\n");
    assertThat(update(binder(Tls.class), t -> new Tls(t.cert(), 2))).isEqualTo(new Tls("pem", 2));
    assertThat(refused(() -> update(binder(Tls.class), t -> new Tls("other", 3))))
        .hasMessageContaining("CERT");
    update(binder(Shop.class).omitSecrets(), s -> new Shop(2, 4, Secret.of("new")));
    assertThat(warnings).extracting(Problem::name).containsExactly("API_KEY");
    assertThat(Files.readString(path())).endsWith("SIZE=2\nPORT=2\nAPI_KEY=k\n");
  }

  @Test
  @Timeout(120)
  void processesCountTogetherThoughOneIsKilledInItsUpdate() throws Exception {
    write("COUNT=0\n");
    List<Process> started = new ArrayList<>();
    try {
      started.add(adder("hold"));
      assertThat(started.get(0).inputReader(StandardCharsets.UTF_8).readLine())
          .isEqualTo("holding");
      started.add(adder());
      started.add(adder());
      started.get(0).toHandle().destroyForcibly();
      assertThat(started.get(1).waitFor()).isZero();
      assertThat(started.get(2).waitFor()).isZero();
    } finally {
      started.forEach(Process::destroyForcibly);
    }
    assertThat(path()).hasContent("COUNT=100\n");
    assertThat(dir.toFile().list()).containsExactly(".env");
  }

  private Process adder(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Adder.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(dir.toFile());
    builder.environment().remove("COUNT");
    return builder.start();
  }

  private <T> Binder<T> binder(Class<T> type) {
    return EnvBinder.of(type).onWarning(warnings::add);
  }

  private <T> T update(Binder<T> binder, UnaryOperator<T> change, String... environment) {
    Scope scope = Scope.only(vars(environment));
    try (scope) {
      return binder.update(path(), change);
    }
  }

  private void write(String text) throws IOException {
    TestFiles.writePrivately(path(), text);
  }

  private Path path() {
    return dir.resolve(".env");
  }
}
