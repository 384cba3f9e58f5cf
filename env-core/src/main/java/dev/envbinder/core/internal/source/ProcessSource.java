package dev.envbinder.core.internal.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.io.File;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The process environment. {@code ProcessEnvironment} and {@code Scope} plug themselves in when
 * first used, so a program that uses neither never loads them.
 */
public final class ProcessSource implements Source {
  public static final Origin ORIGIN = Origin.of("environment");

  /** What the JVM was started with. It never changes. */
  public static final Source INHERITED = new ProcessSource();

  /** A live view: the calling thread's scopes over the JVM-wide changes. */
  public static final Source CURRENT = new ProcessSource();

  /** {@link #CURRENT}, where {@code ./.env} was sought and not found. */
  public static final Source CURRENT_WITHOUT_DOTENV = new ProcessSource();

  /** The changes and scopes that a higher package lays over what the JVM was started with. */
  public interface Overrides {
    /** Returns a fixed view of what the calling thread sees. */
    Source snapshot();

    /** Whether the calling thread's scope also hides the standard files. */
    boolean isIsolated();
  }

  private static volatile @Nullable Overrides overrides;

  private ProcessSource() {}

  /** Takes over the live views. */
  public static void plugIn(Overrides overrides) {
    ProcessSource.overrides = overrides;
  }

  /** Whether the calling thread is in a {@code Scope.only}. */
  public static boolean isIsolated() {
    Overrides current = overrides;
    return current != null && current.isIsolated();
  }

  /** Returns the standard source if that is the process alone, or null if it has a file to read. */
  public static @Nullable Source standardUnlessFile() {
    if (isIsolated()) {
      return CURRENT;
    }
    File file = new File(".env");
    return file.exists() && !file.isDirectory() ? null : CURRENT_WITHOUT_DOTENV;
  }

  @Override
  public Source snapshot() {
    Overrides current = overrides;
    return current == null || this == INHERITED ? INHERITED : current.snapshot();
  }

  @Override
  public @Nullable String get(String name) {
    if (this != INHERITED) {
      return snapshot().get(name);
    }
    String value = System.getenv(name);
    return value == null || value.indexOf('\uFFFD') < 0 ? value : GarbledText.recover(name);
  }

  @Override
  public Set<String> names() {
    if (this != INHERITED) {
      return snapshot().names();
    }
    // A copy, since iterating over the JDK's own view loads more classes.
    Set<String> names = new HashSet<>();
    for (Object name : System.getenv().keySet().toArray()) {
      names.add((String) name);
    }
    return names;
  }

  @Override
  public Origin origin(String name) {
    return this == INHERITED ? ORIGIN : snapshot().origin(name);
  }

  @Override
  public String toString() {
    return ORIGIN.toString();
  }
}
