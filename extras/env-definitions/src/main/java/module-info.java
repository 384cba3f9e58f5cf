import org.jspecify.annotations.NullMarked;

/** Runtime definitions: the variables that an installed artifact needs, and the files to patch. */
@NullMarked
module dev.envbinder.definition {
  requires transitive dev.envbinder.core;
  requires com.fasterxml.jackson.databind;
  requires static org.jspecify;

  exports dev.envbinder.definition;
}
