package dev.envbinder.core.internal.document;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.Layers;
import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.source.SteadySource;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a placeholder is sought after its stack: the system properties, then the process. */
final class JvmContext implements SteadySource {
  static final JvmContext LIVE = new JvmContext(new SystemProperties(), ProcessSource.CURRENT);

  private final Source properties;
  private final Source process;
  private final Source both;

  private JvmContext(Source properties, Source process) {
    this.properties = properties;
    this.process = process;
    this.both = new Layers(List.of(properties, process));
  }

  /** Returns those of a context's layers that the dialect looks in. */
  static List<Source> layersFor(Dialect dialect, Source context) {
    List<Source> layers = context.layers();
    return dialect == Dialect.EXPANDED ? layers.subList(1, layers.size()) : layers;
  }

  @Override
  public @Nullable String get(String name) {
    return both.get(name);
  }

  @Override
  public Set<String> names() {
    return both.names();
  }

  @Override
  public List<Source> layers() {
    return both.layers();
  }

  @Override
  public Source snapshot() {
    return new JvmContext(properties.snapshot(), process.snapshot());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JvmContext context
        && properties.equals(context.properties)
        && process.equals(context.process);
  }

  @Override
  public int hashCode() {
    return Objects.hash(properties, process);
  }
}
