package dev.envbinder.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.Store;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.store.Environment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.UnifiedJedis;

/**
 * The variables of one application, in one Redis hash.
 *
 * <pre>{@code
 * Store shared = RedisStore.of(client, "shop:config");
 * Config config = EnvBinder.bind(Config.class, Sources.layered(Sources.process(), shared));
 * }</pre>
 *
 * <p>Nothing is cached. A {@link #snapshot}, and so a bind, is one round trip, and each write is
 * atomic, so a bind never sees half of a batch. Every method that reaches Redis throws {@link
 * EnvException} if it fails: an outage never reads as "unset".
 *
 * <p>Names are case-sensitive, are listed in alphabetical order, and otherwise follow the rules of
 * {@link Environment}. Every origin is {@code redis:KEY}, where the value can be corrected, and
 * keeps the {@linkplain Origin#references references} of the origin that was written.
 *
 * <p>Thread-safe if the client is, as the pooled, Sentinel and Cluster clients are.
 */
public final class RedisStore implements Store {
  private static final String SET_SCRIPT =
      """
      local hash, mode, required = KEYS[1], ARGV[1], ARGV[2]
      -- Redis undoes nothing, so every check comes before the first change: the type, the user's
      -- rights and free memory. The field '=' belongs to no variable.
      if redis.call('HLEN', hash) == 0 and required == 'true' then return -1 end
      if #ARGV > 2 then
        redis.call('HSET', hash, '=', '')
        redis.call('HDEL', hash, '=')
      end
      if mode == 'replace' then redis.call('DEL', hash) end
      for i = 3, #ARGV, 3 do
        local name, value, references = ARGV[i], ARGV[i + 1], ARGV[i + 2]
        if mode ~= 'absent' or redis.call('HEXISTS', hash, name) == 0 then
          redis.call('HSET', hash, name, value)
          if references == '' then
            redis.call('HDEL', hash, '=' .. name)
          else
            redis.call('HSET', hash, '=' .. name, references)
          end
        end
      end
      return 0
      """;

  private static final String REMOVE_SCRIPT =
      """
      local removed = 0
      for _, name in ipairs(ARGV) do
        removed = removed + redis.call('HDEL', KEYS[1], name)
        redis.call('HDEL', KEYS[1], '=' .. name)
      end
      return removed
      """;

  private final UnifiedJedis client;
  private final byte[] key;
  private final Origin place;
  private final boolean required;

  private RedisStore(UnifiedJedis client, byte[] key, Origin place, boolean required) {
    this.client = Objects.requireNonNull(client, "client");
    this.key = key;
    this.place = place;
    this.required = required;
  }

  /**
   * Returns the store under a key, without contacting Redis. A key that does not exist is an empty
   * store, unless it is {@link #required}. The client stays the caller's to close.
   *
   * @throws IllegalArgumentException if the key is blank
   */
  public static RedisStore of(UnifiedJedis client, String key) {
    if (key.isBlank() || !isText(key)) {
      throw new IllegalArgumentException("The key of the hash must be text that is not blank");
    }
    return new RedisStore(client, key.getBytes(UTF_8), Origin.of("redis:" + key), false);
  }

  /**
   * Returns a store for the same hash, for which a key that does not exist is an {@link
   * EnvException} of kind {@code NOT_FOUND}. So a hash that Redis has evicted does not give way to
   * defaults. Only {@link #replaceAll} creates the key, since a smaller write would hide the loss.
   *
   * <p>Redis has no empty hash: removing the last variable removes the key.
   */
  public RedisStore required() {
    return new RedisStore(client, key, place, true);
  }

  @Override
  public @Nullable String get(String name) {
    if (!canHold(name)) {
      return null;
    }
    byte[] value = read(() -> client.hmget(key, name.getBytes(UTF_8))).get(0);
    if (value == null) {
      // Only the whole hash tells a missing field from a missing key, with a reader's rights.
      return required ? snapshot().get(name) : null;
    }
    return Hash.decode(name, value, place);
  }

  @Override
  public Set<String> names() {
    return snapshot().names();
  }

  @Override
  public Origin origin(String name) {
    byte[] field = (Hash.REFERENCES + name).getBytes(UTF_8);
    return Hash.origin(place, read(() -> client.hmget(key, field)).get(0));
  }

  /** Reads the whole hash. A value that is not UTF-8 fails only when it is asked for. */
  @Override
  public Source snapshot() {
    Map<byte[], byte[]> fields = read(() -> client.hgetAll(key));
    if (required && fields.isEmpty()) {
      throw Failures.ofMissingKey(place);
    }
    return new Hash(fields, place);
  }

  @Override
  public void set(String name, String value) {
    set(name, value, place);
  }

  @Override
  public void set(String name, String value, Origin origin) {
    Environment one = new Environment();
    one.set(name, value, origin);
    setAll(one);
  }

  @Override
  public void setAll(Source source) {
    store("all", source);
  }

  @Override
  public void setAllIfAbsent(Source source) {
    store("absent", source);
  }

  /**
   * Makes the source's variables the only ones, in one atomic step.
   *
   * @throws EnvException if the source has a faulty value, and then nothing has changed
   */
  public void replaceAll(Source source) {
    store("replace", source);
  }

  @Override
  public boolean remove(String name) {
    return canHold(name) && removeAll(List.of(name));
  }

  /** Lists the names, and then removes those that match in one atomic step. */
  @Override
  public boolean removeIf(Predicate<? super String> nameMatches) {
    return removeAll(names().stream().filter(nameMatches).toList());
  }

  @Override
  public void clear() {
    replaceAll(new Environment());
  }

  /** Returns {@code redis:KEY}. */
  @Override
  public String toString() {
    return Escapes.oneLine(place.toString());
  }

  private void store(String mode, Source source) {
    Environment batch = Environment.of(source);
    boolean needsKey = required && !mode.equals("replace");
    List<String> arguments = new ArrayList<>(List.of(mode, String.valueOf(needsKey)));
    List<Problem> problems = new ArrayList<>();
    batch
        .toMap()
        .forEach(
            (name, value) -> {
              Origin origin = batch.origin(name);
              if (!isText(name) || !isText(value)) {
                String message = "holds half of a surrogate pair, which UTF-8 cannot store";
                problems.add(Problem.of(Problem.Kind.INVALID, name, message).withOrigin(origin));
              }
              arguments.addAll(List.of(name, value, Hash.references(origin)));
            });
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot write to " + place, problems);
    }
    if (write(SET_SCRIPT, arguments) < 0) {
      throw Failures.ofMissingKey(place);
    }
  }

  private boolean removeAll(List<String> names) {
    return !names.isEmpty() && write(REMOVE_SCRIPT, names) > 0;
  }

  private <T> T read(Supplier<T> command) {
    try {
      return command.get();
    } catch (RuntimeException e) {
      throw Failures.ofRead(e, place);
    }
  }

  private long write(String script, Collection<String> arguments) {
    List<byte[]> encoded = arguments.stream().map(argument -> argument.getBytes(UTF_8)).toList();
    try {
      return (Long) client.eval(script.getBytes(UTF_8), List.of(key), encoded);
    } catch (RuntimeException e) {
      throw Failures.ofWrite(e, place);
    }
  }

  private static boolean canHold(String name) {
    return !name.startsWith(Hash.REFERENCES) && isText(name);
  }

  private static boolean isText(String text) {
    return UTF_8.newEncoder().canEncode(text);
  }
}
