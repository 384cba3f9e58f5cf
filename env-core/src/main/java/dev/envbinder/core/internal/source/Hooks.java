package dev.envbinder.core.internal.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * Where higher packages plug into every read. Both places are empty until a program uses a scope or
 * a recording, and one small class is all that a bind loads to see so. Thread-safe.
 */
public final class Hooks {
  /** The changes and scopes that lie over the environment that the JVM was started with. */
  public interface Overrides {
    /** Returns a fixed view of what the calling thread sees. */
    Source snapshot();

    /** Whether the calling thread's scope also hides the standard files. */
    boolean isIsolated();
  }

  /** Receives every read while a recording is open. */
  public interface ReadListener {
    /** The origin is null if the variable was not set, and the text also if it was faulty. */
    void read(String name, @Nullable Origin origin, @Nullable String maskedText);
  }

  private static volatile @Nullable Overrides overrides;
  private static volatile @Nullable ReadListener readListener;

  private Hooks() {}

  public static void plugIn(Overrides overrides) {
    Hooks.overrides = overrides;
  }

  public static void sendReadsTo(@Nullable ReadListener listener) {
    readListener = listener;
  }

  public static @Nullable Overrides overrides() {
    return overrides;
  }

  public static @Nullable ReadListener readListener() {
    return readListener;
  }

  public static boolean isRecording() {
    return readListener != null;
  }

  /** Whether the calling thread is in a {@code Scope.only}. */
  public static boolean isIsolated() {
    Overrides current = overrides;
    return current != null && current.isIsolated();
  }

  /** Whether the standard source has a {@code ./.env} to read, for the calling thread. */
  public static boolean seesDotenv() {
    File file = new File(".env");
    return !isIsolated() && file.exists() && !file.isDirectory();
  }
}
