package dev.envbinder.core.internal.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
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
  static final Source CURRENT_WITHOUT_DOTENV = new ProcessSource();

  private ProcessSource() {}

  /** Returns the home directory of the JVM's user, or null if the JVM knows of none. */
  public static @Nullable String accountHome() {
    // The JDK may say "?" for a user with no passwd entry, as in many containers.
    String home = System.getProperty("user.home", "?");
    return home.equals("?") ? null : home;
  }

  /** Returns the standard source if that is the process alone, or null if it has a file to read. */
  public static @Nullable Source standardUnlessFile() {
    return Hooks.seesDotenv() ? null : Hooks.isIsolated() ? CURRENT : CURRENT_WITHOUT_DOTENV;
  }

  @Override
  public Source snapshot() {
    Hooks.Overrides current = Hooks.overrides();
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
