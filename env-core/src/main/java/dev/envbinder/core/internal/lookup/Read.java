package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Origin;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One read, on its way to the open recordings. The origin is null if the variable was not set. */
public record Read(String name, @Nullable Origin origin, @Nullable String maskedText) {

  /** Passes on the read of a setting, and of the variable that supplied it, if any did. */
  public static void record(String name, @Nullable Found found, boolean secret) {
    Consumer<Read> recorder = Found.recorder;
    if (recorder != null) {
      recorder.accept(
          found == null
              ? new Read(name, null, null)
              : new Read(
                  found.name,
                  found.origin,
                  found.faults.isEmpty() ? ReportedValue.of(found, secret).masked() : null));
    }
  }
}
