package dev.envbinder.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrlDamageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgres://app:p@ss@db:5432/x",
        "postgres://app:@pass@db/x",
        "postgres://app:pass@@db/x",
        "postgres://app:p@s,s@db/x",
        "https://app:p@ss@example.org",
        "redis://:p@ss@my_cache",
        "mongodb://u:p@ss@a:1,b:2/db",
        "smtp://me@example.org:pw@mail:587",
        "postgres://app:123#abc@db:5432/x",
        "postgres://app:#abc@db/x",
        "POSTGRES://app:p@ss#1@db/x",
        "amqp://us#er:pw@broker",
        "wss://app:1#a@example.org",
        "smtp://app:25#a=b@mail",
        "postgres://app:123?abc@db/x",
        "postgres://app:123/abc@db/x",
        "redis://:p@ss/word@cache:6379",
        "mongodb+srv://app:1/2#3@cluster"
      })
  void aRawCharacterInALoginIsRefused(String url) {
    Cases.of(Converters.url()).refuses("percent-encode it", url, " " + url + "\n");
    Cases.of(Converters.relativeUri()).refuses("percent-encode it", url);
    Cases.of(Converters.javaUrl()).refuses("percent-encode it", url);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgres://app:p%40ss%23@db:5432/x",
        "postgres://app:pw@db:5432/x?user=me@server",
        "postgres://db:5432?user=me@server:1",
        "postgres://db:5432/sales@eu",
        "mongodb://u:p%40ss@a:1,b:2/db",
        "mysqlx://u:p@a:1,v:q@b:2/db",
        "ssh://u@a,v@b",
        "nats://u:p@a:4222,nats://u:p@b:4222",
        "redis://:pw@my_cache:6379#primary",
        "redis-sentinel://a:26379/0#me@master",
        "oci://registry:5000/app@sha256:1234",
        "docker://u:p@registry/app@sha256:abc",
        "git+ssh://git@example.org:22/team/app.git@v1.2#egg=app",
        "git+https://example.org:8443#a@b",
        "s3://bucket#me@example.org",
        "redis://[::1]#me@example.org",
        "https://example.org:8443?to=a@example.org",
        "https://u:p@example.org/@scope/name",
        "http://localhost:8080#login=me@example.org",
        "jdbc:oracle:thin:app/pw@//db:1521/x",
        "mailto:a@example.org,b@example.org"
      })
  void anHonestAtIsKept(String url) {
    Cases.of(Converters.url()).spells(URI.create(url), url, " " + url + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:h2:mem:a;INIT=CREATE SCHEMA app",
        "jdbc:sqlserver://db\\main;password={a;b}",
        " JDBC:sqlite:C:\\data\\app.db",
        "jdbc:mysql://db/x?password=100%"
      })
  void jdbcTextThatIsNoUriIsNotToBeEncoded(String text) {
    assertThat(Cases.refusal(Converters.url(), text).complaint())
        .contains("String")
        .doesNotContain("percent");
    Cases.of(Converters.relativeUri()).refuses("String", text);
  }

  @Test
  void otherTextStillIs() {
    Cases.of(Converters.url()).refuses("percent-encode", "https://example.org/jdbc: a");
  }

  @Test
  void aDriveIsNoSchemeWithOrWithoutBlanks() {
    Cases.of(Converters.url())
        .refuses("scheme", "C://data/app", " C://data/app", "c://data/app\n", "D:/data")
        .spells(URI.create("s3://data/app"), "s3://data/app", " s3://data/app");
  }
}
