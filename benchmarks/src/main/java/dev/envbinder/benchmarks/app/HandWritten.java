package dev.envbinder.benchmarks.app;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The floor: one class, with no lambda, regex, reflection or concatenation on its way. */
public final class HandWritten {
  private HandWritten() {}

  public static Settings bind(Map<String, String> env) {
    return new Settings(
        required(env, "SHOP_NAME"),
        URI.create(required(env, "SHOP_PAYMENTS_URL")),
        required(env, "SHOP_DATABASE_USER"),
        required(env, "SHOP_DATABASE_PASSWORD"),
        Integer.parseInt(required(env, "SHOP_PORT")),
        Integer.parseInt(required(env, "SHOP_WORKERS")),
        Long.parseLong(required(env, "SHOP_MAX_UPLOAD_BYTES")),
        bool(required(env, "SHOP_TRACING")),
        Double.parseDouble(required(env, "SHOP_SAMPLE_RATE")),
        stage(required(env, "SHOP_STAGE")),
        duration(required(env, "SHOP_READ_TIMEOUT")),
        URI.create(required(env, "SHOP_DATABASE_URL")),
        UUID.fromString(required(env, "SHOP_INSTANCE_ID")),
        Path.of(required(env, "SHOP_DATA_DIRECTORY")),
        list(required(env, "SHOP_ALLOWED_HOSTS")),
        env.getOrDefault("SHOP_CURRENCY", "EUR"),
        Integer.parseInt(env.getOrDefault("SHOP_RETRIES", "3")),
        Long.parseLong(env.getOrDefault("SHOP_CACHE_ENTRIES", "10000")),
        bool(env.getOrDefault("SHOP_MAINTENANCE", "false")),
        duration(env.getOrDefault("SHOP_IDLE_TIMEOUT", "5m")));
  }

  static String required(Map<String, String> env, String name) {
    String value = env.get(name);
    if (value == null) {
      throw new IllegalArgumentException(name + " is not set");
    }
    return value;
  }

  static void check(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }

  static boolean bool(String text) {
    return switch (text) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("Not a boolean: " + text);
    };
  }

  // Enum.valueOf uses reflection, which takes milliseconds to start on later JDKs.
  static Stage stage(String text) {
    for (Stage stage : Stage.values()) {
      if (stage.name().equals(text)) {
        return stage;
      }
    }
    throw new IllegalArgumentException("Not a stage: " + text);
  }

  /** Also serves the libraries that cannot read {@code 30s}. */
  static Duration duration(String text) {
    int last = text.length() - 1;
    long amount = Long.parseLong(text, 0, last, 10);
    return switch (text.charAt(last)) {
      case 's' -> Duration.ofSeconds(amount);
      case 'm' -> Duration.ofMinutes(amount);
      case 'h' -> Duration.ofHours(amount);
      default -> throw new IllegalArgumentException("Not a duration: " + text);
    };
  }

  static List<String> list(String text) {
    // A separator of one plain character needs no regex.
    String[] items = text.split(",", -1);
    for (int i = 0; i < items.length; i++) {
      items[i] = items[i].trim();
    }
    return List.of(items);
  }
}
