package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.text.Masking;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.jspecify.annotations.Nullable;

/** Takes reads to the open recordings, which live in a higher package. Thread-safe. */
public final class ReadLog {
  /** Receives every read while a recording is open. */
  public interface Listener {
    /** The origin is null if the variable was not set, and the text also if it was faulty. */
    void read(String name, @Nullable Origin origin, @Nullable String maskedText);
  }

  /** Marks the classes through which a program reads, where a recorded stack trace starts. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface EntryPoint {}

  private static volatile @Nullable Listener listener;

  private ReadLog() {}

  public static void sendTo(@Nullable Listener listener) {
    ReadLog.listener = listener;
  }

  public static boolean isOpen() {
    return listener != null;
  }

  /** Passes on the read of a setting, and of the variable that supplied it, if any did. */
  public static void record(String name, @Nullable Found found, boolean secret) {
    Listener current = listener;
    if (current != null && found == null) {
      current.read(name, null, null);
    } else if (current != null && found != null) {
      String text = found.faults.isEmpty() ? Masking.show(found.text, secret) : null;
      current.read(found.spelling(), found.origin, text);
    }
  }
}
