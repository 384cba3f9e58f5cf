package dev.envbinder.read;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.Secrecy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layers that some reads saw, and what is secret in them. Thread-safe. */
final class Snapshot {
  final List<Source> layers;
  private @Nullable Secrecy secrecy;

  Snapshot(List<Source> layers) {
    this.layers = layers;
  }

  synchronized boolean isSecret(List<String> names, Found found, Converted converted) {
    if (secrecy == null) {
      secrecy = new Secrecy(layers);
    }
    return secrecy.isSecret(names, found, converted);
  }
}
