package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON Schema lets through all that a bind accepts. */
class SchemaAgreementTest {
  record Upstream(
      @Env(defaultValue = "1") int timeout,
      @Env(defaultValue = "1s") Duration readTimeout,
      @Env(defaultValue = "1s") Duration idleTimeout) {}

  record Gateway(
      @Env int port,
      @Env(defaultValue = "a") List<String> hosts,
      @Env(defaultValue = "4") int workers,
      @Env(value = "UP_ALL_TIMEOUT", defaultValue = "off") String overall,
      @EnvGroup Map<String, Upstream> up) {}

  record Narrow(@EnvGroup Map<String, Upstream> up, @Env int port) {}

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Gateway | "PORT": 1, "HOSTS": ["a", "b"]                        | true
          Gateway | "PORT": 1, "WORKERS": null, "UP_EU_TIMEOUT": null     | true
          Gateway | "PORT": 1, "UP_ALL_TIMEOUT": "never"                  | true
          Gateway | "PORT": null                                          | false
          Gateway | "PORT": [1]                                           | false
          Narrow  | "PORT": 1, "UP_EU_READ_TIMEOUT": "5s"                 | true
          Narrow  | "PORT": 1, "UP_EU_WEST_IDLE_TIMEOUT": "5s"            | true
          Narrow  | "PORT": 1, "UP_EU_TIMEOUT": "5s"                      | false
          Narrow  | "PORT": 1, "UP_READ_TIMEOUT": "5s"                    | false
          Narrow  | "PORT": 1, "UP_EU_BREAD_TIMEOUT": "5s"                | false
          """)
  void bothGiveTheSameVerdict(String type, String members, boolean valid) throws IOException {
    Binder<?> binder =
        type.equals("Narrow") ? EnvBinder.of(Narrow.class) : EnvBinder.of(Gateway.class);
    String json = "{" + members + "}";
    Source file = Sources.file(Files.writeString(dir.resolve("a.json"), json));
    assertThat(catchThrowable(() -> binder.from(file).bind()) == null).isEqualTo(valid);
    assertThat(binder.jsonSchema()).doesNotContain("(?!");
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(binder.jsonSchema())
                .validate(json, InputFormat.JSON)
                .isEmpty())
        .isEqualTo(valid);
  }
}
