package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.core.internal.text.Ordering;
import dev.envbinder.core.internal.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A map, as {@code a=1,b=2} or as a JSON object. */
final class Pairs<K, V> implements Converter<Map<K, V>> {
  private static final String KEY = "key in entry ";
  private static final String VALUE = "value in entry ";

  private final Converter<K> keys;
  private final Converter<V> values;
  private final String separator;

  Pairs(Converter<K> keys, Converter<V> values, String separator) {
    if (separator.isEmpty() || separator.contains("=")) {
      throw new IllegalArgumentException("The separator of a map must not be empty or hold =");
    }
    this.keys = keys;
    this.values = values;
    this.separator = separator;
  }

  @Override
  public Map<K, V> parse(String text) {
    List<String> parts = keysAndValues(text);
    Map<K, V> map = new LinkedHashMap<>();
    for (int i = 0; i < parts.size() / 2; i++) {
      K key = Sequence.parsePart(keys, parts.get(2 * i), KEY, i);
      if (map.put(key, Sequence.parsePart(values, parts.get(2 * i + 1), VALUE, i)) != null) {
        throw Refusal.of("has a repeated key, in entry " + (i + 1) + "; give each key once");
      }
    }
    return Collections.unmodifiableMap(map);
  }

  @Override
  public String format(Map<K, V> map) {
    List<String> entries = new ArrayList<>();
    StringJoiner json = new StringJoiner(",", "{", "}");
    boolean simple = true;
    for (K each :
        Ordering.hasOwnOrder(map) ? map.keySet() : SteadyOrder.sort(map.keySet(), keys, KEY)) {
      String key = Sequence.formatPart(keys, each, KEY, entries.size());
      String value = Sequence.formatPart(values, map.get(each), VALUE, entries.size());
      simple &= !key.isEmpty() && !key.contains("=");
      simple &= key.strip().equals(key) && value.strip().equals(value);
      entries.add(key + "=" + value);
      json.add(Escapes.json(key) + ":" + Escapes.json(value));
    }
    simple &= Sequence.canJoin(entries, separator);
    return simple ? String.join(separator, entries) : json.toString();
  }

  @Override
  public boolean isSecret() {
    return keys.isSecret() || values.isSecret();
  }

  private List<String> keysAndValues(String text) {
    String whole = text.strip();
    if (whole.startsWith("{") && (whole.endsWith("}") || whole.startsWith("{\""))) {
      return JsonItems.read(whole, values);
    }
    List<String> parts = new ArrayList<>();
    for (String entry : Sequence.split(text, separator, Converters.string())) {
      int equals = entry.indexOf('=');
      if (equals <= 0) {
        throw Refusal.of(
            "has a bad entry "
                + (parts.size() / 2 + 1)
                + ", which is not key=value (to keep a separator in a value, write"
                + " {\"key\": \"value\"})");
      }
      parts.add(entry.substring(0, equals).strip());
      parts.add(entry.substring(equals + 1).strip());
    }
    return parts;
  }
}
