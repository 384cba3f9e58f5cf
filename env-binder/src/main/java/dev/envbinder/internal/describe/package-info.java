/** Internal: a config's variables, laid out for people and tools. */
@NullMarked
package dev.envbinder.internal.describe;

import org.jspecify.annotations.NullMarked;
