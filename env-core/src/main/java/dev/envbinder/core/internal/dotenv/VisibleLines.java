package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file as one value's references see it: all of another file, and its own up to its line. */
final class VisibleLines implements Source {
  /** Stops a walk at a value that is faulty, or that must be settled before its text is known. */
  private static final String UNKNOWN = "?";

  private final Resolver resolver;
  private final int layer;
  private final Value from;

  VisibleLines(Resolver resolver, int layer, Value from) {
    this.resolver = resolver;
    this.layer = layer;
    this.from = from;
  }

  @Nullable Value value(String name) {
    Definitions file = resolver.file(layer);
    int definition =
        layer == from.layer ? file.before(name, file.lines[from.definition]) : file.last(name);
    return definition < 0 ? null : resolver.value(layer, definition, name);
  }

  @Override
  public @Nullable String get(String name) {
    Value value = value(name);
    return value == null ? null : value.settled && value.fault == null ? value.text : UNKNOWN;
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public Origin origin(String name) {
    return Origin.DEFAULT;
  }
}
