import org.jspecify.annotations.NullMarked;

/** A store in Redis, for a fleet that shares its configuration. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Jedis fixes its name.
module dev.envbinder.redis {
  requires static org.jspecify;
  requires transitive dev.envbinder.core;
  requires transitive redis.clients.jedis;

  exports dev.envbinder.redis;
}
