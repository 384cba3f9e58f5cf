package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.text.Masking;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.jspecify.annotations.Nullable;

/** Takes reads to the open recordings, which live in a higher package. Thread-safe. */
public final class ReadLog {
  /** Marks the classes through which a program reads, where a recorded stack trace starts. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface EntryPoint {}

  private ReadLog() {}

  /** Passes on the read of a setting, and of the variable that supplied it, if any did. */
  public static void record(String name, @Nullable Found found, boolean secret) {
    Hooks.ReadListener current = Hooks.readListener();
    if (current == null) {
      return;
    }
    if (found == null) {
      current.read(name, null, null);
    } else {
      String text = found.faults.isEmpty() ? Masking.show(found.text, secret) : null;
      current.read(found.spelling(), found.origin, text);
    }
  }
}
