/** Reads, merges, evaluates and applies {@code runtime.json} files. */
@NullMarked
package dev.envbinder.definition;

import org.jspecify.annotations.NullMarked;
