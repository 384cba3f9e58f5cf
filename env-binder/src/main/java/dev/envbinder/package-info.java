/** The annotations, and the entry points that bind a config type and write it back. */
@NullMarked
package dev.envbinder;

import org.jspecify.annotations.NullMarked;
