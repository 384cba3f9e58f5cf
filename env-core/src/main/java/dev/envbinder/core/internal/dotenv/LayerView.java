package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Source;

/** Changes how readers see a layer. References see the layer itself. */
public interface LayerView extends Source {
  Source inner();

  /** Returns the same view of each of another source's layers. */
  Source around(Source other, boolean isSnapshot);
}
