package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;
import static dev.envbinder.tests.Fixtures.vars;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ is a line end, and · a blank. */
class DocumentWarningsTest {
  record Mail(String host) {}

  record Settings(
      Optional<String> value,
      Optional<String> other,
      Optional<Secret<String>> phrase,
      @Env(defaultValue = "") List<String> list,
      @Env(defaultValue = "") Map<String, String> map,
      @EnvGroup Optional<Mail> mail,
      @EnvGroup List<Mail> relays) {}

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          file.yml => value: //${DB_HOST}/x => Sources.applicationFile
          file.yml => value: x${db.host:h} => Sources.applicationFile
          file.yml => value: x${other}¶other: 1 => Sources.applicationFile
          file.yml => list: [a, "x${B:-1}"] => Sources.expandedFile
          file.yml => map: {k: "x${B}"} => Sources.applicationFile
          file.yml => phrase: pa${ZEBRA}word => Sources.applicationFile
          file.json => {"env": {"VALUE": "x${B}"}} => Sources.applicationFile
          file.yml => spring.config.activate.on-profile: a¶value: 1 => one profile
          file.yml => "%prod": {value: 1} => key for a profile
          file.properties => %prod.map.k=1 => key for a profile
          file.properties => %prod.mail.host=h => key for a profile
          file.properties => %prod.relays[0].host=h => key for a profile
          file.yml => env: {OTHER: 1}¶map: {k: 1} => top-level env
          file.yml => env: {OTHER: 1}¶mail: {host: h} => top-level env
          file.properties => list[0]=\\d => backslash
          file.properties => value=a· => ends in a blank
          application.properties => value=a· => ends in a blank
          application.properties => value=1¶%prod.value=2 => Quarkus runs as prod
          application.properties => value=${a.b:1}¶%prod.a.b=2 => Quarkus runs as prod
          application.properties => value=$${other}¶other=1 => $${
          application.properties => value=x${aes-gcm::ZEBRAZEBRA} => handlers
          application.properties => value=${OTHER => never closed
          application.properties => value=@project.version@ => has not replaced
          application.properties => spring.config.import=vault:// => not read here
          application.properties => spring.profiles.include=a => not made active
          application.properties => spring.profiles.active=a¶%a.x=1 => Sources.application
          application.yml => value: 1¶value: 2 => repeats the key on line 1
          """)
  void warnsOnce(String name, String text, String advice) throws IOException {
    List<Problem> warnings = warnings(read(name, text));

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(name + ":", advice)
        .doesNotContain("ZEBRA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          file.yml => value: Hello ${name}, $5 ${value} ${a.b} ${x?y:z}
          file.yml => value: ${ctx:user} ${date:now:yyyy} $${HOME} ${HOME
          file.yml => unread: ${DB_HOST}¶"%prod.unread": 1
          file.yml => value: &v 1¶env: {VALUE: *v}
          file.properties => value=a\\tb\\\\d\\:e\\u00e9\\·¶#---¶other=1
          file.properties => value=1¶#---¶spring.config.activate.on-profile=a¶unread=2
          application.properties => value=${NO_BIND:::1} ${NO_ADDRESS::8080} ${port::80}
          application.properties => %dev.value=1¶%prod.unread=2¶spring.config.import=
          """)
  void leavesLookAlikesInPeace(String name, String text) throws IOException {
    assertThat(warnings(read(name, text))).isEmpty();
  }

  @Test
  void doubtsLatin1OnlyWhereItLooksLikeAnotherEncoding() throws IOException {
    Path file = directory.resolve("a.properties");

    Files.write(file, "value=Größe, coração".getBytes(ISO_8859_1));
    assertThat(warnings(Sources.applicationFile(file))).isEmpty();
    Files.write(file, "value=Привет".getBytes("windows-1251"));
    assertThat(warnings(Sources.applicationFile(file)))
        .singleElement()
        .asString()
        .contains("UTF-8");
  }

  @Test
  void saysNothingOfWhatAHigherLayerOverrides() throws IOException {
    Source file = read("file.yml", "value: ${A}¶'%prod.value': 1");

    assertThat(warnings(Sources.layered(vars("VALUE=1"), file))).isEmpty();
  }

  @Test
  void onlyAWholePlaceholderStopsAStrictBind() throws IOException {
    Binder<Settings> strict = EnvBinder.of(Settings.class).strict().onWarning(warning -> {});

    assertThat(strict.from(read("file.yml", "value: x${A}")).bind().value()).contains("x${A}");
    assertThat(refused(strict.from(read("file.yml", "phrase: ${DB_PASSWORD}"))::bind))
        .hasMessageContaining("DB_PASSWORD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          application.yml => value: x${phrase}¶phrase: hunter2x
          application.yml => phrase: ${other}¶other: hunter2x
          application.yml => value: ${db.password}¶db: {password: hunter2x}
          application.yml => value: ${NO_PASSWORD:hunter2x}
          application.yml => list: ["${phrase}"]¶phrase: hunter2x
          application.yml => map: {k: "${phrase}"}¶phrase: hunter2x
          application.yml => value: ${tokens[0]}¶tokens: [hunter2x]
          application.yml => phrase: &s ${NO_S:hunter2x}¶value: *s
          application.yml => "%dev.password": &s hunter2x¶value: *s
          file.yml => other: &s hunter2x¶phrase: *s¶value: *s
          file.yml => phrase: &s hunter2x¶list: [*s]¶map: {k: *s}
          file.yml => secret: &s {host: hunter2x}¶mail: {<<: *s}
          file.yml => password: &s hunter2x¶env: {VALUE: *s}
          """)
  void whatIsMadeOfASecretIsMasked(String name, String text) throws IOException {
    assertThat(EnvBinder.of(Settings.class).from(read(name, text)).explain())
        .contains("****")
        .doesNotContain("hunter2x");
  }

  private static List<Problem> warnings(Source source) {
    List<Problem> warnings = new ArrayList<>();
    EnvBinder.of(Settings.class).from(source).onWarning(warnings::add).bind();
    return warnings;
  }

  private Source read(String name, String text) throws IOException {
    Path file =
        Files.writeString(directory.resolve(name), text.replace('¶', '\n').replace('·', ' '));
    return name.startsWith("file") ? Sources.file(file) : Sources.applicationFile(file);
  }
}
