package dev.envbinder.tests;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Secret;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** A program that uses each optional library, and prints one line for each result. */
public final class LibraryProbe {
  public enum Mode {
    FAST;

    @Override
    public String toString() {
      return "quick";
    }
  }

  public record Limit(String route, @Min(1) int rate, Set<String> tags, Mode mode) {
    public Limit {
      if (rate < 0) {
        throw new IllegalArgumentException("rate is negative");
      }
    }
  }

  public record Renamed(@JsonProperty("max_rate") long maxRate) {}

  public static final class Bean {
    public int zeta = 3;
    public boolean on;
    public final List<Double> weights = new ArrayList<>();
  }

  @EnvConfig
  record Checked(@Email String owner, @Email Secret<String> login, List<@Email String> copies) {}

  @EnvConfig
  record Cascading(@Valid @Env(as = As.JSON) Limit limit) {}

  private LibraryProbe() {}

  public static void main(String[] args) throws IOException {
    files();
    values();
    for (String at : List.of("@", "-")) {
      // A plain address would be accepted without Hibernate Validator.
      String address = "a" + at + "[192.0.2.1]";
      Map<String, String> map = Map.of("OWNER", address, "LOGIN", address, "COPIES", address);
      print("constraint " + at, () -> EnvBinder.bind(Checked.class, map));
    }
    print(
        "constraint inside",
        () -> EnvBinder.bind(Cascading.class, Map.of("LIMIT", "{\"rate\":0}")));
  }

  private static void files() throws IOException {
    file(
        "plain.json",
        "{\"db\": {\n\"port\": 1.10,\n\"on\":\ntrue, \"no\": null},\n\"l\": [\"a\", 1e3]}");
    file("long.json", "{\"" + "k".repeat(60_000) + "\": " + "1".repeat(2000) + "}");
    file("empty.json", "");
    file("open.json", "{\"a\": \n\"b");
    file("comment.json", "{\n// c\n}");
    file("escape.json", "{\"a\": \"C:\\dir\"}");
    file("trailing.json", "{}\n{}");
    file("deep.json", "[".repeat(5000));
    file(
        "plain.yaml",
        """
        # c
        base: &b {port: 010, on: no}
        db:
          <<: *b
          url: pg://h:1/x # c
          none: ~
        text: |
          a
          b
        l: [a:1, 'b''', "\\u0041\\t"]
        """);
    file("long.yaml", "a: " + "x".repeat(3_200_000) + "\n");
    file("tab.yaml", "a:\n\tb: 1\n");
    file("open.yaml", "a: 1\nb: \"c\n");
  }

  private static void values() {
    json(Limit.class, "{\"route\":\"a\",\"rate\":1,\"tags\":[\"z\",\"b\"],\"mode\":\"FAST\"}");
    for (String rate :
        List.of(
            "1.5",
            "null",
            "\"1\"",
            "\"\"",
            "true",
            "3000000000",
            "-1",
            "1,\"rate\":2",
            "1,\"burst\":2",
            "1,\"mode\":0",
            "1,\"mode\":\"quick\"",
            "1,\"route\":7")) {
      json(Limit.class, "{\"rate\":" + rate + "}");
    }
    json(Limit.class, "{}", "{rate:1}", "{\"rate\":1} {}", "null", "");
    json(Renamed.class, "{\"max_rate\":4}", "{\"maxRate\":4}");
    json(
        Bean.class,
        "{\"weights\":[0.5]}",
        "{\"on\":1}",
        "{\"on\":\"true\"}",
        "{\"weights\":[1e999]}",
        "{\"weights\":[\"NaN\"]}");
    json(Map.class, "{\"b\":1.10,\"a\":[12345678901234567890,null]}", "{\"a\":1e999}");
    json(byte[].class, "[1]", "[200]");
    json(float[].class, "[0.1]", "[1e39]");
    json(Object.class, "[".repeat(100_000));
  }

  private static void file(String name, String text) throws IOException {
    Path file = Files.writeString(Path.of(name), text);
    print(
        "file " + name,
        () -> {
          Source source = Sources.file(file);
          List<String> entries = new ArrayList<>();
          for (String key : new TreeSet<>(source.names())) {
            String origin = source.origin(key).toString();
            entries.add(
                brief(key)
                    + "="
                    + brief(source.get(key))
                    + origin.substring(origin.lastIndexOf(':')));
          }
          return entries;
        });
  }

  private static <T> void json(Class<T> type, String... texts) {
    Converter<T> json = Converters.json(type);
    for (String text : texts) {
      print(
          "value " + type.getSimpleName() + " " + brief(text), () -> json.format(json.parse(text)));
    }
  }

  private static String brief(String text) {
    return text == null || text.length() < 80 ? text : text.length() + " characters";
  }

  private static void print(String label, Supplier<?> action) {
    String result;
    try {
      result = action.get().toString();
    } catch (EnvException | IllegalArgumentException e) {
      result = "refused: " + e.getMessage();
    }
    System.out.println("> " + label + " gives " + result.replace("\n", "\\n"));
  }
}
