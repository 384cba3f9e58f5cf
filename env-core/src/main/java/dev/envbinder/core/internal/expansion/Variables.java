package dev.envbinder.core.internal.expansion;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an expansion reads and changes. */
public interface Variables {
  /**
   * Returns the variable's text, or null if it is unset.
   *
   * @param nameable whether the name may be shown if it is unset; one that is bare or indirect may
   *     be part of a password
   */
  @Nullable String get(String name, boolean nameable);

  /** Returns the names with the prefix that may be set, and perhaps others. */
  Set<String> names(String prefix);

  /** Acts on {@code ${NAME:=value}}. */
  void assign(String name, String value);
}
