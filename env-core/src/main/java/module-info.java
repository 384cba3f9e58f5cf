import org.jspecify.annotations.NullMarked;

/** Sources, stores, {@code .env} files, expansion, converters and the fluent reader. */
@NullMarked
@SuppressWarnings("module") // The friends of the qualified exports are built later.
module dev.envbinder.core {
  requires static org.jspecify;
  requires static com.fasterxml.jackson.databind;
  requires static tools.jackson.databind;
  requires static org.yaml.snakeyaml;

  exports dev.envbinder.core;
  exports dev.envbinder.convert;
  exports dev.envbinder.expand;
  exports dev.envbinder.dotenv;
  exports dev.envbinder.source;
  exports dev.envbinder.store;
  exports dev.envbinder.read;
  exports dev.envbinder.core.internal.lookup to
      dev.envbinder,
      dev.envbinder.spring,
      dev.envbinder.processor,
      dev.envbinder.cli;
  exports dev.envbinder.core.internal.text to
      dev.envbinder,
      dev.envbinder.spring,
      dev.envbinder.processor,
      dev.envbinder.definition,
      dev.envbinder.redis,
      dev.envbinder.cli;
  exports dev.envbinder.core.internal.io to
      dev.envbinder,
      dev.envbinder.spring,
      dev.envbinder.definition,
      dev.envbinder.cli;
  exports dev.envbinder.core.internal.document to
      dev.envbinder.spring;
  exports dev.envbinder.core.internal.source to
      dev.envbinder,
      dev.envbinder.spring;
}
