package dev.envbinder.benchmarks.app;

import dev.envbinder.EnvBinder;
import dev.envbinder.source.Sources;
import java.nio.file.Path;

/** Apart from {@link Boot}, which also runs on releases that lack these sources. */
final class WithEnvBinderYaml {
  private WithEnvBinderYaml() {}

  static Service fromFile(String profile) {
    return EnvBinder.bind(
        Service.class,
        Sources.layered(
            Sources.process(), Sources.applicationFile(Path.of("application.yaml"), profile)));
  }

  static Service fromStack(String profile) {
    return EnvBinder.bind(Service.class, Sources.application(profile));
  }
}
