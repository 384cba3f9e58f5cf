import org.jspecify.annotations.NullMarked;

/** The annotations, binding, validation and marshalling. */
@NullMarked
module dev.envbinder {
  requires transitive dev.envbinder.core;
  requires static org.jspecify;
  requires static jakarta.validation;
  requires static org.hibernate.validator;

  exports dev.envbinder;
  exports dev.envbinder.spi;
}
