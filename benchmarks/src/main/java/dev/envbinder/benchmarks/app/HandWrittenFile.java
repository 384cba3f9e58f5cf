package dev.envbinder.benchmarks.app;

import static dev.envbinder.benchmarks.app.HandWritten.check;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** {@link HandWritten} over {@code ./.env}, with the five rules of {@link CheckedSettings}. */
final class HandWrittenFile {
  private HandWrittenFile() {}

  static Settings load() throws IOException {
    Map<String, String> variables;
    try (InputStream in = new FileInputStream(".env")) {
      variables = parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
    Settings settings = HandWritten.bind(variables);
    check(!settings.name().isBlank(), "SHOP_NAME is blank");
    check(settings.databasePassword().length() >= 12, "SHOP_DATABASE_PASSWORD is too short");
    check(settings.port() <= 65535, "SHOP_PORT is above 65535");
    check(settings.workers() >= 1, "SHOP_WORKERS is below 1");
    check(settings.maxUploadBytes() > 0, "SHOP_MAX_UPLOAD_BYTES is not positive");
    return settings;
  }

  private static Map<String, String> parse(String text) {
    Map<String, String> variables = new HashMap<>();
    for (String line : text.split("\n", -1)) {
      if (line.isEmpty() || line.charAt(0) == '#') {
        continue;
      }
      int equals = line.indexOf('=');
      String name = line.substring(0, equals);
      String override = System.getenv(name);
      variables.put(
          name, override != null ? override : expand(line.substring(equals + 1), variables));
    }
    return variables;
  }

  private static String expand(String value, Map<String, String> earlier) {
    boolean quoted = value.startsWith("\"");
    int from = quoted ? 1 : 0;
    StringBuilder result = new StringBuilder();
    for (int open = value.indexOf("${"); open >= 0; open = value.indexOf("${", from)) {
      int close = value.indexOf('}', open);
      String name = value.substring(open + 2, close);
      result.append(value, from, open).append(earlier.getOrDefault(name, System.getenv(name)));
      from = close + 1;
    }
    return result.append(value, from, value.length() - (quoted ? 1 : 0)).toString();
  }
}
