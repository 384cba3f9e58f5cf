package dev.envbinder.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Secrecy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "DB_PASSWORD",
        "PGPASSWORD",
        "apiKey",
        "APIKEY",
        "db.pass",
        "DB_PWD",
        "TOKEN2",
        "JWT_SECRET",
        "REDIS_AUTH",
        "AWS_CREDENTIALS"
      })
  void aNameLooksSecret(String name) {
    assertThat(Masking.looksSecret(name)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PORT",
        "PWD",
        "KEYCLOAK_URL",
        "AUTHOR",
        "PASSIVE_MODE",
        "SHIPPING",
        "BYPASS",
        "AUTH_MODE",
        ""
      })
  void aNameLooksPlain(String name) {
    assertThat(Masking.looksSecret(name)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pg://db:5432/shop                     | pg://db:5432/shop
          http://[::1]:80/                      | http://[::1]:80/
          ops@example.com                       | ops@example.com
          pg://me:pw@my_db/a b                  | pg://****@my_db/a b
          pg://me:p/w@x@db                      | pg://****@db
          pg://me:p?w@db                        | pg://****
          pg://me:pw                            | pg://****
          https://token@host                    | https://****@host
          https://host/?sig=abc                 | https://host/?****
          https://host/?to=a@b&sig=abc          | https://****
          https://host/#access=abc              | https://host/#****
          jdbc:sqlserver://db;user=me           | jdbc:sqlserver://db;****
          jdbc:oracle:thin:me/pw@db             | ****@db
          me:pw@db:5432                         | ****@db:5432
          host/path?sig=abc                     | host/path?****
          a://u:p@one,b://u:q@two               | a://****@two
          Server=db;Password=pw                 | Server=db;Password=****
          {"user": "me", "token": "abc"}        | {"user": "me", "token":****
          """)
  void hidesCredentialsAndQueries(String text, String shown) {
    assertThat(Masking.mask(text, false)).isEqualTo(shown);
  }

  @Test
  void aPathToASecretIsNoSecret() {
    assertThat(List.of("/run/tls.key", "./k", "certs/tls.pem", "C:\\k"))
        .noneMatch(text -> Secrecy.isSecretByName(List.of("KEY_FILE"), text, Converted.ANYTHING));
    assertThat(List.of("hunter2", "/q+Zk=", ".hunter2", "eyJh.eyJz.SflKxw"))
        .allMatch(text -> Secrecy.isSecretByName(List.of("KEY_FILE"), text, Converted.ANYTHING));
    assertThat(Secrecy.isSecretByName(List.of("KEY"), "/run/tls.key", Converted.ANYTHING)).isTrue();
    assertThat(Masking.mask("-----BEGIN PRIVATE KEY-----\nMIIE", false))
        .isEqualTo("-----BEGIN PRIVATE KEY-----****");
  }

  @Test
  void showsOneBoundedLine() {
    assertThat(Masking.show("a\nb\u001b[2J\u202e\u00a0", false))
        .isEqualTo("a\\nb\\u001b[2J\\u202e\\u00a0");
    assertThat(Masking.show("x".repeat(4 << 20), false)).hasSize(203);
    assertThat(Masking.show("anything", true)).isEqualTo("****");
  }

  @Test
  void scrubsPiecesInAnyCase() {
    List<String> secrets = List.of("Correct-Horse", "42");
    assertThat(Masking.scrub("bad CORRECT, rse and 42 near 'or'", secrets))
        .isEqualTo("bad ****, rse and **** near '****'");
    assertThat(Masking.scrub("bad u:horse%21", secrets)).isEqualTo("bad ****");
    assertThat(Masking.scrub("min exceeds max", secrets)).isEqualTo("min exceeds max");
  }
}
