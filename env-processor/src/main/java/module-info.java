import org.jspecify.annotations.NullMarked;

/** The annotation processor that checks config types and generates their binders. */
@NullMarked
@SuppressWarnings("requires-automatic")
module dev.envbinder.processor {
  requires com.palantir.javapoet;
  requires dev.envbinder;
  requires java.compiler;
  requires static com.google.auto.service;
  requires static kotlin.metadata.jvm;
  requires static kotlin.stdlib;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.envbinder.processor.EnvProcessor;
}
