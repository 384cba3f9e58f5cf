package dev.envbinder.spring;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.RandomValuePropertySource;
import org.springframework.core.env.PropertySource;

/** A property source that answers only when it is asked for a key, as JNDI does. */
final class UnlistedSource implements Source {
  /** Each underscore doubles the spellings, so only the last ones are tried as dashes. */
  private static final int MOST_DASHES = 5;

  private final PropertySource<?> source;

  UnlistedSource(PropertySource<?> source) {
    this.source = source;
  }

  @Override
  public @Nullable String get(String name) {
    // It has a value for every key under "random.", and RANDOM_SEED is not meant to get one.
    for (String key : source instanceof RandomValuePropertySource ? List.of(name) : keysOf(name)) {
      try {
        Object value = source.getProperty(key);
        if (value != null) {
          return value.toString();
        }
      } catch (RuntimeException e) {
        throw new EnvException(
            Problem.of(Problem.Kind.UNREADABLE, name, ListedProperties.faultOf(e))
                .withOrigin(origin(name)));
      }
    }
    return null;
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public Origin origin(String name) {
    return Origin.of(source.getName());
  }

  @Override
  public String toString() {
    return source.getName();
  }

  /** Returns the name, and then each key that it may stand for, such as {@code shop.pool-size}. */
  private static List<String> keysOf(String name) {
    List<String> keys = new ArrayList<>(List.of(name));
    if (name.equals(name.toUpperCase(Locale.ROOT))) {
      String dotted =
          name.toLowerCase(Locale.ROOT).replaceAll("_(\\d+)(?=_|$)", "[$1]").replace('_', '.');
      keys.add(dotted);
      int dot = dotted.lastIndexOf('.');
      for (int i = 0; i < MOST_DASHES && dot > 0; i++, dot = dotted.lastIndexOf('.', dot - 1)) {
        for (String key : List.copyOf(keys.subList(1, keys.size()))) {
          keys.add(key.substring(0, dot) + '-' + key.substring(dot + 1));
        }
      }
    }
    return keys;
  }
}
