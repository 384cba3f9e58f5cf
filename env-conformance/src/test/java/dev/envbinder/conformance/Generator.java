package dev.envbinder.conformance;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Makes keys, values and environments at random, in which placeholders often hit and often miss.
 */
final class Generator {
  static final String FAULT = "<fault>";
  static final List<String> KEYS =
      List.of("db.host", "db.port", "db.pool-size", "shop.name", "shop.mail.from", "title");

  private static final List<String> VARIABLES = List.of("GIVEN_A", "GIVEN_B", "NEVER_SET");

  final Random random;
  private final List<String> texts;

  Generator(long seed, String... texts) {
    // Neighbouring seeds would otherwise start alike.
    this.random = new Random(new Random(seed).nextLong());
    this.texts = List.of(texts);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> List<T> some(List<T> choices) {
    List<T> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, random.nextInt(choices.size() + 1));
  }

  Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>();
    for (String name : some(List.of("GIVEN_A", "GIVEN_B", "DB_PORT"))) {
      environment.put(name, "of-" + name.toLowerCase(Locale.ROOT));
    }
    return environment;
  }

  String value(int depth) {
    StringBuilder value = new StringBuilder();
    for (int parts = 1 + random.nextInt(2); parts > 0; parts--) {
      if (depth == 2 || random.nextInt(5) < 3) {
        value.append(pick(texts));
      } else {
        String fallback = random.nextInt(4) == 0 ? "" : ":" + value(depth + 1);
        value.append("${").append(pick(random.nextBoolean() ? KEYS : VARIABLES));
        value.append(fallback).append('}');
      }
    }
    return value.toString();
  }

  static Source under(Map<String, String> environment, Source file) {
    return Sources.layered(Sources.of(environment), file);
  }

  /** Returns the key's text, which is empty if it is unset. */
  static String read(Source source, String key) {
    try {
      String text = source.get(key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"));
      return text == null ? "" : text;
    } catch (EnvException e) {
      return FAULT;
    }
  }
}
