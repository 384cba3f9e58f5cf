package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Edits lists, maps and variants that hold secrets and file contents, under every option. Each
 * write is refused with the file untouched, or leaves no item with another's value and no good line
 * faulty. Every value ends in the number of the item that it belongs to.
 */
class EditLawTest {
  private static final int TRIES = 600;

  sealed interface Login {
    Optional<Secret<String>> password();
  }

  record Ldap(Optional<Secret<String>> password) implements Login {}

  record Radius(Optional<Secret<String>> password) implements Login {}

  record Node(
      String host,
      @Env(defaultValue = "1") int port,
      Optional<Secret<String>> key,
      @Env(as = As.FILE_CONTENTS) Optional<String> cert,
      @EnvGroup("LOGIN_") Login login) {}

  record Fleet(@EnvGroup("N_") List<Node> nodes, @EnvGroup("T_") Map<String, Node> tenants) {}

  @TempDir Path dir;
  private final Random random = new Random(13);
  private final Map<String, String> environment = new HashMap<>();
  private int items;

  /** Whether the edits changed which item, or which variant, is in some place. */
  private boolean moved;

  @Test
  void noWriteMixesUpLosesOrLeaksAValue() throws IOException {
    Path path = TestFiles.writePrivately(dir.resolve(".env"), "");
    int refusals = 0;
    int movesWritten = 0;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      String text = randomFile();
      Files.writeString(path, text);
      Scope scope = Scope.only(Sources.of(environment));
      try (scope) {
        boolean written = tryOneWrite(path, text);
        refusals += written ? 0 : 1;
        movesWritten += written && moved ? 1 : 0;
      } catch (AssertionError e) {
        throw new AssertionError("over\n" + text + environment + "\n" + Files.readString(path), e);
      }
    }
    assertThat(refusals).isBetween(TRIES / 10, TRIES * 2 / 3);
    assertThat(movesWritten).isGreaterThan(TRIES / 20);
  }

  private boolean tryOneWrite(Path path, String text) throws IOException {
    boolean omitSecrets = random.nextBoolean();
    boolean update = random.nextBoolean();
    Binder<Fleet> binder = EnvBinder.of(Fleet.class).onWarning(warning -> {});
    binder = omitSecrets ? binder.omitSecrets() : binder;
    binder = random.nextBoolean() ? binder.omitDefaults() : binder;
    Fleet stored = binder.from(Sources.file(path)).bind();
    Fleet edited = edit(binder.from(Sources.layered(Sources.process(), Sources.file(path))).bind());
    try {
      if (update) {
        binder.update(path, unused -> edited);
      } else {
        binder.marshalToFile(path, edited);
      }
    } catch (EnvException e) {
      assertThat(Files.readString(path)).isEqualTo(text);
      assertThat(e).hasMessageNotContainingAny("live-", "key-", "ldap-", "radius-", "pem-");
      assertThat(moved).as("nothing moved, but %s", e).isTrue();
      return false;
    }
    // This also reads the lines that no setting has.
    Fleet read = binder.from(Sources.of(Sources.file(path).toMap())).bind();
    assertThat(read.nodes()).hasSameSizeAs(edited.nodes());
    assertThat(read.tenants().keySet()).isEqualTo(edited.tenants().keySet());
    for (int i = 0; i < read.nodes().size(); i++) {
      assertOwnValues(read.nodes().get(i), edited.nodes().get(i), stored);
    }
    read.tenants().forEach((key, node) -> assertOwnValues(node, edited.tenants().get(key), stored));
    if (omitSecrets || update) {
      assertThat(Files.readString(path)).doesNotContain("live-");
    } else {
      assertThat(read).isEqualTo(edited);
    }
    return true;
  }

  private static void assertOwnValues(Node read, Node wanted, Fleet stored) {
    String number = numberOf(wanted.host());
    assertThat(read.host()).isEqualTo(wanted.host());
    assertThat(read.port()).isEqualTo(wanted.port());
    assertThat(read.cert()).isEqualTo(wanted.cert());
    assertThat(read.login()).hasSameClassAs(wanted.login());
    String variant = read.login() instanceof Ldap ? "ldap-" : "radius-";
    read.login().password().ifPresent(p -> assertThat(p.reveal()).isEqualTo(variant + number));
    read.key().ifPresent(key -> assertThat(numberOf(key.reveal())).isEqualTo(number));
    Stream.concat(stored.nodes().stream(), stored.tenants().values().stream())
        .filter(old -> numberOf(old.host()).equals(number) && old.key().isPresent())
        .forEach(old -> assertThat(read.key()).as("the key of %s", number).isPresent());
  }

  private String randomFile() throws IOException {
    environment.clear();
    items = 0;
    StringBuilder text = new StringBuilder();
    for (int i = 0, count = random.nextInt(5); i < count; i++) {
      addItem("N_" + i + "_", text);
    }
    for (String key : List.of("EU", "US")) {
      if (random.nextBoolean()) {
        addItem("T_" + key + "_", text);
      }
    }
    return text.toString();
  }

  private void addItem(String prefix, StringBuilder text) throws IOException {
    int number = items++;
    String variant = random.nextBoolean() ? "ldap" : "radius";
    List<String> lines = new ArrayList<>(List.of("HOST=host-" + number, "LOGIN_TYPE=" + variant));
    switch (random.nextInt(4)) {
      case 0 -> lines.add("KEY=key-" + number);
      case 1 -> lines.add("KEY_FILE='" + file("key-" + number) + "'");
      case 2 -> {
        lines.add("KEY=" + (random.nextBoolean() ? "key-" + number : ""));
        environment.put(prefix + "KEY", "live-" + number);
      }
      default -> lines.add("PORT=" + random.nextInt(3));
    }
    if (random.nextInt(4) == 0) {
      lines.add("CERT='" + file("pem-" + number) + "'");
    }
    if (random.nextInt(3) == 0) {
      lines.add("LOGIN_PASSWORD=" + variant + "-" + number);
    }
    lines.forEach(line -> text.append(prefix).append(line).append('\n'));
    if (random.nextInt(8) == 0) {
      text.append("THEIRS_%d=//${%sHOST}\n".formatted(number, prefix));
    }
  }

  /** An item that moves keeps its host: with that changed too, it could be any other. */
  private Fleet edit(Fleet fleet) {
    List<Node> nodes = new ArrayList<>(fleet.nodes());
    Map<String, Node> tenants = new HashMap<>(fleet.tenants());
    moved = random.nextInt(4) > 0;
    if (!moved) {
      nodes.replaceAll(this::changed);
      tenants.replaceAll((key, node) -> changed(node));
      return new Fleet(nodes, tenants);
    }
    int at = random.nextInt(nodes.size() + 1);
    boolean exists = at < nodes.size();
    switch (random.nextInt(8)) {
      case 0 -> Collections.shuffle(nodes, random);
      case 1 -> nodes.add(at, newNode());
      case 2 -> nodes.subList(at, exists ? at + 1 : at).clear();
      case 3 -> nodes.subList(at, exists ? at + 1 : at).replaceAll(EditLawTest::otherVariant);
      case 4 -> tenants.computeIfAbsent("ASIA", key -> fleet.tenants().get("EU"));
      case 5 -> tenants.replaceAll((key, node) -> other(key, fleet.tenants()));
      case 6 -> {
        if (exists) {
          tenants.computeIfPresent("US", (key, node) -> nodes.set(at, node));
          return new Fleet(nodes, tenants);
        }
      }
      default -> Collections.rotate(nodes, 1);
    }
    if (tenants.containsKey("ASIA") || (random.nextInt(4) == 0 && tenants.size() == 1)) {
      tenants.remove("EU");
    }
    if (random.nextInt(3) == 0) {
      nodes.replaceAll(n -> new Node(n.host(), random.nextInt(3), n.key(), n.cert(), n.login()));
    }
    return new Fleet(nodes, tenants);
  }

  private static Node other(String key, Map<String, Node> tenants) {
    return tenants.getOrDefault(key.equals("EU") ? "US" : "EU", tenants.get(key));
  }

  private Node changed(Node node) {
    String host = random.nextBoolean() ? node.host() : "new-" + numberOf(node.host());
    return new Node(host, random.nextInt(3), node.key(), node.cert(), node.login());
  }

  private Node newNode() {
    Optional<Secret<String>> key = Optional.of(Secret.of("key-" + items));
    return new Node("host-" + items, 1, key, Optional.empty(), new Ldap(Optional.empty()));
  }

  private static Node otherVariant(Node node) {
    String number = numberOf(node.host());
    Login login =
        node.login() instanceof Ldap
            ? new Radius(Optional.of(Secret.of("radius-" + number)))
            : new Ldap(Optional.empty());
    return new Node(node.host(), node.port(), node.key(), node.cert(), login);
  }

  private Path file(String content) throws IOException {
    Path file = dir.resolve(content.replace('-', '_'));
    return Files.exists(file) ? file : Files.writeString(file, content);
  }

  private static String numberOf(String value) {
    return value.substring(value.indexOf('-') + 1);
  }
}
