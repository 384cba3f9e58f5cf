package dev.envbinder.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.envbinder.core.internal.text.Library;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

class JsonTest {
  record Limit(String route, int rate) {
    Limit {
      if (rate < 0) {
        throw new IllegalArgumentException("rate is negative");
      }
    }
  }

  record Growing(int size) {
    Growing {
      size++;
    }
  }

  record Unreadable(int size) {
    @Override
    public int size() {
      throw new IllegalStateException();
    }
  }

  @Test
  void refusesToWriteWhatWouldNotReadBack() {
    Cases.of(Converters.json(Growing.class)).cannotWrite(new Growing(1));
    Cases.of(Converters.json(Unreadable.class)).cannotWrite(new Unreadable(1));
  }

  @Test
  void readsStrictly() {
    Converter<Limit> json = Converters.json(Limit.class);
    Cases.of(json)
        .spells(new Limit("a", 1), "{\"route\":\"a\",\"rate\":1}", " {\"rate\":1,\"route\":\"a\"} ")
        .refuses("does not have", "{\"rate\":1,\"burst\":2}")
        .refuses("well-formed", "{rate:1}", "{\"rate\":1,\"rate\":2}", "{\"rate\":1")
        .refuses("another type", "{\"rate\":1.5}", "{\"rate\":null}", "{\"rate\":\"\"}", "[]", "")
        .refuses("another type", "{\"rate\":1} {}", "{\"rate\":3000000000}", "{}")
        .refuses("null", "null");
    assertThat(Cases.refusal(json, "{\"rate\":true}").detail()).contains("$.rate");
    assertThat(Cases.refusal(json, "{\"rate\":-1}").foreign()).hasMessage("rate is negative");
  }

  @Test
  void refusesNumbersThatDoNotFit() {
    Cases.of(Converters.json(byte[].class)).refuses("JSON", "[200]", "[1000]");
    Cases.of(Converters.json(Byte.class)).spells(Byte.MAX_VALUE, "127").refuses("JSON", "128");
    Cases.of(Converters.json(Number.class))
        .spells(7, "7")
        .spells(0.5, "0.5")
        .refuses("JSON", "1e999");
    Cases.of(Converters.json(Float.class)).spells(0.5f, "0.5").refuses("JSON", "1e39");
    Cases.of(Converters.json(Double.class)).spells(0.5, "0.5").refuses("JSON", "1e999");
    Cases.of(Converters.json(List.class)).refuses("JSON", "[1e999]");
    Cases.of(Converters.json(Object.class)).refuses("JSON", "[".repeat(100_000));
  }

  @Test
  void writesEqualValuesAlike() {
    Converter<Map<String, Set<String>>> json =
        Converters.json(new TypeReference<Map<String, Set<String>>>() {}.getType());
    Cases.of(json)
        .spells(
            Map.of("b", Set.of("z", "y", "x"), "a", Set.of()),
            "{\"a\":[],\"b\":[\"x\",\"y\",\"z\"]}");
    assertThat(json.parse("{\"a\":[\"z\",\"x\"]}").get("a")).containsExactly("z", "x");
    assertThat(json.format(json.parse("{\"a\":[\"z\",\"x\"]}"))).isEqualTo("{\"a\":[\"x\",\"z\"]}");
    Cases.of(Converters.json(Object.class)).cannotWrite(new Object());
    Cases.of(Converters.list(Converters.json(Limit.class)))
        .spells(
            List.of(new Limit("]", 1)),
            "[\"{\\\"route\\\":\\\"]\\\",\\\"rate\\\":1}\"]",
            "[{\"route\":\"]\",\"rate\":1}]");
  }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record For3(int maxRate) {}

  record Holder(Map<String, For3[]> limits) {}

  record For2(com.fasterxml.jackson.databind.JsonNode any, For2 next) {}

  @Test
  void withBothJacksonsATypeGetsTheOneItWasWrittenFor() {
    Cases.of(Converters.json(For3.class)).spells(new For3(1), "{\"max_rate\":1}");
    Holder holder = Converters.json(Holder.class).parse("{\"limits\":{\"a\":[{\"max_rate\":2}]}}");
    assertThat(holder.limits().get("a")).containsExactly(new For3(2));
    assertThat(Converters.json(For2.class).parse("{\"any\":3}").any().asInt()).isEqualTo(3);
  }

  @Test
  void namesTheDependencyWhenJacksonIsAbsent() throws Exception {
    URL classes = Converters.class.getProtectionDomain().getCodeSource().getLocation();
    try (var alone =
        new URLClassLoader(new URL[] {classes}, ClassLoader.getPlatformClassLoader())) {
      Class<?> converters = alone.loadClass(Converters.class.getName());
      Object json = converters.getMethod("json", Class.class).invoke(null, Map.class);
      var parse = alone.loadClass(Converter.class.getName()).getMethod("parse", String.class);
      assertThatThrownBy(() -> parse.invoke(json, "{}"))
          .cause()
          .hasMessageContaining(Library.JACKSON.advice());
    }
  }
}
