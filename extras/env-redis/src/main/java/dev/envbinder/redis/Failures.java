package dev.envbinder.redis;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import redis.clients.jedis.exceptions.JedisDataException;

/**
 * Words the client's failures afresh. Redis quotes the arguments of a command that it rejects, and
 * a client may quote its URL, so their messages are neither repeated nor chained.
 */
final class Failures {
  private static final int DEEPEST_CAUSE = 8;
  private static final String SIGN_IN = "Redis refused the client's credentials, or it has none";
  private static final String DENIED = "the Redis user may not use this key or command";
  private static final String OTHER_NODE = "the key is on another node; use a Cluster client";

  /** A script's error has the code in the middle of its text before Redis 7. */
  private static final List<Map.Entry<String, String>> REASONS =
      List.of(
          Map.entry("unknown command", "this Redis lacks a command that the store needs"),
          Map.entry("protected mode", "Redis is in protected mode, and serves only its own host"),
          Map.entry("WRONGTYPE", "the key holds something other than a hash; choose another key"),
          Map.entry("NOAUTH", SIGN_IN),
          Map.entry("WRONGPASS", SIGN_IN),
          Map.entry("NOPERM", DENIED),
          Map.entry("user executing the script", DENIED),
          Map.entry("ACL failure in script", DENIED),
          Map.entry("not allowed from script", "this Redis forbids a command that the store needs"),
          Map.entry("NOREPLICAS", "Redis has too few replicas in reach (min-replicas-to-write)"),
          Map.entry("MASTERDOWN", "this Redis is a replica that has lost its primary"),
          Map.entry("READONLY", "this Redis is a read-only replica; connect to the primary"),
          Map.entry("OOM ", "Redis is out of memory"),
          Map.entry("MISCONF", "Redis cannot save to disk, and so refuses writes"),
          Map.entry("LOADING", "Redis is still loading its data; try again"),
          Map.entry("BUSY", "Redis is busy with a script; try again"),
          Map.entry("CLUSTERDOWN", "the Redis cluster is down"),
          Map.entry("TRYAGAIN", "the Redis cluster is moving the key; try again"),
          Map.entry("MOVED", OTHER_NODE),
          Map.entry("ASK ", OTHER_NODE),
          Map.entry("max number of clients", "Redis has too many clients (maxclients)"));

  private Failures() {}

  static EnvException ofRead(RuntimeException failure, Origin place) {
    return report(Problem.Kind.UNREADABLE, "cannot be read: " + reason(failure, ""), place);
  }

  static EnvException ofWrite(RuntimeException failure, Origin place) {
    String reason = reason(failure, ". The write took effect either whole or not at all");
    return report(Problem.Kind.UNWRITABLE, "cannot be written: " + reason, place);
  }

  static EnvException ofMissingKey(Origin place) {
    return report(
        Problem.Kind.NOT_FOUND,
        "does not exist: it was evicted, has expired, or was never loaded. Load it with replaceAll",
        place);
  }

  private static String reason(RuntimeException failure, String ifUnanswered) {
    Throwable root = failure;
    for (int depth = 0; depth < DEEPEST_CAUSE; depth++) {
      if (root instanceof JedisDataException) {
        return refusal(Objects.requireNonNullElse(root.getMessage(), ""));
      }
      // Jedis attaches the reason for a failed connection as a suppressed exception.
      Throwable[] suppressed = root.getSuppressed();
      root =
          Objects.requireNonNullElse(root.getCause(), suppressed.length > 0 ? suppressed[0] : root);
    }
    return "no answer from Redis ("
        + root.getClass().getName()
        + "); check that it is up, and that the client is open and has its address"
        + ifUnanswered;
  }

  private static String refusal(String reply) {
    return REASONS.stream()
        .filter(reason -> reply.contains(reason.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("Redis answered with an error, which is not shown because it may quote a value");
  }

  private static EnvException report(Problem.Kind kind, String message, Origin place) {
    return new EnvException(Problem.of(kind, "", message).withOrigin(place));
  }
}
