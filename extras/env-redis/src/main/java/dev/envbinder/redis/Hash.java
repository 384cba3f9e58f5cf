package dev.envbinder.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.text.Escapes;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The stored format, and the fields of a hash at one time. Immutable. */
final class Hash implements Source {
  /**
   * Before a name, the field that lists the variables its value was built from, so that a value
   * which holds a secret stays masked on every machine. No variable's name starts this way.
   */
  static final String REFERENCES = "=";

  /** Among those names, says that the value is from a place for secrets. Any release masks it. */
  private static final String SECRET_PLACE = "(SECRET)";

  private final Map<String, byte[]> values = new TreeMap<>();
  private final Map<String, byte[]> references = new HashMap<>();
  private final Origin place;

  Hash(Map<byte[], byte[]> fields, Origin place) {
    this.place = place;
    fields.forEach(
        (field, value) -> {
          String name = new String(field, UTF_8);
          if (name.startsWith(REFERENCES)) {
            references.put(name.substring(REFERENCES.length()), value);
          } else {
            values.put(name, value);
          }
        });
  }

  static String references(Origin origin) {
    List<String> names = new ArrayList<>(origin.references());
    if (origin.isSecret()) {
      names.add(SECRET_PLACE);
    }
    return String.join(",", names);
  }

  static Origin origin(Origin place, byte @Nullable [] references) {
    if (references == null) {
      return place;
    }
    Map<String, Origin> referred = new LinkedHashMap<>();
    for (String name : new String(references, UTF_8).split(",", -1)) {
      referred.put(name, place);
    }
    return (referred.remove(SECRET_PLACE) == null ? place : place.asSecret())
        .withReferences(referred);
  }

  static String decode(String name, byte[] value, Origin place) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(value)).toString();
    } catch (CharacterCodingException e) {
      String message = "holds bytes that are not UTF-8; set it again as UTF-8";
      throw new EnvException(Problem.of(Problem.Kind.INVALID, name, message).withOrigin(place));
    }
  }

  @Override
  public @Nullable String get(String name) {
    byte[] value = values.get(name);
    return value == null ? null : decode(name, value, place);
  }

  @Override
  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  @Override
  public Origin origin(String name) {
    return origin(place, references.get(name));
  }

  @Override
  public String toString() {
    return Escapes.oneLine(place.toString());
  }
}
