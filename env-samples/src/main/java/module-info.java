import org.jspecify.annotations.NullMarked;

/** Runnable programs that use only the public API. */
@NullMarked
module dev.envbinder.samples {
  requires dev.envbinder;
  requires dev.envbinder.definition;
  requires jakarta.validation;
  requires java.logging;
  requires java.net.http;
  requires jdk.httpserver;
  requires org.hibernate.validator;
  requires org.yaml.snakeyaml;
  requires static org.jspecify;

  // Binders need no access. Hibernate Validator does, to run a constraint of our own.
  opens dev.envbinder.samples.production to
      org.hibernate.validator;
}
