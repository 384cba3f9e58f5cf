import org.jspecify.annotations.NullMarked;

/** The {@code envbinder} command. It has no Java API. */
@NullMarked
module dev.envbinder.cli {
  requires dev.envbinder;
  requires info.picocli;
  requires java.logging;
  requires jdk.unsupported;
  requires static org.jspecify;

  opens dev.envbinder.cli to
      info.picocli;
}
