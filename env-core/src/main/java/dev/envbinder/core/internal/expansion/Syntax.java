package dev.envbinder.core.internal.expansion;

/** Where text stands, which decides what its backslashes and quotes mean. */
public enum Syntax {
  /** Between bash's double quotes. */
  BASH,
  /** In a file's double-quoted value. */
  DOUBLE_QUOTED,
  /** In a file's unquoted value. */
  UNQUOTED
}
