import org.jspecify.annotations.NullMarked;

/** Gives a JUnit Jupiter test an environment of its own, and a bound config. */
@NullMarked
module dev.envbinder.junit {
  requires static org.jspecify;
  requires transitive dev.envbinder;
  requires transitive org.junit.jupiter.api;

  exports dev.envbinder.junit;

  // JUnit creates the extension, which is not public.
  opens dev.envbinder.junit to
      org.junit.platform.commons;
}
