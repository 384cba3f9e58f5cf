package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.envbinder.As;
import dev.envbinder.Binder;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.Setting;
import dev.envbinder.core.Secret;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Scope;
import dev.envbinder.tests.Fixtures.App;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescribeTest {
  private static final String HOSTILE =
      "a|b \\| `c` *d* _e_ <b>[f](g) &amp; \"h\" $(i)\nJ=1\r\u2028";

  enum Level {
    INFO,
    FINE_GRAINED
  }

  record Service(
      @Env(as = As.PORT, description = "Where to listen.", deprecated = "HTTP") int port,
      @Env(defaultValue = "4") @Min(1) int workers,
      @Env(defaultValue = "info") Level level,
      @Env(defaultValue = "no") boolean debug,
      Secret<String> phrase,
      @Env(allowEmpty = true, fallback = "CONTACT") @Email Optional<String> sender,
      @EnvGroup("") App app) {}

  record Hostile(
      @Env(defaultValue = HOSTILE, description = HOSTILE) String text,
      @EnvGroup Optional<Inner> inner) {}

  record Inner(@Env(defaultValue = HOSTILE) String text) {}

  record Small(
      @Env(defaultValue = "80", fallback = "HTTP") int port,
      Secret<String> phrase,
      @Env(defaultValue = "") String tag,
      int size) {}

  private final Binder<Service> binder = EnvBinder.of(Service.class);

  @Test
  void settingsListEveryVariable() {
    List<Setting> settings = binder.settings();
    assertThat(settings.subList(0, 6))
        .extracting(
            Setting::name,
            Setting::type,
            Setting::defaultValue,
            Setting::isRequired,
            Setting::isSecret,
            Setting::constraints,
            Setting::choices)
        .containsExactly(
            tuple("PORT", "port", null, true, false, List.of(), List.of()),
            tuple("WORKERS", "int", "4", false, false, List.of("must be at least 1"), List.of()),
            tuple(
                "LEVEL", "Level", "info", false, false, List.of(), List.of("INFO", "FINE_GRAINED")),
            tuple("DEBUG", "boolean", "no", false, false, List.of(), List.of()),
            tuple("PHRASE", "String", null, true, true, List.of(), List.of()),
            tuple("SENDER", "String", null, false, false, List.of("@Email"), List.of()));
    assertThat(settings)
        .extracting(Setting::name, Setting::condition)
        .contains(
            tuple("APP_CACHE_SIZE", "in the optional group APP_CACHE_*"),
            tuple("APP_NODES_<n>_HOST", "for each <n> from 0"),
            tuple("APP_TENANT_<key>_PORT", "for each <key>"),
            tuple("APP_STORAGE_BUCKET", "if APP_STORAGE_TYPE is s3"));
    assertThat(settings.get(0))
        .extracting(Setting::description, Setting::deprecatedNames)
        .containsExactly("Where to listen.", List.of("HTTP"));
    assertThat(settings.get(5).fallbackNames()).containsExactly("CONTACT");
  }

  @Test
  void theExampleBindsOnceItsRequiredValuesAreFilledIn() {
    String example = binder.example();
    assertThat(example)
        .startsWith(
            "# Where to listen.\n# Type: port; required; formerly HTTP\nPORT=\n\n# Type: int; must be at least 1\nWORKERS=4\n");
    assertThat(example).contains("\n# APP_NODES_0_HOST=\n", "\n# APP_CACHE_SIZE=64\n");
    String[] required = {"PORT=1", "PHRASE=p", "APP_DB_HOST=h", "APP_STORAGE_TYPE=memory"};
    assertThat(binder.from(dotenv(example + String.join("\n", required))).strict().bind())
        .isEqualTo(binder.from(vars(required)).bind());
  }

  @Test
  void hostileTextStaysTextInTheExample() {
    assertThat(dotenv(EnvBinder.of(Hostile.class).example()).toMap())
        .containsExactly(Map.entry("TEXT", HOSTILE));
  }

  @Test
  void hostileTextStaysTextInMarkdown() {
    var extensions = List.of(TablesExtension.create());
    String html =
        HtmlRenderer.builder()
            .extensions(extensions)
            .build()
            .render(
                Parser.builder()
                    .extensions(extensions)
                    .build()
                    .parse(EnvBinder.of(Hostile.class).markdown()));
    String shown = "a|b \\| `c` *d* _e_ &lt;b&gt;[f](g) &amp;amp; &quot;h&quot; $(i)";
    assertThat(html)
        .contains(
            "<td><code>" + shown + "\\nJ=1\\r\\u2028</code></td>", "<td>" + shown + " J=1</td>");
    assertThat(html.split("<td>", -1)).hasSize(11);
  }

  @Test
  void theSchemaIsAValidSchema() {
    Schema meta =
        registry().getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(meta.validate(binder.jsonSchema(), InputFormat.JSON)).isEmpty();
    assertThat(meta.validate(EnvBinder.of(Hostile.class).jsonSchema(), InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "PORT": "80"                                 | true
          "HTTP": "80"                                 | true
          "PORT": 80, "WORKERS": "", "DEBUG": true     | true
          "PORT": "1_000", "LEVEL": "Fine-Grained"     | true
          "PORT": "1", "APP_NODES_3_PORT": "2e1"       | true
          "WORKERS": "1"                               | false
          "PORT": "80x"                                | false
          "PORT": 70000                                | false
          "PORT": "1", "WORKERS": 0                    | false
          "PORT": "1", "LEVEL": "loud"                 | false
          "PORT": "1", "DEBUG": "ture"                 | false
          "PORT": "1", "APP_TENANT_EU_PORT": "x"       | false
          """)
  void theSchemaJudgesVariables(String members, boolean valid) {
    String json =
        "{\"PHRASE_FILE\": \"/p\", \"APP_DB_HOST\": \"h\", \"APP_STORAGE_TYPE\": \"s3\", "
            + members
            + "}";
    assertThat(registry().getSchema(binder.jsonSchema()).validate(json, InputFormat.JSON).isEmpty())
        .isEqualTo(valid);
  }

  @Test
  void explainShowsWhatWinsAndWhatIsWrong() {
    assertThat(
            EnvBinder.of(Small.class)
                .from(
                    Sources.layered(
                        vars("HTTP=8x", "PHRASE=a", "TGA=1", "SIZES=1"),
                        dotenv("PORT=81\nPHRASE=b")))
                .explain())
        .isEqualTo(
            """
            VARIABLE  VALUE      ORIGIN       SHADOWS
            PORT      8x         HTTP in map  81 (.env:1), 80 (default)
            PHRASE    ****       map          **** (.env:2)
            TAG       (empty)    default
            SIZE      (not set)

            Cannot bind dev.envbinder.tests.DescribeTest.Small: 2 problems
              HTTP (map): "8x" is not a whole number (digits, with no comma or point)
              SIZE: not set. Did you mean SIZES (map)?
            """);
  }

  @Test
  void explainFollowsTheItemsThatTheSourceHas() {
    try (Scope scope =
        Scope.only(vars("APP_NODES_0_HOST=n", "APP_STORAGE_TYPE=s3", "APP_CACHE_SIEZ=1"))) {
      assertThat(EnvBinder.of(App.class).explain())
          .as("in %s", scope)
          .contains("APP_NODES_0_PORT", "APP_STORAGE_BUCKET", "Warning: APP_CACHE_SIEZ")
          .containsPattern("APP_CACHE_SIZE +\\(not set\\)")
          .doesNotContain("APP_STORAGE_ROOT");
    }
  }

  private static SchemaRegistry registry() {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  }
}
