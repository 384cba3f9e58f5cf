package dev.envbinder.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function as a source. It cannot be copied, so its snapshot keeps each first answer. */
final class Lookup implements Source {
  private static final Origin ORIGIN = Origin.of("lookup");

  private final Function<? super String, ? extends @Nullable String> function;
  private final @Nullable Map<String, @Nullable String> answers;

  Lookup(Function<? super String, ? extends @Nullable String> function, boolean fixed) {
    this.function = function;
    this.answers = fixed ? new HashMap<>() : null;
  }

  @Override
  public @Nullable String get(String name) {
    if (answers == null) {
      return function.apply(name);
    }
    synchronized (answers) {
      if (!answers.containsKey(name)) {
        answers.put(name, function.apply(name));
      }
      return answers.get(name);
    }
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public Origin origin(String name) {
    return ORIGIN;
  }

  @Override
  public Source snapshot() {
    return answers == null ? new Lookup(function, true) : this;
  }

  @Override
  public String toString() {
    return ORIGIN.toString();
  }
}
